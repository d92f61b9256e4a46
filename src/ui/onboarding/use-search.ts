import { useState } from 'react';
import type { Candidate, TypedPhrase } from '../../extension/api';
import { wallet } from '../../extension/platform';
import type { Text } from '../../i18n';
import type { SearchCursor } from '../../wallet/discovery';
import { isInUse } from '../../wallet/discovery/funds';
import { useLeaveSignal } from '../kit';
import type { Progress } from './Found';

export interface SearchResult {
  candidates: Candidate[];
  failure?: Text;
  mayHavePassword: boolean;
}

/** Searches round by round. It stops, and reports nothing, once the user has left the screen. */
export function useSearch(onFound: (typed: TypedPhrase, result: SearchResult) => void): {
  search: (typed: TypedPhrase) => Promise<void>;
  progress?: Progress;
} {
  const [progress, setProgress] = useState<Progress>();
  const left = useLeaveSignal();

  async function search(typed: TypedPhrase): Promise<void> {
    const result: SearchResult = { candidates: [], mayHavePassword: false };
    let checked = 0;
    let cursor: SearchCursor | undefined;
    try {
      do {
        setProgress({ checked, found: result.candidates.filter(({ funds }) => isInUse(funds)).length });
        const round = await wallet.searchPhrase(typed, cursor);
        if (left.aborted) return;
        result.candidates.push(...round.wallets);
        result.failure ??= round.failure;
        result.mayHavePassword = round.mayHavePassword;
        checked += round.checked;
        cursor = round.next;
      } while (cursor);
      onFound(typed, result);
    } finally {
      setProgress(undefined);
    }
  }

  return { search, progress };
}
