import { asLabel } from '../../i18n';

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
