import type { Knowledge, ReviewRequest, SiteFacts } from '../review';
import { askingHost, isOnFileHost, pageOf, type SiteRequester } from '../wallet';
import { signedText } from './signed-text';

const hostnameOf = (url: string): string => new URL(url).hostname;

/** Rejects if the list of public suffixes, or the data for a name outside ASCII, cannot be loaded. */
export async function examineSite(
  { requester, intent }: ReviewRequest & { requester: SiteRequester },
  { connectedHosts = [], recentApprovals = [] }: Knowledge,
): Promise<SiteFacts> {
  const { imitatedSite, siteOf } = await import('../imitation/hosts');
  const { manifest } = requester;
  const page = pageOf(requester);
  const isClaimedSite = (url: string): boolean => siteOf(hostnameOf(url)) === siteOf(hostnameOf(manifest.url));
  const impersonates = page ? !isClaimedSite(page) : !isClaimedSite(manifest.source) && !isOnFileHost(manifest);
  const asking = hostnameOf(`https://${askingHost(requester)}`);
  const isAskingSite = (host: string): boolean => siteOf(hostnameOf(`https://${host}`)) === siteOf(asking);
  const text = intent.kind === 'data' ? await signedText(intent.data) : undefined;
  const asker = { hostname: asking, name: manifest.name };
  const facts: SiteFacts = {
    impersonates,
    manifestElsewhere: !isClaimedSite(manifest.source),
    recentHosts: [...new Set(recentApprovals.map(({ host }) => host))].filter(isAskingSite),
    signsInElsewhere: text
      ? await (await import('../imitation/sign-in')).otherSiteIn(text, asker, connectedHosts)
      : undefined,
  };

  const framing = requester.via === 'page' && requester.embeddedIn?.startsWith('http') ? [requester.embeddedIn] : [];
  for (const host of [asking, ...framing.map(hostnameOf)]) {
    const original = await imitatedSite(host, connectedHosts);
    if (original) return { ...facts, lookalike: { host, ...original } };
  }
  return facts;
}
