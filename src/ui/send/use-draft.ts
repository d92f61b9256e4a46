import { useEffect, useState } from 'react';
import { type Draft, type DraftAsset, emptyDraft } from '../../portfolio';
import type { Account } from '../../wallet';
import { type CacheKey, readCache, writeCache } from '../chain-data';

interface Saved {
  draft: Draft;
  /** Set once it has gone for approval: the id of the outbox's newest entry at that moment, or ''. */
  requestedAfter?: string;
}

export interface DraftState extends Saved {
  restored: boolean;
  /** It was approved, and must not be offered again. */
  sent: boolean;
  edit: (change: (draft: Draft) => Draft) => void;
  markRequested: () => void;
  clear: () => void;
}

const KEPT_FOR_MS = 600_000;

function recall(key: CacheKey, newestEntry: string, wanted?: DraftAsset): Saved | undefined {
  const cached = readCache<Saved | undefined>(key);
  if (!cached?.data || Date.now() - cached.at > KEPT_FOR_MS) return undefined;
  const { draft, requestedAfter = newestEntry } = cached.data;
  const fits = wanted ? JSON.stringify(wanted) === JSON.stringify(draft.asset) : draft.asset.kind !== 'nft';
  return fits && requestedAfter === newestEntry && draft.recipient !== '' ? cached.data : undefined;
}

/** A popup closes whenever the user looks away, to copy a comment or to approve, so the form is kept for a while. */
export function useDraft(
  account: Account,
  newestEntry: string,
  start: { asset?: DraftAsset; afresh: boolean },
): DraftState {
  const blank = (): Saved => ({ draft: emptyDraft(start.asset ?? { kind: 'coin' }) });
  const [recalled] = useState(() =>
    start.afresh ? undefined : recall([account.id, 'draft'], newestEntry, start.asset),
  );
  const [saved, setSaved] = useState(recalled ?? blank);
  const sent = saved.requestedAfter !== undefined && saved.requestedAfter !== newestEntry;
  useEffect(() => writeCache([account.id, 'draft'], sent ? undefined : saved), [account.id, saved, sent]);
  return {
    ...saved,
    restored: saved === recalled,
    sent,
    edit: (change) => setSaved((last) => ({ ...last, draft: change(last.draft) })),
    markRequested() {
      const requested = { draft: saved.draft, requestedAfter: newestEntry };
      // At once: the approval window is about to take the focus, and close the popup.
      writeCache([account.id, 'draft'], requested);
      setSaved(requested);
    },
    clear: () => setSaved(blank),
  };
}
