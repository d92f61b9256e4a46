import { useState } from 'react';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { readCache, useOutbox, writeCache } from '../chain-data';

export interface Selection {
  /** Also names the form that sends it, so a review of an earlier selection is never taken for this one's. */
  id: string;
  /** In the order of their choosing. */
  addresses: RawAddress[];
}

export interface Selecting {
  /** Absent while the user is not selecting. */
  selection?: Selection;
  start: () => void;
  pick: (addresses: RawAddress[], selected: boolean) => void;
  end: () => void;
}

const KEPT_FOR_MS = 600_000;

/** A popup closes when the user leaves to copy an address, so a selection is kept for as long as the send form is. */
export function useSelection(account: Account, list: 'shown' | 'hidden'): Selecting {
  const key = [account.id, 'selection', list] as const;
  const [held, setHeld] = useState(() => {
    const kept = readCache<Selection | null>(key);
    return kept?.data?.addresses.length && Date.now() - kept.at <= KEPT_FOR_MS ? kept.data : undefined;
  });
  const isSent = useOutbox(account).data?.some(({ form }) => held && form?.startsWith(`${held.id} `));
  const selection = isSent ? undefined : held;

  function set(next: Selection | undefined): void {
    setHeld(next);
    writeCache(key, next ?? null);
  }

  return {
    selection,
    start: () => set({ id: `nfts-${crypto.randomUUID()}`, addresses: [] }),
    pick(addresses, selected) {
      if (!selection) return;
      const picked = new Set(addresses);
      const others = selection.addresses.filter((address) => !picked.has(address));
      set({ ...selection, addresses: selected ? [...others, ...picked] : others });
    },
    end: () => set(undefined),
  };
}
