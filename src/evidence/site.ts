import type { Knowledge, SiteFacts } from '../review';
import { askingHost, isOnFileHost, pageOf, type SiteRequester } from '../wallet';

const hostnameOf = (url: string): string => new URL(url).hostname;

/** Rejects if the list of public suffixes, or the data for a name outside ASCII, cannot be loaded. */
export async function examineSite(requester: SiteRequester, { connectedHosts = [] }: Knowledge): Promise<SiteFacts> {
  const { imitatedSite, siteOf } = await import('../imitation/hosts');
  const { manifest } = requester;
  const page = pageOf(requester);
  const isClaimedSite = (url: string): boolean => siteOf(hostnameOf(url)) === siteOf(hostnameOf(manifest.url));
  const impersonates = page ? !isClaimedSite(page) : !isClaimedSite(manifest.source) && !isOnFileHost(manifest);
  const facts = { impersonates, manifestElsewhere: !isClaimedSite(manifest.source) };

  const framing = requester.via === 'page' && requester.embeddedIn?.startsWith('http') ? [requester.embeddedIn] : [];
  for (const host of [`https://${askingHost(requester)}`, ...framing].map(hostnameOf)) {
    const original = await imitatedSite(host, connectedHosts);
    if (original) return { ...facts, lookalike: { host, ...original } };
  }
  return facts;
}
