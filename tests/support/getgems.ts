import { type Address, type Builder, beginCell, type Cell, Dictionary, type StateInit, toNano } from '@ton/core';
import { type KeyPair, sign } from '@ton/crypto';
import { addressNamed, call, type Message, op, stateInitCell } from '../unit/review/messages';

// The storage of Getgems' contracts, and the messages that their site sends.

/** A jetton wallet, and the price in its jetton. */
export type PriceList = [wallet: Address, amount: bigint][];

export interface Terms {
  nft: Address;
  /** A sale's price, an auction's lowest bid, or what an offer holds. */
  price: bigint;
  /** The seller, or an offer's buyer. */
  owner?: Address;
  marketplace?: Address;
  /** In percent. The royalty is always 10. */
  fee?: number;
  complete?: boolean;
  prices?: PriceList;
  key?: KeyPair;
  maxBid?: bigint;
  lastBid?: [bidder: Address, amount: bigint];
  /** An auction's currency. */
  jettonWallet?: Address;
  /** An offer that has had its first message. */
  funded?: boolean;
}

export const MARKET = addressNamed('market');
const ARTIST = addressNamed('artist');
const inThreeDays = () => Math.floor(Date.now() / 1000) + 3 * 86_400;
const percent = (value: number) => beginCell().storeUint(value, 32).storeUint(100, 32);

function priceList(prices: PriceList = []) {
  const list = Dictionary.empty(Dictionary.Keys.Buffer(32), {
    serialize: (amount: bigint, value: Builder) => value.storeCoins(amount).storeAddress(addressNamed('master')),
    parse: (value) => value.loadCoins(),
  });
  for (const [wallet, amount] of prices) list.set(wallet.hash, amount);
  return list;
}

function withKey(data: Builder, key?: KeyPair): Builder {
  return key ? data.storeBit(true).storeBuffer(key.publicKey) : data.storeBit(false);
}

export function saleV3({ nft, price, owner, marketplace = MARKET, fee = 5, complete = false }: Terms): Cell {
  const fees = beginCell()
    .storeAddress(MARKET)
    .storeCoins((price * BigInt(fee)) / 100n);
  const data = beginCell().storeBit(complete).storeUint(0, 32).storeAddress(marketplace).storeAddress(nft);
  data.storeAddress(owner).storeCoins(price);
  return data.storeRef(fees.storeAddress(ARTIST).storeCoins(price / 10n)).endCell();
}

/** Version 3 ends with one more bit, and v3r3 with a time and a query id. */
export const padV3 = (data: Cell, bits: 1 | 96) => data.asBuilder().storeUint(0, bits).endCell();

export function saleV4({ nft, price, owner, marketplace = MARKET, fee = 5, complete = false, prices, key }: Terms) {
  const fixed = beginCell()
    .storeAddress(MARKET)
    .storeAddress(ARTIST)
    .storeUint(fee * 1000, 17);
  fixed.storeUint(10_000, 17).storeAddress(nft).storeUint(0, 32);
  const data = beginCell().storeBit(complete).storeAddress(marketplace).storeAddress(owner).storeCoins(price);
  return withKey(data.storeUint(0, 96).storeRef(fixed).storeDict(priceList(prices)), key).endCell();
}

const bidding = ({ lastBid: [bidder, amount] = [undefined, 0n] }: Terms) =>
  beginCell().storeAddress(bidder).storeCoins(amount).storeUint(0, 32).storeUint(inThreeDays(), 32);

const limits = ({ price, maxBid = 0n }: Terms) => beginCell().storeCoins(price).storeCoins(maxBid);

const payees = ({ fee = 5 }: Terms) =>
  beginCell().storeAddress(MARKET).storeBuilder(percent(fee)).storeAddress(ARTIST).storeBuilder(percent(10));

export function auctionV1(terms: Terms): Cell {
  const bids = limits(terms).storeCoins(toNano(1)).storeBuilder(bidding(terms)).storeUint(0, 64);
  const data = beginCell().storeBit(!terms.owner).storeAddress(MARKET).storeUint(0, 34).storeRef(payees(terms));
  return data.storeRef(bids).storeRef(beginCell().storeAddress(terms.owner).storeAddress(terms.nft)).endCell();
}

/** Also v3r2. */
export function auctionV2(terms: Terms): Cell {
  const fixed = beginCell().storeUint(8_449_000, 32).storeAddress(MARKET).storeBuilder(limits(terms)).storeCoins(5);
  const data = beginCell().storeBit(!terms.owner).storeUint(0, 2).storeBuilder(bidding(terms));
  data.storeAddress(terms.owner).storeRef(payees(terms));
  return data.storeRef(fixed.storeUint(0, 32).storeAddress(terms.nft).storeUint(0, 32)).endCell();
}

function laterAuction(terms: Terms) {
  const { nft, owner, marketplace = MARKET, fee = 5, complete = false } = terms;
  const fixed = beginCell().storeAddress(marketplace).storeBuilder(limits(terms)).storeUint(5, 7).storeUint(300, 17);
  return {
    data: beginCell()
      .storeBit(complete)
      .storeBit(false)
      .storeBuilder(bidding(terms))
      .storeAddress(owner)
      .storeUint(0, 64),
    fees: beginCell().storeAddress(MARKET).storeAddress(ARTIST),
    shares: percent(fee).storeBuilder(percent(10)),
    fixed: fixed.storeAddress(nft).storeUint(0, 32),
  };
}

export function auctionV3r3(terms: Terms): Cell {
  const { data, fees, shares, fixed } = laterAuction(terms);
  return data.storeBuilder(shares).storeRef(fees).storeRef(fixed).endCell();
}

export function auctionV4(terms: Terms): Cell {
  const { data, fees, shares, fixed } = laterAuction(terms);
  const { jettonWallet, key } = terms;
  const jetton =
    jettonWallet && withKey(beginCell().storeAddress(jettonWallet).storeAddress(addressNamed('master')), key);
  return data.storeRef(fees.storeBuilder(shares)).storeRef(fixed).storeMaybeRef(jetton).endCell();
}

export function offer(terms: Terms, version: 'v1' | 'v1r3' = 'v1r3'): Cell {
  const { nft, price, owner, marketplace = MARKET, complete = false, funded = false } = terms;
  const data = beginCell().storeBit(complete).storeUint(0, 32).storeUint(inThreeDays(), 32);
  data
    .storeUint(0, version === 'v1' ? 0 : 32)
    .storeAddress(marketplace)
    .storeAddress(nft)
    .storeAddress(owner);
  return data.storeCoins(price).storeRef(payees(terms)).storeBit(!funded).endCell();
}

export const changePriceV4 = (price: bigint, prices?: PriceList) =>
  op(0xfd135f7b).storeCoins(price).storeDict(priceList(prices)).endCell();

export const changePriceV3 = (price: bigint, fee: bigint, royalty: bigint) =>
  op(0x6c6c2080).storeCoins(price).storeCoins(fee).storeCoins(royalty).endCell();

function signed(code: number, key: KeyPair, fields: Builder): Cell {
  return op(code).storeBuffer(sign(fields.endCell().hash(), key.secretKey)).storeBuilder(fields).endCell();
}

export const activateSale = (key: KeyPair, prices?: PriceList) =>
  signed(0xfb5dbf47, key, beginCell().storeAddress(MARKET).storeDict(priceList(prices)));

export const activateAuction = (key: KeyPair, wallet: Address) =>
  signed(0x2bee0192, key, beginCell().storeAddress(wallet));

/** Only the newer deployer takes an `amount` for the sale. */
export function listThrough(
  deployer: Address,
  { nft, owner }: { nft: Address; owner: Address },
  init: StateInit,
  firstMessage: Cell,
  amount?: bigint,
): Message {
  const body = op(0x5fcc3d14).storeAddress(deployer).storeAddress(owner).storeBit(false).storeCoins(toNano('0.2'));
  body.storeUint(0x0fe0ede, 32).storeRef(stateInitCell(init)).storeRef(firstMessage);
  return call(nft, amount === undefined ? body : body.storeCoins(amount), '0.25');
}
