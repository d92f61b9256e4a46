import { LoupeError, msg } from '../i18n';

const PRIVATE_SUFFIX = /(^|\.)(localhost|local|localdomain|internal|intranet|lan|home|corp|home\.arpa)$/;
const IP_ADDRESS = /^(\d+\.\d+\.\d+\.\d+|\[.*\])$/;

export function isLoopback(url: URL): boolean {
  return url.hostname === 'localhost' || url.hostname === '127.0.0.1';
}

/** HTTPS on a public name. Every IP literal is refused, which is simpler than knowing the private ranges. */
export function isPublicUrl(url: URL): boolean {
  const host = url.hostname.replace(/\.+$/, '');
  return url.protocol === 'https:' && host.includes('.') && !IP_ADDRESS.test(host) && !PRIVATE_SUFFIX.test(host);
}

export function parseUrl(given: string): URL {
  if (!URL.canParse(given)) throw new LoupeError('url-form', msg('web.notUrl'));
  return new URL(given);
}
