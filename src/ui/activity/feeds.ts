import { chainOf, forwardTo, wallet } from '../../extension/platform';
import { type AccountEvent, createFeed, type Feed, type HistoryIndexer, markEvents, nftsIn } from '../../history';
import type { Nft } from '../../portfolio';
import { keptNfts } from '../../tokens';
import type { Network } from '../../ton';
import type { Account } from '../../wallet';
import { heldTokens, historyKey, indexerOf, ratedTokens, readCache, writeCache } from '../chain-data';

const CACHED_EVENTS = 30;

export const historyOf = (network: Network): HistoryIndexer =>
  forwardTo<HistoryIndexer>((method, args) => wallet.indexer(network, method, args));

function openFeed(account: Account): Feed {
  const { address, network } = account;
  const feed = createFeed(
    {
      account: address,
      async events(...args) {
        const page = await historyOf(network).events(address, ...args);
        return { ...page, items: await markEvents(page.items, network, heldTokens(network), ratedTokens(account)) };
      },
      nfts: (addresses) => indexerOf(network).nfts(addresses),
      keptNfts: (transfers) => keptNfts(chainOf(network, 'normal'), address, transfers),
    },
    readCache<{ events: AccountEvent[]; nfts: Nft[] }>(historyKey(account))?.data,
  );
  let saved = feed.state();
  feed.subscribe(() => {
    if (feed.state() === saved) return;
    saved = feed.state();
    const events = saved.events?.slice(0, CACHED_EVENTS) ?? [];
    const nfts = nftsIn(events).flatMap((address) => saved.nfts.get(address) ?? []);
    writeCache(historyKey(account), { events, nfts });
  });
  return feed;
}

const feeds = new Map<string, Feed>();

/** What has been loaded stays for as long as the page is open. */
export function feedOf(account: Account): Feed {
  const feed = feeds.get(account.id) ?? openFeed(account);
  feeds.set(account.id, feed);
  return feed;
}
