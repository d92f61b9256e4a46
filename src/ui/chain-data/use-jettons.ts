import type { UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import { errorText, type Text } from '../../i18n';
import { type JettonHolding, withChoices } from '../../portfolio';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { useTokenChoices, useUnlistedTokens } from './added-tokens';
import { useListedJettons } from './queries';

/** An added token that is not among the holdings. Without a `problem`, it is still being read. */
export interface UnreadToken {
  master: RawAddress;
  problem?: Text;
}

export type Jettons = UseQueryResult<JettonHolding[]> & { unread: UnreadToken[] };

/** The indexer's list with the user's added and pinned tokens. It is as old, and as failed, as the worse of its sources. */
export function useJettons(account: Account, enabled = true): Jettons {
  const listed = useListedJettons(account, enabled);
  const choices = useTokenChoices(account);
  const { masters, query: added } = useUnlistedTokens(account, listed, enabled);
  const data = useMemo(
    () =>
      listed.data &&
      withChoices([...listed.data, ...(added.data ?? []).flatMap(({ holding }) => holding ?? [])], choices),
    [listed.data, added.data, choices],
  );
  const unread = masters.flatMap((master) => {
    const entry = added.data?.find((each) => each.master === master);
    return entry?.holding
      ? []
      : { master, problem: entry?.problem ?? (added.error ? errorText(added.error) : undefined) };
  });
  const readAt = added.data?.flatMap(({ holding, readAt }) => (holding ? readAt : [])) ?? [];
  const ofBoth = masters.length > 0 && {
    error: listed.error ?? added.error,
    isFetching: listed.isFetching || added.isFetching,
    dataUpdatedAt: Math.min(listed.dataUpdatedAt, ...readAt),
    refetch: () => Promise.all([listed.refetch(), added.refetch()]).then(([result]) => result),
  };
  // Not copied: the result tracks which of its fields are read.
  return Object.setPrototypeOf({ data, unread, ...ofBoth }, listed) as Jettons;
}
