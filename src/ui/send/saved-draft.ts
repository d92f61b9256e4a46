import { sessionArea } from '../../extension/platform';
import { type Draft, keptOf } from '../../portfolio';
import { decode, encode } from '../../storage';
import type { Account } from '../../wallet';

export interface SavedDraft {
  draft: Draft;
  /** The name under which its request is in the queue, and then in the outbox. */
  form: string;
}

const KEPT_FOR_MS = 600_000;

// In the browser's memory and never on disk: a comment may be typed first, and marked as private afterwards.
const keyOf = ({ id }: Account): string => `draft ${id}`;

export async function loadDraft(account: Account): Promise<SavedDraft | null> {
  const stored = await sessionArea().get(keyOf(account));
  if (typeof stored !== 'string') return null;
  const { saved, at } = decode(stored) as { saved: SavedDraft; at: number };
  return Date.now() - at > KEPT_FOR_MS ? null : saved;
}

export function saveDraft(account: Account, { draft, form }: SavedDraft): Promise<void> {
  return sessionArea().set(keyOf(account), encode({ saved: { draft: keptOf(draft), form }, at: Date.now() }));
}

/** Unless another tab has kept its own since. */
export async function forgetDraft(account: Account, form: string): Promise<void> {
  if ((await loadDraft(account))?.form === form) await sessionArea().remove(keyOf(account));
}
