import type { Boc, RawAddress } from '../ton';
import type { JettonHolding, Nft } from './assets';
import type { AccountEvent } from './event';

export interface Page<Item, Cursor> {
  items: Item[];
  /** Absent on the last page. */
  next?: Cursor;
}

/** What claims a mintless jetton in the same message that spends it. */
export interface MintlessProof {
  customPayload?: Boc;
  stateInit?: Boc;
}

/** What only an index of the chain can tell, for one network, in plain data. A failed read throws. */
export interface Indexer {
  /** Prices come in the same request, if a currency is given. */
  jettons(owner: RawAddress, currency?: string): Promise<JettonHolding[]>;
  mintlessProof(master: RawAddress, owner: RawAddress): Promise<MintlessProof>;
  /** Null when there is no rate in that currency. */
  coinPrice(currency: string): Promise<number | null>;
  /** Those that the owner has put up for sale too. */
  ownedNfts(owner: RawAddress, offset: number): Promise<Page<Nft, number>>;
  collectionNfts(collection: RawAddress, offset: number): Promise<Page<Nft, number>>;
  /** Unknown ones are left out. */
  nfts(addresses: RawAddress[]): Promise<Nft[]>;
  /** Newest first. */
  events(account: RawAddress, beforeLt?: bigint): Promise<Page<AccountEvent, bigint>>;
  /** The wallet that a `.ton` or `.t.me` name points to. */
  resolveName(name: string): Promise<RawAddress>;
}
