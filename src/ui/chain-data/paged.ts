import {
  type InfiniteData,
  type UseInfiniteQueryResult,
  useInfiniteQuery,
  useQueryClient,
} from '@tanstack/react-query';
import type { Page } from '../../portfolio';
import { type CacheKey, readCache, writeCache } from './cache';

export type Paged<Item> = UseInfiniteQueryResult<Item[]> & {
  /** Every page has been read. A list can lack a next page without that, while it shows what was cached. */
  isWhole: boolean;
};

/** `excerpt`: from the cache, which keeps only a list's start and not whether more follows. */
type Held<Item, Cursor> = Page<Item, Cursor> & { excerpt?: true };

const STALE_AFTER_MS = 120_000;

function flatten<Item>({ pages }: InfiniteData<Page<Item, unknown>>): Item[] {
  return pages.flatMap(({ items }) => items);
}

const isExcerpt = (data?: InfiniteData<Held<unknown, unknown>>): boolean => data?.pages[0]?.excerpt === true;

/** A list that grows a page at a time. The first `cachedItems` are kept for the next visit. */
export function usePaged<Item, Cursor>(
  key: CacheKey,
  load: (cursor?: Cursor) => Promise<Page<Item, Cursor>>,
  { cachedItems = 0, enabled = true } = {},
): Paged<Item> {
  const client = useQueryClient();
  const list = useInfiniteQuery<Held<Item, Cursor>, Error, Item[], CacheKey, Cursor | undefined>({
    queryKey: key,
    async queryFn({ pageParam }) {
      const page = await load(pageParam as Cursor | undefined);
      if (pageParam === undefined && cachedItems > 0) writeCache(key, page.items.slice(0, cachedItems));
      return page;
    },
    initialPageParam: undefined,
    getNextPageParam: (page) => page.next,
    initialData() {
      const items = readCache<Item[]>(key)?.data;
      return items && { pages: [{ items, excerpt: true }], pageParams: [undefined] };
    },
    initialDataUpdatedAt: () => readCache(key)?.at,
    select: flatten,
    // Its age says nothing: another page may have cached it after this one opened.
    staleTime: ({ state }) => (isExcerpt(state.data) ? 0 : STALE_AFTER_MS),
    refetchOnWindowFocus: true,
    enabled,
  });
  // `dataUpdatedAt` is read so that a list which turns out equal to its excerpt still renders again.
  const isWhole = list.dataUpdatedAt > 0 && !list.hasNextPage && !isExcerpt(client.getQueryData(key));
  // Not copied: the result tracks which of its fields are read.
  return Object.setPrototypeOf({ isWhole }, list) as Paged<Item>;
}
