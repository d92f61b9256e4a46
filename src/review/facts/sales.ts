import {
  type AuctionTerms,
  type FixedPriceTerms,
  hasSaleTerms,
  type OfferTerms,
  type Payload,
  type Price,
  priceWith,
  type SaleTerms,
} from '../../payloads';
import { lastOwnerIn } from '../../preview';
import type { RawAddress } from '../../ton';
import { previewRuns } from './evidence';
import type { Leg } from './messages';
import { contractAt, type Scene } from './transfer';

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

// With less, the sale contract runs out of gas before it records who sent the NFT.
const LISTING_NOTICE_VALUE = 2_000_000n;

/** The terms that the request finds, or deploys. */
export function saleAt(scene: Scene, address: RawAddress): SaleTerms | undefined {
  return scene.evidence.accounts[address]?.sale ?? scene.deployments.get(address)?.sale;
}

/** Whatever its storage holds. */
export function hasSaleCode(scene: Scene, address: RawAddress): boolean {
  return hasSaleTerms(scene.evidence.accounts[address]?.codeHash ?? scene.deployments.get(address)?.codeHash);
}

function lastOwners({ evidence }: Scene, item: RawAddress): (RawAddress | undefined)[] {
  return previewRuns(evidence)
    .filter(({ partial }) => !partial)
    .map(({ trace }) => lastOwnerIn(trace, item));
}

/** Where an NFT is bound: the sale that a deployer is told to make, or whoever the previews leave it with. */
export function destinationOf(scene: Scene, { payload, to }: Leg): RawAddress | undefined {
  if (payload.kind !== 'nft-transfer' || !payload.recipient) return undefined;
  if (payload.forward.kind === 'sale-deploy') return `0:${payload.forward.deploys.hash}`;
  return hasSaleCode(scene, payload.recipient) ? payload.recipient : (lastOwners(scene, to)[0] ?? payload.recipient);
}

/** For want of the device's run. The message's signature is not checked here: a preview shows a wrong one failing. */
function afterFirstMessage(terms: SaleTerms, message: Payload): SaleTerms | undefined {
  if (message.kind !== 'sale-activate') {
    const isIdle =
      message.kind === 'comment' ? message.text === 'deploy' : /^(empty|deploy|top-up)$/.test(message.kind);
    return isIdle ? terms : undefined;
  }
  const { activation } = message;
  if ('jettonPrices' in activation) return { ...terms, ...activation, awaitsActivation: false };
  const jettonPrices = terms.jettonPrices.map(({ amount }) => ({ wallet: activation.jettonWallet, amount }));
  return { ...terms, jettonPrices, awaitsActivation: false };
}

/** The terms under which the contract at an NFT's destination will hold it. */
function termsFor(scene: Scene, { payload }: Leg, contract: RawAddress): SaleTerms | undefined {
  const { accounts, salesAfter } = scene.evidence;
  const order = payload.kind === 'nft-transfer' && payload.forward.kind === 'sale-deploy' ? payload.forward : undefined;
  // Whoever knows the StateInit can deploy it first, and change it.
  const before = saleAt(scene, contract) ?? (accounts[contract]?.status === 'active' ? undefined : order?.deploys.sale);
  if (before?.kind === 'offer') return before;
  return salesAfter[contract] ?? (before && order ? afterFirstMessage(before, order.firstMessage) : before);
}

export function listingOf(scene: Scene, leg: Leg): Listing | undefined {
  const { payload } = leg;
  const contract = destinationOf(scene, leg);
  const terms = contract && termsFor(scene, leg, contract);
  if (payload.kind !== 'nft-transfer' || !payload.recipient || !contract || !terms) return undefined;
  if (terms.nft !== leg.to || terms.complete) return undefined;
  const isDirect = contract === payload.recipient;
  const needed = terms.kind === 'offer' ? terms.noticeValue : isDirect && terms.seller ? 0n : LISTING_NOTICE_VALUE;
  if (payload.forwardAmount < needed) return undefined;
  const owners = lastOwners(scene, leg.to);
  const holder = terms.kind === 'offer' ? terms.buyer : contract;
  return {
    contract,
    terms,
    seller: terms.seller ?? (isDirect ? leg.from : payload.recipient),
    identified: isDirect || contractAt(scene, payload.recipient)?.role === 'sale-deployer',
    arrives: owners.length > 0 ? owners.every((owner) => owner === holder) : undefined,
  };
}

/** A sale's terms once its seller's message has changed them. */
export function repricingOf(scene: Scene, { payload, to }: Leg): FixedPriceTerms | undefined {
  const terms = saleAt(scene, to) ?? scene.evidence.salesAfter[to];
  if (payload.kind !== 'sale-change-price' || terms?.kind !== 'fixed-price') return undefined;
  const shared = priceWith(terms.shares, payload.price);
  const { price, fee = shared.fee, royalty = shared.royalty, jettonPrices } = payload;
  return { ...terms, price, fee, royalty, jettonPrices, awaitsActivation: false };
}

export function purchaseOf(scene: Scene, leg: Leg): FixedPriceTerms | undefined {
  const terms = scene.evidence.accounts[leg.to]?.sale;
  return leg.payload.kind === 'sale-buy' && terms?.kind === 'fixed-price' ? terms : undefined;
}

/** The auction that holds this message's coins as a bid. */
export function bidOf(scene: Scene, { payload, to }: Leg): AuctionTerms | undefined {
  const terms = saleAt(scene, to);
  if (terms?.kind !== 'auction') return undefined;
  return payload.kind === 'auction-bid' || (payload.opcode === 0 && !terms.takesCommands) ? terms : undefined;
}

/** The offer that this message's coins make or raise, at its new price. */
export function offerOf(scene: Scene, { payload, to, from, amount }: Leg): OfferTerms | undefined {
  const terms = saleAt(scene, to);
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
