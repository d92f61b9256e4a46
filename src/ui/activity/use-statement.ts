import { type UseQueryResult, useQuery, useQueryClient } from '@tanstack/react-query';
import { useMemo } from 'react';
import { chainOf } from '../../extension/platform';
import {
  type ActivityItem,
  type AssetBalance,
  balancesOf,
  isWithin,
  nftsIn,
  type Period,
  type Present,
} from '../../history';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { indexerOf, loadJettons } from '../chain-data';
import type { Activity } from './use-activity';

export interface Statement {
  items: ActivityItem[];
  /** Undefined until the chain's balances are in. */
  balances?: AssetBalance[];
  present: UseQueryResult<Present>;
  /** Waits for them. */
  readBalances(): Promise<AssetBalance[]>;
}

async function readPresent(account: Account, nfts: RawAddress[]): Promise<Present> {
  const [[state], holdings, found] = await Promise.all([
    chainOf(account.network, 'normal').accountStates([account.address]),
    loadJettons(account, undefined),
    nfts.length > 0 ? indexerOf(account.network).nfts(nfts) : [],
  ]);
  if (!state) throw new Error('No state came back for the account');
  return { account: state, holdings, nfts: new Map(found.map((nft) => [nft.address, nft])) };
}

/** `isSettled`: no more pages are on their way, so the chain is worth asking. */
export function useStatement(
  account: Account,
  activity: Activity,
  { from, to }: Period,
  isSettled: boolean,
): Statement {
  const client = useQueryClient();
  const { events, hasOlder, isLive } = activity.history;
  const all = activity.items;
  const items = useMemo(() => (all ?? []).filter(({ time }) => isWithin(time, { from, to })), [all, from, to]);
  const options = {
    queryKey: [account.id, 'present', events?.[0]?.id, String(events?.[0]?.lastLt), items.at(-1)?.id, items.length],
    queryFn: () => readPresent(account, nftsIn(items)),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  };
  const present = useQuery({ ...options, enabled: isSettled && isLive });
  const balancesAt = useMemo(
    () => (now: Present) =>
      balancesOf({ items: all ?? [], events: events ?? [], hasOlder: hasOlder || !isLive }, { from, to }, now),
    [all, events, hasOlder, isLive, from, to],
  );
  const balances = useMemo(() => present.data && balancesAt(present.data), [present.data, balancesAt]);
  return { items, balances, present, readBalances: async () => balancesAt(await client.fetchQuery(options)) };
}
