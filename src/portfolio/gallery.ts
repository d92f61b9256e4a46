import type { RawAddress } from '../ton';
import type { Nft } from './assets';

export interface NftGroup {
  /** Absent for the items that belong to none. */
  collection?: { address: RawAddress; name: string; verified: boolean };
  items: Nft[];
}

export interface Gallery {
  /** Verified collections first, items without one last. */
  groups: NftGroup[];
  /** Hidden by the user, flagged as a scam, or disowned by the collection they name. */
  setAside: Nft[];
}

/** Tokens, NFTs and collections that the user has hidden, and the items brought back from those collections. */
export type Hidden = ReadonlySet<RawAddress> & { except?: ReadonlySet<RawAddress> };

export function isHiddenNft({ address, collection }: Nft, hidden: Hidden): boolean {
  if (hidden.has(address)) return true;
  return collection !== undefined && hidden.has(collection.address) && !hidden.except?.has(address);
}

/** Pages are cut by offset, so an item that arrives between two requests makes another appear twice. */
export function distinctNfts(items: Nft[]): Nft[] {
  return [...new Map(items.map((item) => [item.address, item])).values()];
}

export function arrangeGallery(items: Nft[], hidden: Hidden): Gallery {
  const groups = new Map<RawAddress | undefined, NftGroup>();
  const setAside: Nft[] = [];
  for (const item of items) {
    if (item.trust === 'scam' || isHiddenNft(item, hidden)) {
      setAside.push(item);
      continue;
    }
    const { collection } = item;
    const group = groups.get(collection?.address) ?? {
      collection: collection && {
        address: collection.address,
        name: collection.name,
        verified: item.trust === 'verified',
      },
      items: [],
    };
    group.items.push(item);
    groups.set(collection?.address, group);
  }
  const rank = ({ collection }: NftGroup): number => (collection ? Number(!collection.verified) : 2);
  return { groups: [...groups.values()].sort((a, b) => rank(a) - rank(b)), setAside };
}
