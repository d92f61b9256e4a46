import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo } from 'react';
import { wallet } from '../../extension/platform';
import {
  type AccountEvent,
  type ActivityItem,
  markEvents,
  mergeActivity,
  nftsIn,
  type SpamContext,
} from '../../history';
import { distinctNfts, type Nft, type Page } from '../../portfolio';
import type { Account } from '../../wallet';
import {
  heldTokens,
  indexedKey,
  indexerOf,
  type Paged,
  readCache,
  useHidden,
  useJettons,
  useOutbox,
  usePaged,
  writeCache,
} from '../chain-data';
import { useTopic } from '../session';

export interface Activity extends SpamContext {
  events: Paged<AccountEvent>;
  /** Undefined until there is something to tell. */
  items?: ActivityItem[];
}

const CACHED_EVENTS = 30;
const CACHED_NFTS = 100;
const IN_PROGRESS_EVERY_MS = 8_000;
const NOTHING_HIDDEN: ReadonlySet<string> = new Set();

/** Events name an NFT by its address alone. Each is looked up once, and remembered. */
function useNftsIn(account: Account, items: ActivityItem[] | undefined, enabled: boolean): ReadonlyMap<string, Nft> {
  const addresses = useMemo(() => nftsIn((items ?? []).flatMap(({ operations }) => operations)), [items]);
  const remembered = useMemo(() => readCache<Nft[]>([account.id, 'named-nfts'])?.data ?? [], [account.id]);
  const { data = remembered } = useQuery({
    queryKey: [account.id, 'named-nfts', addresses],
    async queryFn({ client }) {
      const known = client
        .getQueriesData<Nft[]>({ queryKey: [account.id, 'named-nfts'] })
        .flatMap(([, found]) => found ?? []);
      const missing = addresses.filter((address) => !known.some((nft) => nft.address === address));
      const all = [
        ...known.filter((nft) => addresses.includes(nft.address)),
        ...(await indexerOf(account.network).nfts(missing)),
      ];
      const found = distinctNfts(all);
      writeCache([account.id, 'named-nfts'], found.slice(0, CACHED_NFTS));
      return found;
    },
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
    enabled: enabled && addresses.length > 0,
  });
  return useMemo(() => new Map(data.map((nft) => [nft.address, nft])), [data]);
}

export function useActivity(account: Account): Activity {
  async function load(beforeLt?: bigint): Promise<Page<AccountEvent, bigint>> {
    const { network, address } = account;
    const page = (await wallet.indexer(network, 'events', [address, beforeLt])) as Page<AccountEvent, bigint>;
    return { ...page, items: await markEvents(page.items, network, heldTokens(network)) };
  }
  const events = usePaged(indexedKey(account, 'events'), load, { cachedItems: CACHED_EVENTS });
  const outbox = useOutbox(account);
  const unsent = useTopic('outbox', () => wallet.unsentTransfers(account.id), [account.id, 'unsent']).data;
  const holdings = useJettons(account, false).data;
  const hidden = useHidden() ?? NOTHING_HIDDEN;
  const { data, hasNextPage, refetch } = events;

  const items = useMemo(
    () =>
      outbox.isPending || (!data && !outbox.data?.length && !unsent?.length)
        ? undefined
        : mergeActivity({
            outbox: outbox.data ?? [],
            unsent,
            events: data ?? [],
            hasOlder: hasNextPage,
            holdings: holdings ?? [],
          }),
    [outbox.isPending, outbox.data, unsent, data, hasNextPage, holdings],
  );

  // The rest of a trace may never touch this account again, so nothing else would say that it has ended.
  const inProgress = data?.some((event) => event.inProgress);
  useEffect(() => {
    if (!inProgress) return;
    const timer = setInterval(() => refetch({ cancelRefetch: false }), IN_PROGRESS_EVERY_MS);
    return () => clearInterval(timer);
  }, [inProgress, refetch]);

  return { events, items, hidden, nfts: useNftsIn(account, items, events.isFetchedAfterMount || !events.isFetching) };
}
