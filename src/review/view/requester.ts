import { asLabel } from '../../i18n';
import { askingHost, type Requester } from '../../wallet';
import { hostOf, type SiteFacts } from '../facts/site';
import type { RequesterView } from './review';

/** A name and an icon lend credit, so they wait until the site has been examined. */
export function requesterView(requester: Requester, site: SiteFacts | undefined): RequesterView {
  if (requester.via === 'wallet') return {};
  const host = askingHost(requester);
  const embeddedIn = requester.via === 'page' && requester.embeddedIn ? hostOf(requester.embeddedIn) : undefined;
  if (!site || site.impersonates || site.lookalike) return { host, embeddedIn };
  return { host, embeddedIn, name: asLabel(requester.manifest.name), iconUrl: requester.manifest.iconUrl };
}
