import { fileHostOf, isWithin, WELL_KNOWN_SITES } from '../registry';
import type { Manifest, Requester } from './intent';

export type SiteRequester = Exclude<Requester, { via: 'wallet' }>;

/** The origin that the browser reports: of the page that asks, or on which the link was clicked. */
export function pageOf(requester: SiteRequester): string | undefined {
  return requester.via === 'page' ? requester.origin : requester.clickedOn;
}

/** Anyone can put a file there, so it may not speak for a well-known site, or for a neighbour on the same service. */
export function isOnFileHost({ source, url }: Manifest): boolean {
  const service = fileHostOf(new URL(source).hostname);
  const { hostname } = new URL(url);
  return !!service && ![service, ...WELL_KNOWN_SITES.map(({ host }) => host)].some((host) => isWithin(hostname, host));
}

/**
 * The host that the user is shown and can block, with its port. A manifest may claim any site, so its word is taken only
 * where nothing better is known. Every name outside ASCII is in punycode.
 */
export function askingHost(requester: SiteRequester): string {
  const page = pageOf(requester);
  if (page) return new URL(page).host;
  const { manifest } = requester;
  const [source, claimed] = [new URL(manifest.source), new URL(manifest.url)];
  const isOwn = isWithin(source.hostname, claimed.hostname) || isWithin(claimed.hostname, source.hostname);
  return isOwn || isOnFileHost(manifest) ? claimed.host : source.host;
}
