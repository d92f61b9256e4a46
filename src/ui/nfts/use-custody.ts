import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { chainOf } from '../../extension/platform';
import type { Nft } from '../../portfolio';
import { type Custody, readCustody } from '../../sales';
import type { Account } from '../../wallet';
import { indexedKey } from '../chain-data';

// A bid or a purchase gives the seller's account no sign of itself.
const SALE_EVERY_MS = 30_000;

/** Asks nothing about an item that the index has in the account itself. */
export function useCustody(account: Account, { address, owner }: Nft): UseQueryResult<Custody> {
  return useQuery({
    queryKey: indexedKey(account, 'custody', address, owner ?? ''),
    queryFn: () => readCustody(chainOf(account.network, 'normal'), address),
    enabled: owner !== undefined && owner !== account.address,
    refetchInterval: ({ state }) => state.data?.terms?.seller === account.address && SALE_EVERY_MS,
    refetchOnWindowFocus: true,
    structuralSharing: false,
    gcTime: 0,
  });
}
