import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { Nft } from '../../portfolio';
import type { PendingPayout } from '../../staking';
import type { Account } from '../../wallet';
import { indexedKey } from '../chain-data';
import { lastReading } from './use-position';

const FRESH_MS = 60_000;

/** Those of the NFTs that are Tonstakers' payouts. A collection that Home has ruled out costs no request. */
export function usePayouts(account: Account, nfts: (Nft | null | undefined)[]): UseQueryResult<PendingPayout[]> {
  const last = useMemo(() => lastReading(account), [account]);
  const plain = useMemo(() => new Set(last?.plain.addresses), [last]);
  const items = nfts.flatMap((nft) =>
    account.network === 'mainnet' && nft?.collection && !plain.has(nft.collection.address)
      ? { address: nft.address, collection: nft.collection.address }
      : [],
  );
  const addresses = items.map(({ address }) => address);
  return useQuery({
    queryKey: indexedKey(account, 'payouts', ...addresses),
    queryFn: async () => (items.length > 0 ? (await import('./load')).loadPayouts(account, items) : []),
    // A warning must not wait for the chain where Home already knows.
    initialData: () => last?.payouts.filter(({ address }) => addresses.includes(address)),
    initialDataUpdatedAt: 0,
    staleTime: FRESH_MS,
    structuralSharing: false,
  });
}
