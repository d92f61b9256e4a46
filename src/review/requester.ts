import { asLabel } from '../i18n';
import { askingHost, type Requester } from '../wallet';
import type { RequesterView } from './review';

/** How a site's hosts compare with each other, and with those of other sites. */
export interface SiteFacts {
  /** Its manifest claims another site than the one that asks. */
  impersonates: boolean;
  /** The manifest is kept outside the site that it names. */
  manifestElsewhere: boolean;
  /** `host`, which asks or frames the asking page, passes for `site`. */
  lookalike?: { host: string; site: string; connected: boolean };
}

/** As the URL parser gives it: every name outside ASCII is in punycode, so no script can pass for another. */
export function hostOf(url: string): string {
  return URL.canParse(url) ? new URL(url).host : asLabel(url);
}

/** A name and an icon lend credit, so they wait until the site has been examined. */
export function requesterView(requester: Requester, site: SiteFacts | undefined): RequesterView {
  if (requester.via === 'wallet') return {};
  const host = askingHost(requester);
  const embeddedIn = requester.via === 'page' && requester.embeddedIn ? hostOf(requester.embeddedIn) : undefined;
  if (!site || site.impersonates || site.lookalike) return { host, embeddedIn };
  return { host, embeddedIn, name: asLabel(requester.manifest.name), iconUrl: requester.manifest.iconUrl };
}
