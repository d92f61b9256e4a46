import {
  type InfiniteData,
  type QueryClient,
  type UseQueryResult,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query';
import type { Nft, Page } from '../../portfolio';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { type Paged, usePaged } from './paged';
import { indexedKey, indexerOf, staleAfter } from './queries';

const CACHED_NFTS = 60;
const STALE_AFTER_MS = 120_000;

export function useOwnedNfts(account: Account): Paged<Nft> {
  const load = (offset = 0): Promise<Page<Nft, number>> =>
    indexerOf(account.network).ownedNfts(account.address, offset);
  return usePaged(indexedKey(account, 'nfts'), load, { cachedItems: CACHED_NFTS });
}

export function useCollectionNfts(account: Account, collection: RawAddress, enabled: boolean): Paged<Nft> {
  const load = (offset = 0): Promise<Page<Nft, number>> =>
    indexerOf(account.network).collectionNfts(collection, offset);
  return usePaged(indexedKey(account, 'nfts', collection), load, { enabled });
}

/** The items as the lists have brought them, and when the oldest of those was read. Nothing unless all are there. */
function listed(
  client: QueryClient,
  account: Account,
  addresses: RawAddress[],
): { nfts: Nft[]; at: number } | undefined {
  const missing = new Set(addresses);
  const nfts: Nft[] = [];
  let at = Date.now();
  for (const { state } of client.getQueryCache().findAll({ queryKey: indexedKey(account, 'nfts') })) {
    const { pages = [] } = (state.data ?? {}) as Partial<InfiniteData<Page<Nft, number>>>;
    const found = pages.flatMap(({ items }) => items).filter(({ address }) => missing.delete(address));
    if (found.length > 0) at = Math.min(at, state.isInvalidated ? 0 : state.dataUpdatedAt);
    nfts.push(...found);
  }
  return missing.size === 0 ? { nfts, at } : undefined;
}

/** Null if the indexer knows no such item. One that a list has just brought costs no request. */
export function useNft(account: Account, address: RawAddress): UseQueryResult<Nft | null> {
  const client = useQueryClient();
  return useQuery<Nft | null>({
    queryKey: indexedKey(account, 'nft', address),
    queryFn: async () => (await indexerOf(account.network).nfts([address]))[0] ?? null,
    initialData: () => listed(client, account, [address])?.nfts[0],
    initialDataUpdatedAt: () => listed(client, account, [address])?.at,
    staleTime: staleAfter(STALE_AFTER_MS),
  });
}

/** As `useNft`, in any order, and without those that the indexer does not know. */
export function useNfts(account: Account, addresses: RawAddress[]): UseQueryResult<Nft[]> {
  const client = useQueryClient();
  return useQuery<Nft[]>({
    queryKey: indexedKey(account, 'nft', 'several', ...addresses),
    queryFn: () => indexerOf(account.network).nfts(addresses),
    initialData: () => listed(client, account, addresses)?.nfts,
    initialDataUpdatedAt: () => listed(client, account, addresses)?.at,
    staleTime: staleAfter(STALE_AFTER_MS),
    gcTime: 0,
  });
}
