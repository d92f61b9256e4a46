import { getDomain } from 'tldts';
import { asLabel } from '../i18n';
import type { Requester } from '../wallet';
import type { RequesterView } from './review';

/** As the URL parser gives it: every name outside ASCII is in punycode, so no script can pass for another. */
export function hostOf(url: string): string {
  return URL.canParse(url) ? new URL(url).host : asLabel(url);
}

// Private suffixes count: one user's page on a shared host does not speak for another's.
function siteOf(url: string): string | undefined {
  if (!URL.canParse(url)) return undefined;
  const { hostname } = new URL(url);
  return getDomain(hostname, { allowPrivateDomains: true }) ?? hostname;
}

/** The host that really asks and the one its manifest claims, when they are different sites. */
export function impersonation(requester: Requester): { real: string; claimed: string } | undefined {
  if (requester.via === 'wallet') return undefined;
  const real = requester.via === 'page' ? requester.origin : requester.manifest.source;
  const claimed = requester.manifest.url;
  const site = siteOf(real);
  return site && site === siteOf(claimed) ? undefined : { real: hostOf(real), claimed: hostOf(claimed) };
}

export function requesterView(requester: Requester): RequesterView {
  if (requester.via === 'wallet') return {};
  const { manifest } = requester;
  const embeddedIn = requester.via === 'page' && requester.embeddedIn ? hostOf(requester.embeddedIn) : undefined;
  const mismatch = impersonation(requester);
  if (mismatch) return { host: mismatch.real, embeddedIn };
  return {
    host: hostOf(requester.via === 'page' ? requester.origin : manifest.url),
    embeddedIn,
    name: asLabel(manifest.name),
    iconUrl: manifest.iconUrl,
  };
}
