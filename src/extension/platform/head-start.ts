import { languageOf, localeFor } from '../../i18n';
import { SNAPSHOT_KEY, type Topic, type WalletApi } from '../api';
import { sessionArea } from './areas';
import { lastLanguageSetting, readCatalogue } from './catalogue';
import { keepEarly, takeEarly } from './early-answers';
import { callOnce, onAnnouncement } from './rpc';

const FIRST_CALLS: Partial<Record<Topic, keyof WalletApi>> = { approvals: 'approvalQueue', state: 'state' };

/** Asks for what a page's first paint needs, while the browser is still loading and compiling the page's own script. */
export function takeHeadStart(): void {
  if (location.pathname === '/approval.html') {
    for (const method of Object.values(FIRST_CALLS)) keepEarly(method, callOnce(method));
    // The page is not listening yet, and must not start from an answer that is out of date.
    onAnnouncement((topic) => takeEarly(FIRST_CALLS[topic] ?? ''));
  } else {
    keepEarly(SNAPSHOT_KEY, sessionArea().get(SNAPSHOT_KEY));
    onAnnouncement((topic) => topic === 'state' && takeEarly(SNAPSHOT_KEY));
  }
  const language = languageOf(localeFor(lastLanguageSetting(), navigator.languages));
  keepEarly(language, readCatalogue(language));
}
