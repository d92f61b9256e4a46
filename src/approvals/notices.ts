import { type Text, textKey } from '../i18n';
import { type Area, newestThatFit, sessionRecord, watched } from '../storage';
import type { Notice } from './approval';

const MAX_NOTICES = 8;

export interface Notices {
  list(): Promise<Notice[]>;
  /** A refusal, unless `details` has another heading. The same notice is kept once, so a site cannot pile them up. */
  add(host: string, text: Text, details?: Partial<Omit<Notice, 'id' | 'host' | 'text'>>): Promise<void>;
  dismiss(matches: (notice: Notice) => boolean): Promise<void>;
}

export function createNotices(session: Area, onChange: () => void): Notices {
  const record = watched(sessionRecord<Notice[]>(session, 'notices', []), onChange);
  return {
    list: record.read,
    async add(host, text, details) {
      const notice: Notice = { id: crypto.randomUUID(), host, text, heading: 'refused', ...details };
      await record.update((notices) => {
        const twin = notices.find(
          (other) => other.host === host && other.about === notice.about && textKey(other.text) === textKey(text),
        );
        if (twin && twin.above === notice.above) return notices;
        const all = [...notices.filter((other) => other !== twin), notice];
        // What became of the user's own approval is the last to make room.
        const excess = all.length > MAX_NOTICES ? (all.find(({ about }) => !about) ?? all[0]) : undefined;
        return newestThatFit(
          'notices',
          all.filter((other) => other !== excess),
        );
      });
    },
    async dismiss(matches) {
      await record.update((notices) =>
        notices.some(matches) ? notices.filter((notice) => !matches(notice)) : notices,
      );
    },
  };
}
