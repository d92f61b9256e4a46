import { sessionArea } from '../../extension/platform';
import { type Draft, keptOf } from '../../send';
import { decode, encode, newestThatFit } from '../../storage';
import type { Account } from '../../wallet';

export interface SavedDraft {
  draft: Draft;
  /** The name under which its request is in the queue, and then in the outbox. */
  form: string;
}

interface Entry extends SavedDraft {
  accountId: string;
  at: number;
}

// In the browser's memory and never on disk: a comment may be typed first, and marked as private afterwards.
const KEY = 'drafts';
const KEPT_FOR_MS = 600_000;

/** As last read, oldest first. A popup may close right after a key, so saving is one write that waits for no read. */
let entries: Entry[] = [];

export async function loadDraft(account: Account): Promise<SavedDraft | null> {
  const stored = await sessionArea().get(KEY);
  entries = typeof stored === 'string' ? (decode(stored) as Entry[]) : [];
  return entries.find(({ accountId, at }) => accountId === account.id && Date.now() - at <= KEPT_FOR_MS) ?? null;
}

export function saveDraft(account: Account, { draft, form }: SavedDraft): Promise<void> {
  return replace(account, [{ accountId: account.id, at: Date.now(), draft: keptOf(draft), form }]);
}

/** Unless another tab has kept its own since. */
export async function forgetDraft(account: Account, form: string): Promise<void> {
  if ((await loadDraft(account))?.form === form) await replace(account, []);
}

function replace(account: Account, own: Entry[]): Promise<void> {
  const others = entries.filter(({ accountId, at }) => accountId !== account.id && Date.now() - at <= KEPT_FOR_MS);
  const area = sessionArea();
  // An older state of the form must not outlive the newer one that could not replace it.
  return area.set(KEY, encode(newestThatFit(KEY, [...others, ...own]))).catch(() => area.remove(KEY));
}
