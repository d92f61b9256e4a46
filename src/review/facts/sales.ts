import {
  type AuctionTerms,
  type FixedPriceTerms,
  hasSaleTerms,
  type OfferTerms,
  type Payload,
  type Price,
  priceWith,
  type SaleTerms,
  traitsOf,
} from '../../payloads';
import { lastOwnerIn } from '../../preview';
import { knownAddress } from '../../registry';
import type { RawAddress } from '../../ton';
import { LISTING_NOTICE_VALUE } from '../policy';
import { previewRuns } from './evidence';
import type { DecodedMessage } from './messages';
import { contractAt, type TransferFacts } from './transfer';

/** An NFT goes to a contract that sells it: at a price, at auction, or at once to whoever made an offer. */
export interface Listing {
  contract: RawAddress;
  /** As the request leaves them. */
  terms: SaleTerms;
  /** Who will be paid. */
  seller: RawAddress;
  /** Only known code holds the NFT on its way there. */
  identified: boolean;
  /** Every preview shows the NFT where the terms put it. Absent until one has run. */
  arrives?: boolean;
}

/** The terms that the request finds, or deploys. */
export function saleAt(facts: TransferFacts, address: RawAddress): SaleTerms | undefined {
  return facts.evidence.accounts[address]?.sale ?? facts.deployments.get(address)?.sale;
}

/** Whatever its storage holds. */
export function hasSaleCode(facts: TransferFacts, address: RawAddress): boolean {
  return hasSaleTerms(facts.evidence.accounts[address]?.codeHash ?? facts.deployments.get(address)?.codeHash);
}

function lastOwners({ evidence }: TransferFacts, item: RawAddress): (RawAddress | undefined)[] {
  return previewRuns(evidence)
    .filter(({ partial }) => !partial)
    .map(({ trace }) => lastOwnerIn(trace, item));
}

/** Where an NFT is headed: the sale that a deployer is told to make, or whoever the previews leave it with. */
export function destinationOf(facts: TransferFacts, { payload, to }: DecodedMessage): RawAddress | undefined {
  if (payload.kind !== 'nft-transfer' || !payload.recipient) return undefined;
  if (payload.forward.kind === 'sale-deploy') return `0:${payload.forward.deploys.hash}`;
  return hasSaleCode(facts, payload.recipient) ? payload.recipient : (lastOwners(facts, to)[0] ?? payload.recipient);
}

/** For want of the device's run. The message's signature is not checked here: a preview shows a wrong one failing. */
function afterFirstMessage(terms: SaleTerms, message: Payload): SaleTerms | undefined {
  if (message.kind !== 'sale-activate') {
    const isIdle = message.kind === 'comment' ? message.text === 'deploy' : traitsOf(message).idle;
    return isIdle ? terms : undefined;
  }
  const { activation } = message;
  if ('jettonPrices' in activation) return { ...terms, ...activation, awaitsActivation: false };
  const jettonPrices = terms.jettonPrices.map(({ amount }) => ({ wallet: activation.jettonWallet, amount }));
  return { ...terms, jettonPrices, awaitsActivation: false };
}

/** The terms under which the contract at an NFT's destination will hold it. */
function termsFor(facts: TransferFacts, { payload }: DecodedMessage, contract: RawAddress): SaleTerms | undefined {
  const { accounts, salesAfter } = facts.evidence;
  const order = payload.kind === 'nft-transfer' && payload.forward.kind === 'sale-deploy' ? payload.forward : undefined;
  // Whoever knows the StateInit can deploy it first, and change it.
  const before = saleAt(facts, contract) ?? (accounts[contract]?.status === 'active' ? undefined : order?.deploys.sale);
  if (before?.kind === 'offer') return before;
  return salesAfter[contract] ?? (before && order ? afterFirstMessage(before, order.firstMessage) : before);
}

export function listingOf(facts: TransferFacts, message: DecodedMessage): Listing | undefined {
  const { payload } = message;
  const contract = destinationOf(facts, message);
  const terms = contract && termsFor(facts, message, contract);
  if (payload.kind !== 'nft-transfer' || !payload.recipient || !contract || !terms) return undefined;
  if (terms.nft !== message.to || terms.complete) return undefined;
  const isDirect = contract === payload.recipient;
  const needed = terms.kind === 'offer' ? terms.noticeValue : isDirect && terms.seller ? 0n : LISTING_NOTICE_VALUE;
  if (payload.forwardAmount < needed) return undefined;
  const owners = lastOwners(facts, message.to);
  const holder = terms.kind === 'offer' ? terms.buyer : contract;
  return {
    contract,
    terms,
    seller: terms.seller ?? (isDirect ? message.from : payload.recipient),
    identified: isDirect || contractAt(facts, payload.recipient)?.role === 'sale-deployer',
    arrives: owners.length > 0 ? owners.every((owner) => owner === holder) : undefined,
  };
}

/** A sale's terms once its seller's message has changed them. */
export function repricingOf(facts: TransferFacts, { payload, to }: DecodedMessage): FixedPriceTerms | undefined {
  const terms = saleAt(facts, to) ?? facts.evidence.salesAfter[to];
  if (payload.kind !== 'sale-change-price' || terms?.kind !== 'fixed-price') return undefined;
  const shared = priceWith(terms.shares, payload.price);
  const { price, fee = shared.fee, royalty = shared.royalty, jettonPrices } = payload;
  return { ...terms, price, fee, royalty, jettonPrices, awaitsActivation: false };
}

export function purchaseOf(facts: TransferFacts, message: DecodedMessage): FixedPriceTerms | undefined {
  const terms = facts.evidence.accounts[message.to]?.sale;
  return message.payload.kind === 'sale-buy' && terms?.kind === 'fixed-price' ? terms : undefined;
}

/** The auction that holds this message's coins as a bid. */
export function bidOf(facts: TransferFacts, { payload, to }: DecodedMessage): AuctionTerms | undefined {
  const terms = saleAt(facts, to);
  if (terms?.kind !== 'auction') return undefined;
  return payload.kind === 'auction-bid' || (payload.opcode === 0 && !terms.takesCommands) ? terms : undefined;
}

/** The offer that this message's coins make or raise, at its new price. */
export function offerOf(facts: TransferFacts, { payload, to, from, amount }: DecodedMessage): OfferTerms | undefined {
  const terms = saleAt(facts, to);
  if (terms?.kind !== 'offer') return undefined;
  const isRaised = payload.kind === 'comment' && terms.buyer === from;
  if (!terms.awaitsFunds && !isRaised) return undefined;
  return { ...terms, ...priceWith(terms.shares, terms.awaitsFunds ? amount : terms.price + amount) };
}

/** Each way to pay for the NFT. No `wallet`: in the coin. */
export function pricesOf(terms: SaleTerms): (Price & { wallet?: RawAddress })[] {
  const inJettons = terms.jettonPrices.map(({ wallet, amount }) => ({ ...priceWith(terms.shares, amount), wallet }));
  const { price, fee, royalty } = terms;
  return price > 0n || inJettons.length === 0 ? [{ price, fee, royalty }, ...inJettons] : inJettons;
}

export function proceedsOf({ price, fee, royalty }: Price): bigint {
  return price > fee + royalty ? price - fee - royalty : 0n;
}

/** Its marketplace is nobody, the user or Getgems. A deployer does not count: it passes on anyone's message. */
export function hasTrustedMarketplace({ ownNames, network }: TransferFacts, { marketplace }: SaleTerms): boolean {
  if (!marketplace || ownNames.has(marketplace)) return true;
  const known = knownAddress(marketplace, network);
  return known?.family === 'Getgems' && known.role !== 'sale-deployer';
}

export function canBeRedeployed(facts: TransferFacts, terms: FixedPriceTerms): boolean {
  return terms.redeployable && !hasTrustedMarketplace(facts, terms);
}

/** The sale that this message pays, in the coin or in a jetton. */
export function salePaidBy(facts: TransferFacts, message: DecodedMessage): FixedPriceTerms | undefined {
  const { payload } = message;
  if (payload.kind !== 'jetton-transfer') return purchaseOf(facts, message);
  const terms = facts.evidence.accounts[payload.recipient ?? '']?.sale;
  return terms?.kind === 'fixed-price' && terms.jettonPrices.length > 0 ? terms : undefined;
}

/** A bid for a name or a number, whose own contract runs the auction. */
export function isBidAtItem({ evidence }: TransferFacts, { payload, to }: DecodedMessage): boolean {
  return payload.kind === 'auction-bid' && evidence.roles[to] === 'item-at-auction';
}
