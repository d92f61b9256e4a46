import { LoupeError, msg } from '../i18n';
import type { Service, ServiceSettings } from '../settings';
import type { Network } from '../ton';
import { isLoopback } from '../web';
import type { Pace } from './plan';

export interface Endpoint {
  /** Without a final slash. */
  base: string;
  host: string;
  key: string;
  headers: Record<string, string>;
  pace: Pace;
  /** The same for all requests that the service counts together. It holds the key. */
  caller: string;
}

const PUBLIC_HOSTS: Record<Service, string> = { tonapi: 'tonapi.io', toncenter: 'toncenter.com' };

// A little over the published limits: two requests sent a second apart can arrive closer together.
const KEYLESS_PACE: Record<Service, Pace> = {
  tonapi: { usual: 1_050, slowed: 4_100 },
  toncenter: { usual: 1_050, slowed: 1_250 },
};
// toncenter's smallest plan allows ten a second, and tonapi's one.
const KEYED_PACE: Record<Service, Pace> = {
  tonapi: { usual: 105, slowed: 1_050, needsProof: true },
  toncenter: { usual: 105, slowed: 1_050 },
};

// The services' own documentation gives endpoints with these tails, and people paste them whole.
const API_TAIL = /(\/api\/v[23](\/jsonRPC)?|\/v2)?\/*$/i;

export function endpointOf(network: Network, service: Service, settings: ServiceSettings): Endpoint {
  const url = baseUrl(settings.endpoint.trim() || `${network === 'testnet' ? 'testnet.' : ''}${PUBLIC_HOSTS[service]}`);
  const key = settings.apiKey.trim().replace(/^Bearer\s+/i, '');
  if (!/^[!-~]*$/.test(key)) throw new LoupeError('service-key', msg('chain.badKey'));
  const keyHeader: Record<string, string> =
    service === 'tonapi' ? { Authorization: `Bearer ${key}` } : { 'X-API-Key': key };
  return {
    base: url.origin + url.pathname.replace(API_TAIL, ''),
    host: url.host,
    key,
    headers: key ? keyHeader : {},
    pace: (key ? KEYED_PACE : KEYLESS_PACE)[service],
    // A tonapi key has one plan for both networks.
    caller: `${service} ${key && service === 'tonapi' ? url.host.replace(/^testnet\./, '') : url.host} ${key}`,
  };
}

function baseUrl(given: string): URL {
  const written = given.includes('://') ? given : `https://${given}`;
  const url = URL.canParse(written) && !/\s/.test(written) ? new URL(written) : undefined;
  if (!url || !(url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url)))) {
    throw new LoupeError('service-endpoint', msg('chain.badEndpoint'));
  }
  if (url.username || url.password || url.search)
    throw new LoupeError('service-endpoint', msg('chain.secretInEndpoint'));
  return url;
}
