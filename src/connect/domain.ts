import { msg } from '../i18n';
import type { SiteRequester } from '../wallet';
import { isLoopback } from '../web';
import { badField, CODES, ProtocolError } from './protocol-error';

// The longest name that DNS allows, and a port.
const MAX_DOMAIN_LENGTH = 253 + 6;

/** The host that signatures are made for, with its port. Over a link it is only the manifest's claim. */
export function signingHost(requester: SiteRequester): string {
  return new URL(requester.via === 'page' ? requester.origin : requester.manifest.url).host;
}

/** The domain inside `ton_proof` and `signData`. Dotless ones are kept for wallets' own logins. */
export function signingDomain(requester: SiteRequester): string {
  const host = signingHost(requester);
  const localPage = requester.via === 'page' && new URL(requester.origin).hostname === 'localhost';
  if (host.length > MAX_DOMAIN_LENGTH || !(localPage || /[^.]\.[^.:]/.test(host))) {
    throw badField('domain', 'must be a host name with a dot in it', msg('connect.manifestFaulty'));
  }
  return host;
}

export function isLocalOrigin(origin: string): boolean {
  return isLoopback(new URL(origin));
}

/** Over plain HTTP anyone on the path can be the site, and would get proofs that its HTTPS server accepts. */
export function checkOrigin(origin: string | undefined): string {
  if (!origin || !/^https?:\/\//.test(origin))
    throw new ProtocolError(CODES.badRequest, 'Loupe does not serve frames with an opaque origin');
  if (origin.startsWith('http:') && !isLocalOrigin(origin) && !new URL(origin).hostname.endsWith('.localhost')) {
    throw new ProtocolError(CODES.badRequest, 'Loupe serves only pages on HTTPS or on localhost');
  }
  return origin;
}
