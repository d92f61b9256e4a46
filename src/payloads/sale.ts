import type { RawAddress } from '../ton';

export interface Fraction {
  numerator: bigint;
  denominator: bigint;
}

/** A price, and what is taken out of it before the seller is paid. */
export interface Price {
  price: bigint;
  fee: bigint;
  royalty: bigint;
}

export interface JettonPrice {
  /** Meant to be the contract's own jetton wallet. The contract believes whatever is at this address. */
  wallet: RawAddress;
  amount: bigint;
}

interface Terms extends Price {
  nft: RawAddress;
  /** Absent until the NFT arrives: its previous owner then becomes the seller. */
  seller?: RawAddress;
  /** May cancel, and may take whatever the contract holds once it is complete or while it has no seller. */
  marketplace?: RawAddress;
  feeTo?: RawAddress;
  royaltyTo?: RawAddress;
  /** Where the fee and the royalty follow the price. */
  shares?: { fee: Fraction; royalty: Fraction };
  complete: boolean;
  /** Each buys the NFT as well as `price` does. Beside them, a `price` of 0 means that the coin is not taken. */
  jettonPrices: JettonPrice[];
  /** It holds a key, with which its jetton prices can still be replaced. */
  awaitsActivation: boolean;
}

export interface FixedPriceTerms extends Terms {
  kind: 'fixed-price';
  /** Its seller can change the price at any moment. */
  repriceable: boolean;
  /** Its marketplace can close it, take the NFT, delete it and deploy it anew. It then takes payment for nothing. */
  redeployable: boolean;
  /** What its seller must attach to close it. */
  closingGas: bigint;
}

/** Its prices are the least that can win. */
export interface AuctionTerms extends Terms {
  kind: 'auction';
  /** A bid that wins at once; 0 for none. */
  maxBid: bigint;
  lastBid: bigint;
  /** Unix seconds. */
  endsAt: number;
  /** To the fourth version, "cancel" and "stop" are bids like any other comment. */
  takesCommands: boolean;
  /** The first two versions can be cancelled after a bid, which then goes back. */
  cancelsAfterBid: boolean;
  /** What its seller must attach to cancel or finish it. */
  closingGas: bigint;
}

export interface OfferTerms extends Terms {
  kind: 'offer';
  /** Gets the NFT, or the coins back. */
  buyer: RawAddress;
  /** Unix seconds. */
  endsAt: number;
  /** The value of its first message will be the price. */
  awaitsFunds: boolean;
  /** What an NFT's notice must carry to be taken as acceptance. */
  noticeValue: bigint;
}

export type SaleTerms = FixedPriceTerms | AuctionTerms | OfferTerms;

/** What a contract's first message sets, once its key has been shown: a sale's prices, or an auction's currency. */
export type Activation = { marketplace?: RawAddress; jettonPrices: JettonPrice[] } | { jettonWallet: RawAddress };

export function priceWith(shares: Terms['shares'], price: bigint): Price {
  const cut = (share?: Fraction): bigint => (share?.denominator ? (price * share.numerator) / share.denominator : 0n);
  return { price, fee: cut(shares?.fee), royalty: cut(shares?.royalty) };
}

/** A bid of `maxBid`, where there is one, wins at once, even below `minBid`. */
export function leastWinningBid({ minBid, maxBid }: { minBid: bigint; maxBid: bigint }): bigint {
  return maxBid > 0n && maxBid < minBid ? maxBid : minBid;
}

export function walletWithHash(hash: bigint): RawAddress {
  return `0:${hash.toString(16).padStart(64, '0')}`;
}
