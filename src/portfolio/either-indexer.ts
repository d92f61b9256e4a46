import type { NetworkAccess } from '../chain';
import type { Network } from '../ton';
import type { Nft } from './assets';
import type { AssetIndexer, Indexer, Page } from './indexer';
import { tonapiIndexer } from './tonapi/indexer';
import { toncenterAssets } from './toncenter/indexer';

/** tonapi's, with toncenter standing in for the lists of tokens and NFTs. */
export function createIndexer(access: NetworkAccess, network: Network = 'mainnet'): Indexer {
  const either = <Answer>(read: (indexer: AssetIndexer) => Promise<Answer>): Promise<Answer> =>
    access.either('tonapi', {
      tonapi: (ask) => read(tonapiIndexer(ask)),
      toncenter: (ask) => read(toncenterAssets(ask, network)),
    });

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
    jettons: (...args) => either((indexer) => indexer.jettons(...args)),
    jetton: (...args) => either((indexer) => indexer.jetton(...args)),
    ownedInCollection: (...args) => either((indexer) => indexer.ownedInCollection(...args)),
    nfts: (...args) => either((indexer) => indexer.nfts(...args)),
    ownedNfts: (owner, offset) => paged((indexer, at) => indexer.ownedNfts(owner, at), offset),
    collectionNfts: (collection, offset) => paged((indexer, at) => indexer.collectionNfts(collection, at), offset),
  };
}
