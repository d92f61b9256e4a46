import type { Boc, RawAddress } from '../ton';
import type { JettonHolding, Nft, Rate, Token } from './assets';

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

export interface HeldItem {
  address: RawAddress;
  /** The contract that sells it for its owner. */
  sale?: RawAddress;
}

export interface OwnedItem {
  address: RawAddress;
  /** The one that it claims. */
  collection?: RawAddress;
}

/** What only an index of the chain can tell, for one network, in plain data. A failed read throws. */
export interface Indexer {
  /**
   * Prices come in the same request, if a currency is given. An `idle` call is for the prices: it asks only tonapi, in
   * turns that nothing else wants.
   */
  jettons(owner: RawAddress, currency?: string, turn?: 'idle'): Promise<JettonHolding[]>;
  /** Null for an address that it does not know as a jetton. */
  jetton(master: RawAddress): Promise<Token | null>;
  /** Up to a hundred, in one request. Unknown ones are left out. */
  tokens(masters: RawAddress[]): Promise<Token[]>;
  mintlessProof(master: RawAddress, owner: RawAddress): Promise<MintlessProof>;
  /** Null when there is no rate in that currency. */
  coinPrice(currency: string): Promise<number | null>;
  /** Of one displayed token. */
  jettonPrice(master: RawAddress, currency: string): Promise<number | null>;
  /** Of one displayed token, by master, in one request. Those without a rate are left out. */
  jettonPrices(masters: RawAddress[], currency: string): Promise<Record<RawAddress, number>>;
  /** As `coinPrice` and `jettonPrices`, with the day's change. */
  coinRate(currency: string): Promise<Rate | null>;
  jettonRates(masters: RawAddress[], currency: string): Promise<Record<RawAddress, Rate>>;
  /** Those that the owner has put up for sale too. */
  ownedNfts(owner: RawAddress, offset: number, collection?: RawAddress): Promise<Page<Nft, number>>;
  ownedInCollection(owner: RawAddress, collection: RawAddress): Promise<RawAddress[]>;
  /** Those on sale too, up to `MAX_IN_COLLECTION`. It takes only the turns that nothing else wants. */
  heldInCollection(owner: RawAddress, collection: RawAddress): Promise<{ items: HeldItem[]; complete: boolean }>;
  /** One page of them, on the same spare turns. */
  ownedItems(owner: RawAddress): Promise<{ items: OwnedItem[]; complete: boolean }>;
  collectionNfts(collection: RawAddress, offset: number): Promise<Page<Nft, number>>;
  /** Unknown ones are left out. */
  nfts(addresses: RawAddress[]): Promise<Nft[]>;
  /** A year's, as a share of the stake. Null when it has none for the pool. */
  stakingYield(pool: RawAddress): Promise<number | null>;
  /** The wallet that a `.ton` or `.t.me` name points to. */
  resolveName(name: string): Promise<RawAddress>;
}

/** What either service can list. */
export type AssetIndexer = Pick<
  Indexer,
  'jettons' | 'jetton' | 'tokens' | 'ownedNfts' | 'ownedInCollection' | 'collectionNfts' | 'nfts'
>;

// Requests are scarce and bytes are not, so pages are as large as the services allow.
export const ASSETS_PER_PAGE = 1_000;
export const NFTS_PER_LOOKUP = 100;
export const MAX_IN_COLLECTION = 5_000;
export const MAX_JETTONS = 5_000;
