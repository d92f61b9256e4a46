import { type InfiniteData, type UseQueryResult, useQuery, useQueryClient } from '@tanstack/react-query';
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

/** Null if the indexer knows no such item. One that a list has just brought costs no request. */
export function useNft(account: Account, address: RawAddress): UseQueryResult<Nft | null> {
  const lists = useQueryClient().getQueryCache();
  function listed(): { nft: Nft; at: number } | undefined {
    for (const { state } of lists.findAll({ queryKey: indexedKey(account, 'nfts') })) {
      const { pages = [] } = (state.data ?? {}) as Partial<InfiniteData<Page<Nft, number>>>;
      const nft = pages.flatMap(({ items }) => items).find((item) => item.address === address);
      if (nft) return { nft, at: state.isInvalidated ? 0 : state.dataUpdatedAt };
    }
    return undefined;
  }
  return useQuery<Nft | null>({
    queryKey: indexedKey(account, 'nft', address),
    queryFn: async () => (await indexerOf(account.network).nfts([address]))[0] ?? null,
    initialData: () => listed()?.nft,
    initialDataUpdatedAt: () => listed()?.at,
    staleTime: staleAfter(STALE_AFTER_MS),
  });
}
