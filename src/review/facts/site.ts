import { asLabel } from '../../i18n';

/** How a site's hosts compare with each other, and with those of other sites. */
export interface SiteFacts {
  /** Its manifest claims another site than the one that asks. */
  impersonates: boolean;
  /** The manifest is kept outside the site that it names. */
  manifestElsewhere: boolean;
  /** `host`, which asks or frames the asking page, passes for `site`. */
  lookalike?: { host: string; site: string; connected: boolean };
  /** Those hosts of the recent approvals that belong to the same site as the one that asks. */
  recentHosts?: string[];
  /** Another site, which the text to be signed names as the one that the signature is for. */
  signsInElsewhere?: string;
}

/** As the URL parser gives it: every name outside ASCII is in punycode, so no script can pass for another. */
export function hostOf(url: string): string {
  return URL.canParse(url) ? new URL(url).host : asLabel(url);
}
