import { msg, type Text } from '../../i18n';
import { leastWinningBid, type PayloadOf, type SaleTerms } from '../../payloads';
import { knownAddress } from '../../registry';
import { COIN_DECIMALS, type RawAddress } from '../../ton';
import { worthOf } from '../bottom-line';
import { amountText, coinText } from '../facts/asset-names';
import { type Leg, roleOf } from '../facts/messages';
import { partyAt } from '../facts/parties';
import { priceAmount } from '../facts/price-amount';
import {
  bidOf,
  hasSaleCode,
  type Listing,
  listingOf,
  offerOf,
  pricesOf,
  proceedsOf,
  repricingOf,
  saleAt,
} from '../facts/sales';
import { contractAt, isStranger, type Scene } from '../facts/transfer';
import { firstOf, type TransferRule } from './rule';

type Way = ReturnType<typeof pricesOf>[number];

/** Less than a hundredth of a whole coin or token. */
const isNominal = (amount: bigint, decimals: number): boolean => amount * 100n < 10n ** BigInt(decimals);

/** What is missing may still arrive, until the review has ended. */
const onceEnded = ({ evidence }: Scene, text: Text): Text | undefined => (evidence.complete ? text : undefined);

function worthOfPrice(scene: Scene, { wallet, price }: Way): number | undefined {
  return worthOf(scene, { asset: wallet ? { kind: 'jetton', wallet } : { kind: 'coin' }, amount: price });
}

/** Without exchange rates, a hundredth of the number is taken to be too little. */
function undercuts(scene: Scene, way: Way, first: Way): boolean {
  const [worth, asked] = [worthOfPrice(scene, way), worthOfPrice(scene, first)];
  if (worth !== undefined && asked !== undefined) return worth * 2 < asked;
  const [low, high] = [priceAmount(scene, way.wallet, way.price), priceAmount(scene, first.wallet, first.price)];
  return low.value * 10n ** BigInt(high.decimals) * 100n < high.value * 10n ** BigInt(low.decimals);
}

function faultInPrice(scene: Scene, contract: RawAddress, way: Way, first: Way): Text | undefined {
  if (way.price === 0n) return msg('finding.sale.free');
  const claim = way.wallet ? scene.evidence.jettonWallets[way.wallet] : undefined;
  const amount = priceAmount(scene, way.wallet, way.price);
  if (way.wallet && (claim?.data?.owner !== contract || !amount.symbol)) {
    return onceEnded(scene, msg('finding.sale.unknownToken'));
  }
  if (isNominal(amount.value, amount.decimals) || undercuts(scene, way, first)) {
    return msg('finding.sale.cheap', { price: amountText(amount) });
  }
  if (proceedsOf(way) * 2n >= way.price) return undefined;
  const left = amountText(priceAmount(scene, way.wallet, proceedsOf(way)));
  return msg('finding.sale.skimmed', { price: amountText(amount), left });
}

function faultInPrices(scene: Scene, contract: RawAddress, terms: SaleTerms): Text | undefined {
  const ways = pricesOf(terms);
  return firstOf(ways, (way) => faultInPrice(scene, contract, way, ways[0] ?? way));
}

/** Only a sale's marketplace can use its key. A deployer does not count: it passes on anyone's message. */
function keyIsInSafeHands(scene: Scene, leg: Leg, { kind, marketplace }: SaleTerms): boolean {
  if (kind !== 'fixed-price') return false;
  if (!marketplace || !isStranger(scene, leg, marketplace)) return true;
  const known = knownAddress(marketplace, scene.network);
  return known?.family === 'Getgems' && known.role !== 'sale-deployer';
}

function faultInListing(scene: Scene, leg: Leg, listing: Listing): Text | undefined {
  const { contract, terms, identified, arrives } = listing;
  const { accounts, salesAfter } = scene.evidence;
  const isDirect = leg.payload.kind === 'nft-transfer' && leg.payload.recipient === contract;
  if (terms.kind === 'offer' && (terms.awaitsFunds || (accounts[contract]?.balance ?? 0n) < terms.price)) {
    return msg('finding.sale.unfunded');
  }
  if (terms.kind === 'auction' && terms.lastBid > 0n) return msg('finding.sale.hasBid');
  if (terms.awaitsActivation && !keyIsInSafeHands(scene, leg, terms)) return msg('finding.sale.changeable');
  if (terms.kind !== 'offer' && !terms.seller && (!isDirect || salesAfter[contract])) {
    return msg('finding.sale.noSeller');
  }
  const isRefused = scene.run?.effects.failures.some(({ account }) => account === leg.to || account === leg.from);
  if (!isDirect && !isRefused) {
    if (arrives === false) return msg('finding.sale.staysOnTheWay');
    const failed = scene.run?.effects.failures.some(({ account }) => account === contract);
    const isUnproven = arrives === undefined || (failed && !salesAfter[contract]);
    if (isUnproven)
      return identified ? onceEnded(scene, msg('finding.sale.unread')) : msg('finding.sale.staysOnTheWay');
  }
  return faultInPrices(scene, contract, terms);
}

/** An NFT that goes towards a sale, but is no listing. A readable sale that is the recipient has a finding of its own. */
function isStranded(scene: Scene, { recipient, forward }: PayloadOf<'nft-transfer'>): boolean {
  if (!recipient || saleAt(scene, recipient)) return false;
  const isDeployer = contractAt(scene, recipient)?.role === 'sale-deployer';
  return forward.kind === 'sale-deploy' || isDeployer || hasSaleCode(scene, recipient);
}

function faultInOffer(scene: Scene, leg: Leg): Text | undefined {
  const terms = saleAt(scene, leg.to);
  const isMade = terms?.kind === 'offer' && (terms.awaitsFunds || scene.deployments.has(leg.to));
  if (!isMade) return undefined;
  if (isStranger(scene, leg, terms.buyer)) {
    return msg('finding.sale.foreignBuyer', { address: partyAt(scene, terms.buyer).address });
  }
  return terms.complete || !offerOf(scene, leg) ? msg('finding.sale.closedOffer') : undefined;
}

/** An auction takes bids, and pays its seller, whether or not it holds the NFT. */
function faultInBid(scene: Scene, leg: Leg): Text | undefined {
  const { payload } = leg;
  const contract = payload.kind === 'jetton-transfer' ? payload.recipient : bidOf(scene, leg) && leg.to;
  const terms = contract ? saleAt(scene, contract) : undefined;
  if (terms?.kind !== 'auction' || terms.complete) return undefined;
  const claim = scene.evidence.nfts[terms.nft];
  if (!claim || claim.verdict === 'unchecked') return onceEnded(scene, msg('finding.sale.unread'));
  return claim.data?.owner === contract ? undefined : msg('finding.sale.notHeld');
}

/** Coins, or an order, for a contract with a sale's code. */
function faultInCall(scene: Scene, leg: Leg): Text | undefined {
  const { payload, to } = leg;
  const repriced = repricingOf(scene, leg);
  const terms = saleAt(scene, to);
  if (repriced) {
    const isSlashed = repriced.price > 0n && repriced.price * 100n < (terms?.price ?? 0n);
    if (isSlashed) return msg('finding.sale.cheap', { price: coinText(repriced.price) });
    return faultInPrices(scene, to, repriced);
  }
  const isContract =
    scene.evidence.accounts[to]?.status === 'active' && roleOf(to, scene.network, scene.evidence) !== 'wallet';
  if (!terms) {
    const isAboutTerms = hasSaleCode(scene, to) || (payload.kind === 'sale-change-price' && isContract);
    return isAboutTerms ? onceEnded(scene, msg('finding.sale.unread')) : undefined;
  }
  // A contract reads only the start of a body, so a price change may hide in one that is not read whole.
  const isOwn = [terms.seller, terms.marketplace].includes(leg.from);
  if (isOwn && /^(unknown|call)$/.test(payload.kind)) return msg('finding.sale.unreadChange');
  if (isOwn && payload.kind === 'sale-activate') {
    const activated = scene.evidence.salesAfter[to];
    return activated ? faultInPrices(scene, to, activated) : onceEnded(scene, msg('finding.sale.unread'));
  }
  return faultInOffer(scene, leg);
}

function faultIn(scene: Scene, leg: Leg): Text | undefined {
  const { payload } = leg;
  if (payload.kind === 'auction-start') {
    if (!payload.beneficiary) return msg('finding.sale.noSeller');
    const least = leastWinningBid(payload);
    return isNominal(least, COIN_DECIMALS) ? msg('finding.sale.cheap', { price: coinText(least) }) : undefined;
  }
  if (payload.kind !== 'nft-transfer') return faultInBid(scene, leg) ?? faultInCall(scene, leg);
  const listing = listingOf(scene, leg);
  if (listing) return faultInListing(scene, leg, listing);
  return isStranded(scene, payload) ? onceEnded(scene, msg('finding.sale.unread')) : undefined;
}

export const unsafeSale: TransferRule = {
  id: 'unsafe-sale',
  level: 'danger',
  check(scene) {
    const text = firstOf(scene.allLegs, (leg) => faultIn(scene, leg));
    return text && { text };
  },
};
