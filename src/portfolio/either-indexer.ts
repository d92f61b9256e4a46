import type { NetworkAccess } from '../chain';
import type { Network, RawAddress } from '../ton';
import type { Nft } from './assets';
import { type AssetIndexer, type HeldItem, type Indexer, MAX_IN_COLLECTION, type Page } from './indexer';
import { tonapiIndexer } from './tonapi/indexer';
import { toncenterAssets } from './toncenter/indexer';

async function heldIn(
  indexer: AssetIndexer,
  owner: RawAddress,
  collection: RawAddress,
): ReturnType<Indexer['heldInCollection']> {
  const items: HeldItem[] = [];
  let offset: number | undefined = 0;
  while (offset !== undefined && offset < MAX_IN_COLLECTION) {
    const page: Page<Nft, number> = await indexer.ownedNfts(owner, offset, collection);
    items.push(...page.items.map((nft) => ({ address: nft.address, sale: nft.sale && nft.owner })));
    offset = page.next;
  }
  return { items, complete: offset === undefined };
}

async function itemsOf(indexer: AssetIndexer, owner: RawAddress): ReturnType<Indexer['ownedItems']> {
  const { items, next } = await indexer.ownedNfts(owner, 0);
  return {
    items: items.map(({ address, collection }) => ({ address, collection: collection?.address })),
    complete: next === undefined,
  };
}

/** tonapi's, with toncenter standing in for the lists of tokens and NFTs. */
export function createIndexer(access: NetworkAccess, network: Network = 'mainnet'): Indexer {
  const either = <Answer>(read: (indexer: AssetIndexer) => Promise<Answer>): Promise<Answer> =>
    access.either('tonapi', {
      tonapi: (ask) => read(tonapiIndexer(ask)),
      toncenter: (ask) => read(toncenterAssets(ask, network)),
    });

  // For when addresses are all that is needed: without a key, tonapi has few turns.
  const onSpareTurns = <Answer>(read: (indexer: AssetIndexer) => Promise<Answer>): Promise<Answer> =>
    access.either(
      'toncenter',
      { toncenter: (ask) => read(toncenterAssets(ask, network)), tonapi: (ask) => read(tonapiIndexer(ask)) },
      { idle: true },
    );

  /** The two list items in different orders, so a list stays with the one that began it: toncenter's offsets are negative. */
  function paged(
    read: (indexer: AssetIndexer, offset: number) => Promise<Page<Nft, number>>,
    offset: number,
  ): Promise<Page<Nft, number>> {
    const ofToncenter = async (ask: NetworkAccess['toncenter']): Promise<Page<Nft, number>> => {
      const { items, next } = await read(toncenterAssets(ask, network), Math.abs(offset));
      return { items, next: next && -next };
    };
    const ofTonapi = (ask: NetworkAccess['tonapi']): Promise<Page<Nft, number>> => read(tonapiIndexer(ask), offset);
    if (offset === 0) return access.either('tonapi', { tonapi: ofTonapi, toncenter: ofToncenter });
    return offset > 0 ? ofTonapi(access.tonapi) : ofToncenter(access.toncenter);
  }

  return {
    ...tonapiIndexer(access.tonapi),
    jettons: (owner, currency, turn) =>
      turn === 'idle'
        ? tonapiIndexer(access.idleTonapi).jettons(owner, currency)
        : either((indexer) => indexer.jettons(owner, currency)),
    jetton: (...args) => either((indexer) => indexer.jetton(...args)),
    tokens: (...args) => either((indexer) => indexer.tokens(...args)),
    ownedInCollection: (...args) => either((indexer) => indexer.ownedInCollection(...args)),
    nfts: (...args) => either((indexer) => indexer.nfts(...args)),
    ownedNfts: (owner, offset, collection) => paged((indexer, at) => indexer.ownedNfts(owner, at, collection), offset),
    heldInCollection: (...args) => onSpareTurns((indexer) => heldIn(indexer, ...args)),
    ownedItems: (owner) => onSpareTurns((indexer) => itemsOf(indexer, owner)),
    collectionNfts: (collection, offset) => paged((indexer, at) => indexer.collectionNfts(collection, at), offset),
  };
}
