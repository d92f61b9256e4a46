import { msg, type Text } from '../../i18n';
import { leastWinningBid, type PayloadOf, type SaleTerms } from '../../payloads';
import { COIN_DECIMALS, type RawAddress, sum } from '../../ton';
import { coinStake, partOf, ratioOf, worthOf } from '../bottom-line';
import { amountText, coinText } from '../facts/asset-names';
import { type DecodedMessage, roleOf } from '../facts/messages';
import { partyAt } from '../facts/parties';
import { priceAmount } from '../facts/price-amount';
import {
  bidOf,
  hasSaleCode,
  hasTrustedMarketplace,
  type Listing,
  listingOf,
  offerOf,
  pricesOf,
  proceedsOf,
  purchaseOf,
  repricingOf,
  saleAt,
} from '../facts/sales';
import { contractAt, isStranger, type TransferFacts } from '../facts/transfer';
import { LIKE_WORTH, levelOfRisk, NOMINAL_PRICE, OFFER_SHORTFALL } from '../policy';
import { firstOf, type TransferRule } from './rule';

type Way = ReturnType<typeof pricesOf>[number];

const isNominal = (amount: bigint, decimals: number): boolean =>
  ratioOf(amount, 10n ** BigInt(decimals)) < NOMINAL_PRICE;

/** What is missing may still arrive, until the review has ended. */
const onceEnded = ({ evidence }: TransferFacts, text: Text): Text | undefined => (evidence.complete ? text : undefined);

function worthOfPrice(facts: TransferFacts, { wallet, price }: Way): number | undefined {
  return worthOf(facts, { asset: wallet ? { kind: 'jetton', wallet } : { kind: 'coin' }, amount: price });
}

/** Without exchange rates, only the numbers can be compared. */
function undercuts(facts: TransferFacts, way: Way, first: Way): boolean {
  const [worth, asked] = [worthOfPrice(facts, way), worthOfPrice(facts, first)];
  if (worth !== undefined && asked !== undefined) return worth < asked * LIKE_WORTH;
  const [low, high] = [priceAmount(facts, way.wallet, way.price), priceAmount(facts, first.wallet, first.price)];
  return ratioOf(low.value * 10n ** BigInt(high.decimals), high.value * 10n ** BigInt(low.decimals)) < NOMINAL_PRICE;
}

function faultInPrice(facts: TransferFacts, contract: RawAddress, way: Way, first: Way): Text | undefined {
  if (way.price === 0n) return msg('finding.sale.free');
  const claim = way.wallet ? facts.evidence.jettonWallets[way.wallet] : undefined;
  const amount = priceAmount(facts, way.wallet, way.price);
  if (way.wallet && (claim?.data?.owner !== contract || !amount.symbol)) {
    return onceEnded(facts, msg('finding.sale.unknownToken'));
  }
  if (isNominal(amount.value, amount.decimals) || undercuts(facts, way, first)) {
    return msg('finding.sale.cheap', { price: amountText(amount) });
  }
  if (proceedsOf(way) >= partOf(way.price, LIKE_WORTH)) return undefined;
  const left = amountText(priceAmount(facts, way.wallet, proceedsOf(way)));
  return msg('finding.sale.skimmed', { price: amountText(amount), left });
}

function faultInPrices(facts: TransferFacts, contract: RawAddress, terms: SaleTerms): Text | undefined {
  const ways = pricesOf(terms);
  return firstOf(ways, (way) => faultInPrice(facts, contract, way, ways[0] ?? way));
}

function faultInListing(facts: TransferFacts, message: DecodedMessage, listing: Listing): Text | undefined {
  const { contract, terms, identified, arrives } = listing;
  const { accounts, salesAfter } = facts.evidence;
  const isDirect = message.payload.kind === 'nft-transfer' && message.payload.recipient === contract;
  if (
    terms.kind === 'offer' &&
    (terms.awaitsFunds || (accounts[contract]?.balance ?? 0n) + OFFER_SHORTFALL < terms.price)
  ) {
    return msg('finding.sale.unfunded');
  }
  if (terms.kind === 'auction' && terms.lastBid > 0n) return msg('finding.sale.hasBid');
  // Only a sale's marketplace can use its key.
  if (terms.awaitsActivation && !(terms.kind === 'fixed-price' && hasTrustedMarketplace(facts, terms)))
    return msg('finding.sale.changeable');
  if (terms.kind !== 'offer' && !terms.seller && (!isDirect || salesAfter[contract])) {
    return msg('finding.sale.noSeller');
  }
  const isRefused = facts.run?.effects.failures.some(
    ({ account }) => account === message.to || account === message.from,
  );
  if (!isDirect && !isRefused) {
    if (arrives === false) return msg('finding.sale.staysOnTheWay');
    const failed = facts.run?.effects.failures.some(({ account }) => account === contract);
    const isUnproven = arrives === undefined || (failed && !salesAfter[contract]);
    if (isUnproven)
      return identified ? onceEnded(facts, msg('finding.sale.unread')) : msg('finding.sale.staysOnTheWay');
  }
  return faultInPrices(facts, contract, terms);
}

/** An NFT that goes towards a sale, but is no listing. A readable sale that is the recipient has a finding of its own. */
function isStranded(facts: TransferFacts, { recipient, forward }: PayloadOf<'nft-transfer'>): boolean {
  if (!recipient || saleAt(facts, recipient)) return false;
  const isDeployer = contractAt(facts, recipient)?.role === 'sale-deployer';
  return forward.kind === 'sale-deploy' || isDeployer || hasSaleCode(facts, recipient);
}

function faultInOffer(facts: TransferFacts, message: DecodedMessage): Text | undefined {
  const terms = saleAt(facts, message.to);
  const isMade = terms?.kind === 'offer' && (terms.awaitsFunds || facts.deployments.has(message.to));
  if (!isMade) return undefined;
  if (isStranger(facts, message, terms.buyer)) {
    return msg('finding.sale.foreignBuyer', { address: partyAt(facts, terms.buyer).address });
  }
  return terms.complete || !offerOf(facts, message) ? msg('finding.sale.closedOffer') : undefined;
}

/** An auction takes bids, and pays its seller, whether or not it holds the NFT. */
function faultInBid(facts: TransferFacts, message: DecodedMessage): Text | undefined {
  const { payload } = message;
  const contract = payload.kind === 'jetton-transfer' ? payload.recipient : bidOf(facts, message) && message.to;
  const terms = contract ? saleAt(facts, contract) : undefined;
  if (terms?.kind !== 'auction' || terms.complete) return undefined;
  const claim = facts.evidence.nfts[terms.nft];
  if (!claim || claim.verdict === 'unchecked') return onceEnded(facts, msg('finding.sale.unread'));
  return claim.data?.owner === contract ? undefined : msg('finding.sale.notHeld');
}

/** Coins, or an order, for a contract with a sale's code. */
function faultInCall(facts: TransferFacts, message: DecodedMessage): Text | undefined {
  const { payload, to } = message;
  const repriced = repricingOf(facts, message);
  const terms = saleAt(facts, to);
  if (repriced) {
    const isSlashed = repriced.price > 0n && ratioOf(repriced.price, terms?.price ?? 0n) < NOMINAL_PRICE;
    if (isSlashed) return msg('finding.sale.cheap', { price: coinText(repriced.price) });
    return faultInPrices(facts, to, repriced);
  }
  const isContract =
    facts.evidence.accounts[to]?.status === 'active' && roleOf(to, facts.network, facts.evidence) !== 'wallet';
  if (!terms) {
    const isAboutTerms = hasSaleCode(facts, to) || (payload.kind === 'sale-change-price' && isContract);
    return isAboutTerms ? onceEnded(facts, msg('finding.sale.unread')) : undefined;
  }
  // A contract reads only the start of a body, so a price change may hide in one that is not read whole.
  const isOwn = [terms.seller, terms.marketplace].includes(message.from);
  if (isOwn && (payload.kind === 'unknown' || payload.kind === 'call')) return msg('finding.sale.unreadChange');
  if (isOwn && payload.kind === 'sale-activate') {
    const activated = facts.evidence.salesAfter[to];
    return activated ? faultInPrices(facts, to, activated) : onceEnded(facts, msg('finding.sale.unread'));
  }
  return faultInOffer(facts, message);
}

function faultIn(facts: TransferFacts, message: DecodedMessage): Text | undefined {
  const { payload } = message;
  if (payload.kind === 'auction-start') {
    if (!payload.beneficiary) return msg('finding.sale.noSeller');
    const least = leastWinningBid(payload);
    return isNominal(least, COIN_DECIMALS) ? msg('finding.sale.cheap', { price: coinText(least) }) : undefined;
  }
  if (payload.kind !== 'nft-transfer') return faultInBid(facts, message) ?? faultInCall(facts, message);
  const listing = listingOf(facts, message);
  if (listing) return faultInListing(facts, message, listing);
  return isStranded(facts, payload) ? onceEnded(facts, msg('finding.sale.unread')) : undefined;
}

export const unsafeSale: TransferRule = {
  id: 'unsafe-sale',
  advice: msg('advice.sale'),
  check(facts) {
    const text = firstOf(facts.allMessages, (message) => faultIn(facts, message));
    if (text) return { text };
    // A sale that has closed meanwhile refuses the coins, and keeps those that cannot bounce.
    const unbounceable = facts.messages.filter((message) => !message.bounce && purchaseOf(facts, message));
    const level = levelOfRisk(coinStake(facts, sum(unbounceable.map(({ amount }) => amount))));
    return level && { level, text: msg('finding.sale.noBounce') };
  },
};
