import { type Cell, Dictionary, type Slice } from '@ton/core';
import { codeHashOf, type KnownContract, knownContract } from '../registry';
import { ONE_COIN, type RawAddress } from '../ton';
import {
  type AuctionTerms,
  type FixedPriceTerms,
  type Fraction,
  type JettonPrice,
  leastWinningBid,
  type OfferTerms,
  priceWith,
  type SaleTerms,
  walletWithHash,
} from './sale';

// Each reader follows the storage of one version of getgems-io/nft-contracts, and throws on anything else.

const NO_JETTONS = { jettonPrices: [], awaitsActivation: false };
// With shared children, a dictionary of a few cells can have 2^256 entries.
const MAX_PRICE_LIST_CELLS = 64;
// An older auction keeps this much of an outbid bid, at most. A negative amount would pay bidders from the winning bid.
const MAX_BID_CHARGE = 100_000_000;
const GAS = { older: ONE_COIN, newer: ONE_COIN / 10n, withJettons: ONE_COIN / 4n };

const maybeAddress = (slice: Slice): RawAddress | undefined => slice.loadMaybeAddress()?.toRawString();
const address = (slice: Slice): RawAddress => slice.loadAddress().toRawString();
const fraction = (slice: Slice): Fraction => ({ numerator: slice.loadUintBig(32), denominator: slice.loadUintBig(32) });

function readJettonPrices(list: Cell | null): JettonPrice[] {
  if (!list) return [];
  const cells = [list];
  for (const cell of cells) {
    // The library's parser passes over an exotic cell, where the contract would follow it.
    if (cell.isExotic || cells.push(...cell.refs) > MAX_PRICE_LIST_CELLS) throw new Error('Unreadable price list');
  }
  const prices = Dictionary.loadDirect(Dictionary.Keys.BigUint(256), PRICE, list);
  return [...prices].map(([hash, amount]) => ({ wallet: walletWithHash(hash), amount }));
}

// Getgems puts the jetton's master after the price, where the contract never looks.
const PRICE = { parse: (value: Slice): bigint => value.loadCoins(), serialize(): void {} };

function saleV3(data: Slice, version: 'v2' | 'v3' | 'v3r3'): FixedPriceTerms {
  const complete = data.loadBit();
  const [marketplace, nft, seller] = [maybeAddress(data.skip(32)), address(data), maybeAddress(data)];
  const price = data.loadCoins();
  const fees = data.loadRef().beginParse();
  const [feeTo, fee] = [maybeAddress(fees), fees.loadCoins()];
  const [royaltyTo, royalty] = [maybeAddress(fees), fees.loadCoins()];
  const parties = { nft, seller, marketplace, feeTo, royaltyTo };
  const powers = { repriceable: version === 'v3r3', redeployable: version === 'v3' };
  const closingGas = version === 'v3r3' ? GAS.newer : GAS.older;
  return { kind: 'fixed-price', ...parties, ...powers, price, fee, royalty, complete, closingGas, ...NO_JETTONS };
}

function saleV4(data: Slice): FixedPriceTerms {
  const complete = data.loadBit();
  const [marketplace, seller, price] = [maybeAddress(data), maybeAddress(data), data.loadCoins()];
  const fixed = data.loadRef().beginParse();
  const jettonPrices = readJettonPrices(data.skip(32 + 64).loadMaybeRef());
  const awaitsActivation = data.remainingBits > 0 && data.loadBit();
  const [feeTo, royaltyTo] = [maybeAddress(fixed), maybeAddress(fixed)];
  const share = (): Fraction => ({ numerator: fixed.loadUintBig(17), denominator: 100_000n });
  const shares = { fee: share(), royalty: share() };
  const parties = { nft: address(fixed), seller, marketplace, feeTo, royaltyTo };
  const prices = { ...priceWith(shares, price), shares, jettonPrices };
  return {
    kind: 'fixed-price',
    ...parties,
    ...prices,
    complete,
    awaitsActivation,
    repriceable: true,
    redeployable: false,
    closingGas: GAS.newer,
  };
}

type Payees = Pick<SaleTerms, 'feeTo' | 'royaltyTo' | 'shares'>;

function payeesWithShares(fees: Slice): Payees {
  const [feeTo, fee, royaltyTo, royalty] = [maybeAddress(fees), fraction(fees), maybeAddress(fees), fraction(fees)];
  return { feeTo, royaltyTo, shares: { fee, royalty } };
}

function lastBidAndEnd(data: Slice): Pick<AuctionTerms, 'lastBid' | 'endsAt'> {
  maybeAddress(data);
  return { lastBid: data.loadCoins(), endsAt: data.skip(32).loadUint(32) };
}

type AuctionFields = Payees &
  Pick<AuctionTerms, 'nft' | 'seller' | 'marketplace' | 'complete' | 'lastBid' | 'endsAt' | 'maxBid'> &
  Pick<AuctionTerms, 'cancelsAfterBid' | 'closingGas'> & {
    minBid: bigint;
  };

function auction({ minBid, ...fields }: AuctionFields): AuctionTerms {
  const least = leastWinningBid({ minBid, maxBid: fields.maxBid });
  return { kind: 'auction', ...fields, ...priceWith(fields.shares, least), ...NO_JETTONS, takesCommands: true };
}

function auctionV1(data: Slice): AuctionTerms {
  const [ended, marketplace] = [data.loadBit(), maybeAddress(data)];
  const payees = payeesWithShares(data.loadRef().beginParse());
  const [bids, item] = [data.loadRef().beginParse(), data.loadRef().beginParse()];
  const [minBid, maxBid] = [bids.loadCoins(), bids.loadCoins(), bids.loadCoins()];
  const [seller, nft] = [maybeAddress(item), address(item)];
  const complete = ended && seller !== undefined;
  const closing = { cancelsAfterBid: true, closingGas: GAS.older };
  return auction({ ...payees, ...lastBidAndEnd(bids), ...closing, nft, seller, marketplace, minBid, maxBid, complete });
}

function auctionV2(data: Slice, version: 'v2' | 'v3'): AuctionTerms {
  const ended = data.loadBit();
  const [state, seller] = [lastBidAndEnd(data.skip(2)), maybeAddress(data)];
  const payees = payeesWithShares(data.loadRef().beginParse());
  const fixed = data.loadRef().beginParse();
  if (fixed.loadUint(32) > MAX_BID_CHARGE) throw new Error('Not a charge for gas');
  const marketplace = maybeAddress(fixed);
  const [minBid, maxBid] = [fixed.loadCoins(), fixed.loadCoins(), fixed.loadCoins()];
  // Up to this version an auction is made as ended, and the NFT's arrival opens it.
  const complete = ended && seller !== undefined;
  const nft = address(fixed.skip(32));
  const closing = { cancelsAfterBid: version === 'v2', closingGas: GAS.older };
  return auction({ ...payees, ...state, ...closing, nft, seller, marketplace, minBid, maxBid, complete });
}

/** From v3r3 on, the versions differ only in where they keep the shares. */
function laterAuction(data: Slice, sharesIn: 'data' | 'fees'): AuctionTerms {
  const complete = data.loadBit();
  const [state, seller] = [lastBidAndEnd(data.skip(1)), maybeAddress(data)];
  const [fees, fixed] = [data.skip(64).loadRef().beginParse(), data.loadRef().beginParse()];
  const [feeTo, royaltyTo] = [maybeAddress(fees), maybeAddress(fees)];
  const source = sharesIn === 'data' ? data : fees;
  const payees = { feeTo, royaltyTo, shares: { fee: fraction(source), royalty: fraction(source) } };
  const [marketplace, minBid, maxBid] = [maybeAddress(fixed), fixed.loadCoins(), fixed.loadCoins()];
  const nft = address(fixed.skip(7 + 17));
  const closing = { cancelsAfterBid: false, closingGas: GAS.newer };
  return auction({ ...payees, ...state, ...closing, nft, seller, marketplace, minBid, maxBid, complete });
}

function auctionV4(data: Slice): AuctionTerms {
  const terms = { ...laterAuction(data, 'fees'), takesCommands: false };
  const jetton = data.loadMaybeRef()?.beginParse();
  if (!jetton) return terms;
  const [wallet] = [maybeAddress(jetton), maybeAddress(jetton)];
  const awaitsActivation = jetton.loadBit();
  const inJettons = { ...terms, awaitsActivation, closingGas: GAS.withJettons };
  if (!wallet) return inJettons;
  return {
    ...inJettons,
    ...priceWith(terms.shares, 0n),
    jettonPrices: [{ wallet, amount: terms.price }],
  };
}

function offer(data: Slice, version: 'v1' | 'v1r3'): OfferTerms {
  const [complete, endsAt] = [data.loadBit(), data.skip(32).loadUint(32)];
  if (version === 'v1r3') data.skip(32);
  const [marketplace, nft, buyer, price] = [maybeAddress(data), address(data), address(data), data.loadCoins()];
  const payees = payeesWithShares(data.loadRef().beginParse());
  const state = { complete, endsAt, awaitsFunds: data.loadBit(), ...NO_JETTONS };
  const noticeValue = version === 'v1' ? ONE_COIN : ONE_COIN / 10n;
  return {
    kind: 'offer',
    nft,
    buyer,
    marketplace,
    ...payees,
    ...priceWith(payees.shares, price),
    ...state,
    noticeValue,
  };
}

const READERS = new Map<string, (data: Slice) => SaleTerms>([
  ['8278f4c5233de6fbedc969af519344a7a9bffc544856dba986a95c0bcf8571c9', (data) => saleV3(data, 'v2')],
  ['32050dfac44f64866bcc86f2cd9e1305fe9dcadb3959c002237cfb0902d44323', (data) => saleV3(data, 'v3')],
  ['deb53b6c5765c1e6cd238bf47bc5e83ba596bdcc04b0b84cd50ab1e474a08f31', (data) => saleV3(data, 'v3')],
  ['24221fa571e542e055c77bedfdbf527c7af460cfdc7f344c450787b4cfa1eb4d', (data) => saleV3(data, 'v3r3')],
  ['6b95a6418b9c9d2359045d1e7559b8d549ae0e506f24caab58fa30c8fb1feb86', saleV4],
  ['fc00a29dd0205bcdcc0d3ffb9ca38cc3c8c159ec60d8aa543240a92f10592d40', auctionV1],
  ['6668872fa79705443ffd47523e8e9ea9f76ab99f9a0b59d27de8f81a1c27b9d4', (data) => auctionV2(data, 'v2')],
  ['1bd9c5a39bffb7a0f341588b5dd92b813a842bf65ef14109382200ceaf8f72df', (data) => auctionV2(data, 'v3')],
  ['bb6f62ade0feb2d79fab3b8aebf0930af98553df60093b2027f0a8bf169bfcec', (data) => laterAuction(data, 'data')],
  ['ce5a78534eaaa6ceed8dafd486d076eb60a9b0d6dbfb53676f662649c0689956', auctionV4],
  ['7aa13161df5469acb9daab5ad3b9cb14a2c9754395e6355ccdb8dded6482092b', (data) => offer(data, 'v1')],
  ['6e5d667fa6efa8187c6d029efd4015601232fd2e36c291dbc346dedab6dc8024', (data) => offer(data, 'v1r3')],
]);

/** Whether this is the code of a sale, an auction or an offer. */
export function hasSaleTerms(codeHash: string | undefined): boolean {
  return READERS.has(codeHash ?? '');
}

/** A sale, an auction or an offer is what its terms make it, so it goes unnamed without them. */
export function contractWith(codeHash: string, terms: SaleTerms | undefined): KnownContract | undefined {
  return terms || !hasSaleTerms(codeHash) ? knownContract(codeHash) : undefined;
}

export function termsUnder(codeHash: string, data: Cell): SaleTerms | undefined {
  try {
    return READERS.get(codeHash)?.(data.beginParse());
  } catch {
    return undefined;
  }
}

/** The terms in a Getgems contract's storage, read as its code reads them. Absent for any other code. */
export function readSaleTerms(code: Cell, data: Cell): SaleTerms | undefined {
  return termsUnder(codeHashOf(code), data);
}
