import { type Text, textKey } from '../i18n';
import { type Area, sessionRecord, watched } from '../storage';
import type { Notice } from './approval';

const MAX_NOTICES = 8;

export interface Notices {
  list(): Promise<Notice[]>;
  /** The same notice is kept once, so a site cannot pile them up. */
  add(host: string, text: Text): Promise<void>;
  dismiss(matches: (notice: Notice) => boolean): Promise<void>;
}

export function createNotices(session: Area, onChange: () => void): Notices {
  const record = watched(sessionRecord<Notice[]>(session, 'notices', []), onChange);
  return {
    list: record.read,
    async add(host, text) {
      const notice = { id: crypto.randomUUID(), host, text };
      await record.update((notices) =>
        notices.some((other) => other.host === host && textKey(other.text) === textKey(text))
          ? notices
          : [...notices, notice].slice(-MAX_NOTICES),
      );
    },
    async dismiss(matches) {
      await record.update((notices) =>
        notices.some(matches) ? notices.filter((notice) => !matches(notice)) : notices,
      );
    },
  };
}
