import { asLabel, msg, type Text } from '../../i18n';
import { askingHost, type Intent, type Requester } from '../../wallet';
import { hostOf, type SiteFacts } from '../facts/site';
import type { RequesterView } from './review';

function progressOf(intent: Intent): Text | undefined {
  if (intent.kind !== 'transfer' || !intent.part) return undefined;
  const { before, count, total } = intent.part;
  return count < total ? msg('review.part', { count, first: before + 1, last: before + count, total }) : undefined;
}

/** A name and an icon lend credit, so they wait until the site has been examined. */
export function requesterView(requester: Requester, intent: Intent, site: SiteFacts | undefined): RequesterView {
  if (requester.via === 'wallet') return { progress: progressOf(intent) };
  const host = askingHost(requester);
  const embeddedIn = requester.via === 'page' && requester.embeddedIn ? hostOf(requester.embeddedIn) : undefined;
  if (!site || site.impersonates || site.lookalike) return { host, embeddedIn };
  return { host, embeddedIn, name: asLabel(requester.manifest.name), iconUrl: requester.manifest.iconUrl };
}
