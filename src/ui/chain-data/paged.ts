import { type InfiniteData, type UseInfiniteQueryResult, useInfiniteQuery } from '@tanstack/react-query';
import type { Page } from '../../portfolio';
import { type CacheKey, readCache, writeCache } from './cache';
import { staleAfter } from './queries';

export type Paged<Item> = UseInfiniteQueryResult<Item[]>;

const STALE_AFTER_MS = 120_000;

function flatten<Item>({ pages }: InfiniteData<Page<Item, unknown>>): Item[] {
  return pages.flatMap(({ items }) => items);
}

/** A list that grows a page at a time. The first `cachedItems` are kept for the next visit. */
export function usePaged<Item, Cursor>(
  key: CacheKey,
  load: (cursor?: Cursor) => Promise<Page<Item, Cursor>>,
  { cachedItems = 0, enabled = true } = {},
): Paged<Item> {
  return useInfiniteQuery<Page<Item, Cursor>, Error, Item[], CacheKey, Cursor | undefined>({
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
      return items && { pages: [{ items }], pageParams: [undefined] };
    },
    initialDataUpdatedAt: () => readCache(key)?.at,
    select: flatten,
    staleTime: staleAfter(STALE_AFTER_MS),
    refetchOnWindowFocus: true,
    enabled,
  });
}
