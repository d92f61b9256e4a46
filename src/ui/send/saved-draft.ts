import { sessionArea } from '../../extension/platform';
import type { Draft } from '../../portfolio';
import { decode, encode } from '../../storage';
import type { Account } from '../../wallet';

export interface SavedDraft {
  draft: Draft;
  /** Set once it has gone for approval: the id of the outbox's newest entry at that moment, or ''. */
  requestedAfter?: string;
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

export function saveDraft(account: Account, saved: SavedDraft | undefined): Promise<void> {
  if (!saved) return sessionArea().remove(keyOf(account));
  const draft = saved.draft.encrypted ? { ...saved.draft, comment: '' } : saved.draft;
  return sessionArea().set(keyOf(account), encode({ saved: { ...saved, draft }, at: Date.now() }));
}
