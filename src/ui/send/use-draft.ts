import { useEffect, useState } from 'react';
import { type Draft, type DraftAsset, emptyDraft } from '../../portfolio';
import type { Account } from '../../wallet';
import { type SavedDraft, saveDraft } from './saved-draft';

export interface DraftState extends SavedDraft {
  restored: boolean;
  /** It was approved, and must not be offered again. */
  sent: boolean;
  edit: (change: (draft: Draft) => Draft) => void;
  markRequested: () => Promise<void>;
  clear: () => void;
}

function recall(kept: SavedDraft, newestEntry: string, wanted?: DraftAsset): SavedDraft | undefined {
  const { draft, requestedAfter = newestEntry } = kept;
  const fits = wanted ? JSON.stringify(wanted) === JSON.stringify(draft.asset) : draft.asset.kind !== 'nft';
  return fits && requestedAfter === newestEntry && draft.recipient !== '' ? kept : undefined;
}

/** A popup closes whenever the user looks away, to copy a comment or to approve, so the form is kept for a while. */
export function useDraft(
  account: Account,
  newestEntry: string,
  start: { asset?: DraftAsset; kept?: SavedDraft },
): DraftState {
  const blank = (): SavedDraft => ({ draft: emptyDraft(start.asset ?? { kind: 'coin' }) });
  const [recalled] = useState(() => start.kept && recall(start.kept, newestEntry, start.asset));
  const [saved, setSaved] = useState(recalled ?? blank);
  const sent = saved.requestedAfter !== undefined && saved.requestedAfter !== newestEntry;
  useEffect(() => void saveDraft(account, sent ? undefined : saved), [account, saved, sent]);
  return {
    ...saved,
    restored: saved === recalled,
    sent,
    edit: (change) => setSaved((last) => ({ ...last, draft: change(last.draft) })),
    async markRequested() {
      const requested = { draft: saved.draft, requestedAfter: newestEntry };
      // At once: the approval window is about to take the focus, and close the popup.
      setSaved(requested);
      await saveDraft(account, requested);
    },
    clear: () => setSaved(blank),
  };
}
