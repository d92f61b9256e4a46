import { LoupeError, msg } from '../i18n';
import { isLoopback } from '../web';
import type { ServiceSettings } from './settings';

export const MAX_NAME_LENGTH = 48;

const withoutBlanks = (typed: string): string => typed.replace(/[\s\p{Cf}]/gu, '').replace(/^["'<«“]+|["'>»”]+$/g, '');

/** A service's base URL as typed, without its trailing slash. */
export function parseServiceUrl(typed: string): string {
  const bare = withoutBlanks(typed);
  const given = bare.includes('://') ? bare : `https://${bare}`;
  if (!URL.canParse(given)) throw new LoupeError('setting-url', msg('settings.notUrl'));
  const url = new URL(given);
  if (url.protocol !== 'https:' && !(url.protocol === 'http:' && isLoopback(url))) {
    throw new LoupeError('setting-url', msg('settings.notHttps'));
  }
  if (url.username || url.password || url.search || url.hash)
    throw new LoupeError('setting-url', msg('settings.secretInUrl'));
  return url.origin + url.pathname.replace(/\/+$/, '');
}

export function parseGateway(typed: string): string {
  return `${parseServiceUrl(typed).replace(/\/ipfs$/, '')}/ipfs/`;
}

export function parseService({ endpoint, apiKey }: ServiceSettings): ServiceSettings {
  const key = withoutBlanks(apiKey.replace(/^\s*Bearer\s+/i, ''));
  if (!/^[\x21-\x7e]*$/.test(key)) throw new LoupeError('setting-key', msg('settings.badKey'));
  // Documentation gives these services' URLs with the API version, which every request adds itself.
  return {
    endpoint: withoutBlanks(endpoint) && parseServiceUrl(endpoint).replace(/(\/api)?\/v[23](\/jsonRPC)?$/, ''),
    apiKey: key,
  };
}

/** The name of an account or a contact. */
export function parseName(typed: string): string {
  const name = typed.replace(/[\s\p{Cc}\u200b\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
  if (!name) throw new LoupeError('name-empty', msg('settings.emptyName'));
  if ([...name].length > MAX_NAME_LENGTH)
    throw new LoupeError('name-long', msg('settings.longName', { length: MAX_NAME_LENGTH }));
  return name;
}
