import type { Imitation } from '../imitation';
import { COIN, COIN_DECIMALS, type RawAddress, type Scale } from '../ton';

/** tonapi's moderation verdict. Anyone can give a token any name, so only `verified` earns a logo and a price. */
export type Trust = 'verified' | 'unverified' | 'scam';

/** How an amount of something is written. */
export interface Unit {
  symbol: string;
  decimals: number;
  scale?: Scale;
}

export const COIN_UNIT: Unit = { symbol: COIN, decimals: COIN_DECIMALS };

export interface Token extends Unit {
  master: RawAddress;
  name: string;
  trust: Trust;
  /** From toncenter, which verifies nothing. */
  unrated?: true;
  /** Set in pages, by `markingImitations`. */
  imitation?: Imitation;
  imageUrl?: string;
}

export interface Rate {
  price: number;
  /** Since a day ago, as a share of the price then. */
  dayChange?: number;
}

export interface JettonHolding {
  token: Token;
  /** The owner's own jetton wallet. */
  wallet: RawAddress;
  /** In chain units. */
  balance: bigint;
  /** Of one displayed token, in the currency asked for. */
  price?: number;
  dayChange?: number;
  /** Not claimed yet: its first transfer must carry a proof. */
  mintless: boolean;
  /** Set in pages, by `withChoices`. */
  added?: true;
  /** The same: its place among the pinned, from 1. */
  pin?: number;
}

export interface NftSale {
  market?: string;
  seller?: RawAddress;
  /** Only tonapi tells. */
  price?: bigint;
  unit?: Unit;
}

export interface Nft {
  address: RawAddress;
  /** Absent when it has no metadata. */
  name?: string;
  description?: string;
  thumbnailUrl?: string;
  imageUrl?: string;
  /** The issuer's own picture, for when tonapi's copies fail. Only of a listed collection: its host learns who looks. */
  originalImageUrl?: string;
  attributes: { name: string; value: string }[];
  /** What the item says it belongs to. `vouches`: the collection agrees, according to tonapi. */
  collection?: { address: RawAddress; name: string; vouches: boolean };
  /** While it is for sale, the sale contract. */
  owner?: RawAddress;
  sale?: NftSale;
  trust: Trust;
  /** From toncenter, which verifies nothing. */
  unrated?: true;
  /** Set in pages, by `markingImitations`. */
  imitation?: Imitation;
}

export const MAX_SYMBOL_LENGTH = 16;

/** Of a symbol from a token's own metadata, which may be missing or of any length. */
export const shortSymbol = (symbol: string | undefined): string =>
  [...(symbol || '?')].slice(0, MAX_SYMBOL_LENGTH).join('');
