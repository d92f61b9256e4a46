import type { OwnedItem, Token } from '../portfolio';
import type { PendingPayout } from '../staking';
import type { Liquidity } from '../swap';
import type { RawAddress } from '../ton';

/** The account's NFTs, as far as they matter here. Times are milliseconds. */
export interface Listing {
  count: number;
  /** There were no more than the one page that is asked for. */
  complete: boolean;
  /** Those that may be payouts. */
  items: Required<OwnedItem>[];
  /** Of the account's last transaction then, and when that was first seen. */
  lt?: bigint;
  ltSeenAt: number;
  at: number;
}

/** What a pool holds that the account does not. Only a verified token has a price. */
export interface Sides {
  tokens: { token: Token; price?: number }[];
  /** Those that were asked about. */
  masters: RawAddress[];
  currency: string;
  at: number;
}

/** What the account has beyond its lists of coins and tokens. Plain data, which a later page starts from. */
export interface Reading {
  pools: Liquidity[];
  sides?: Sides;
  payouts: PendingPayout[];
  /** Read together with the payouts, which come out of these and go back into them. */
  beside?: { coins: bigint; lt: bigint; staked?: bigint };
  listing?: Listing;
  /** Contracts that are neither pools nor Tonstakers', and so are not read again for a while. */
  plain: { addresses: RawAddress[]; since: number };
  /** The tokens that it was asked about. */
  masters: RawAddress[];
  /** What it could not finish. */
  unread: ('shares' | 'payouts')[];
}

// A payout announces itself with a transaction, unless someone passes it on in silence.
const LISTING_LIFETIME_MS = 3_600_000;
// An index may not yet show what a transaction brought.
const INDEX_LAG_MS = 10_000;

export function listingStands(listing: Listing | undefined, lt: bigint | undefined, now: number): listing is Listing {
  if (!listing || listing.lt !== lt) return false;
  return listing.at - listing.ltSeenAt >= INDEX_LAG_MS && Math.abs(now - listing.at) < LISTING_LIFETIME_MS;
}

export function covers({ masters: asked }: Reading, masters: RawAddress[]): boolean {
  const known = new Set(asked);
  return masters.every((master) => known.has(master));
}

/** Whether it holds nothing whose worth moves, and reading again would ask nothing. */
export function isAtRest(reading: Reading, lt: bigint | undefined, now: number): boolean {
  const { pools, payouts, unread, listing } = reading;
  return pools.length + payouts.length + unread.length === 0 && listingStands(listing, lt, now);
}
