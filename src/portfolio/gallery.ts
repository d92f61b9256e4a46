import type { RawAddress } from '../ton';
import type { Nft } from './assets';

export interface NftGroup {
  /** Absent for the items that belong to none. */
  collection?: { address: RawAddress; name: string; verified: boolean };
  items: Nft[];
}

export interface Gallery {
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

/** Verified collections first, items without one last. */
export function groupNfts(items: Nft[]): NftGroup[] {
  const groups = new Map<RawAddress | undefined, NftGroup>();
  for (const item of items) {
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
  return [...groups.values()].sort((a, b) => rank(a) - rank(b));
}

export function arrangeGallery(items: Nft[], hidden: Hidden): Gallery {
  const isSetAside = (item: Nft): boolean => item.trust === 'scam' || isHiddenNft(item, hidden);
  return { groups: groupNfts(items.filter((item) => !isSetAside(item))), setAside: items.filter(isSetAside) };
}
