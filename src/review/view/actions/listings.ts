import { msg, type Text } from '../../../i18n';
import type { PayloadOf, SaleTerms } from '../../../payloads';
import type { RawAddress } from '../../../ton';
import { bottomLineOf, coinsAmong } from '../../bottom-line';
import { amountText, assetText, coinText, nftView } from '../../facts/asset-names';
import { type DecodedMessage, recipientOf } from '../../facts/messages';
import { partyAt, recipientParty } from '../../facts/parties';
import { priceAmount } from '../../facts/price-amount';
import { type Listing, pricesOf, proceedsOf, purchaseOf, repricingOf, saleAt } from '../../facts/sales';
import type { TransferFacts } from '../../facts/transfer';
import { GAS_ALLOWANCE } from '../../policy';
import type { Row } from '../review';
import { amountRow, coinRow, partyRow, textRow } from '../rows';
import { claimed, command, handover, payment, type Summary, sendingFirst } from './summary';

export function sellerRows(facts: TransferFacts, seller: RawAddress | undefined): Row[] {
  return partyRow(msg('action.seller'), seller && seller !== facts.wallet ? partyAt(facts, seller) : undefined);
}

/** Rounded, so that no clock's error matters. */
export function durationText(seconds: number): Text {
  if (seconds < 3600) return msg('action.sale.underAnHour');
  const hours = Math.round(seconds / 3600);
  return hours < 48
    ? msg('action.hours', { count: hours })
    : msg('action.sale.days', { count: Math.round(hours / 24) });
}

export function timeLeftRows({ evidence: { now } }: TransferFacts, endsAt: number): Row[] {
  if (now === undefined) return [];
  return textRow(msg('action.sale.timeLeft'), endsAt > now ? durationText(endsAt - now) : msg('action.sale.ended'));
}

/** "20 GRAM or 60 USD₮". */
function priceText(facts: TransferFacts, terms: SaleTerms): Text {
  const prices = pricesOf(terms).map(({ wallet, price }) => amountText(priceAmount(facts, wallet, price)));
  return prices.reduce((first, second) => msg('action.sale.either', { first, second }));
}

function proceedsLabel({ kind }: SaleTerms, isOwn: boolean): Text {
  if (!isOwn) return msg('action.sellerGets');
  if (kind === 'offer') return msg('action.sale.youGet');
  return kind === 'auction' ? msg('action.sale.youGetAtLeast') : msg('action.youGetWhenSold');
}

export function termsRows(facts: TransferFacts, terms: SaleTerms, seller: RawAddress | undefined): Row[] {
  const [first, ...others] = pricesOf(terms);
  const row = (label: Text, value?: bigint, wallet = first?.wallet): Row[] =>
    amountRow(label, value === undefined ? undefined : priceAmount(facts, wallet, value));
  const auction = terms.kind === 'auction' ? terms : undefined;
  return [
    ...row(auction ? msg('action.lowestBid') : msg('action.price'), first?.price),
    ...row(msg('action.marketplaceFee'), first?.fee),
    ...row(msg('action.royalty'), first?.royalty),
    ...row(proceedsLabel(terms, seller === facts.wallet), first && proceedsOf(first)),
    ...sellerRows(facts, seller),
    ...others.flatMap(({ price, wallet }) => row(msg('action.sale.alsoSoldFor'), price, wallet)),
    ...row(msg('action.buyNow'), auction?.maxBid || undefined),
    ...(auction ? timeLeftRows(facts, auction.endsAt) : []),
  ];
}

export function payeeRows(facts: TransferFacts, { feeTo, royaltyTo, marketplace }: SaleTerms): Row[] {
  const party = (address: RawAddress | undefined) => (address ? partyAt(facts, address) : undefined);
  return [
    ...partyRow(msg('action.marketplace'), party(marketplace)),
    ...partyRow(msg('action.feeGoesTo'), party(feeTo)),
    ...partyRow(msg('action.royaltyGoesTo'), party(royaltyTo)),
  ];
}

export function listingSummary(facts: TransferFacts, message: DecodedMessage, listing: Listing): Summary {
  const { contract, terms, seller, identified, arrives } = listing;
  const price = priceText(facts, terms);
  const isListing = identified ? arrives !== false || recipientOf(message) === contract : arrives;
  function headline(nft: Text): Text {
    if (!isListing) return msg('action.sendLikeListing', { nft });
    if (terms.kind === 'offer') return msg('action.sale.sell', { nft, price });
    return terms.kind === 'auction' ? msg('action.sale.auction', { nft, price }) : msg('action.list', { nft, price });
  }
  const buyer = partyRow(msg('action.sale.buyer'), terms.kind === 'offer' ? partyAt(facts, terms.buyer) : undefined);
  const summary = handover(message, nftView(facts, message.to), headline, [
    ...termsRows(facts, terms, seller),
    ...buyer,
  ]);
  return { ...summary, recipient: recipientParty(facts, message) };
}

function repricingSummary(facts: TransferFacts, message: DecodedMessage, asked: bigint): Summary {
  const terms = repricingOf(facts, message);
  const asset = terms && nftView(facts, terms.nft);
  const nft = asset ? assetText(asset) : msg('action.anNft');
  const headline = msg('action.changePrice', { nft, price: terms ? priceText(facts, terms) : coinText(asked) });
  return command(facts, message, claimed(headline, !!terms), terms ? termsRows(facts, terms, terms.seller) : [], asset);
}

function cancellationSummary(facts: TransferFacts, message: DecodedMessage): Summary {
  const terms = saleAt(facts, message.to);
  const asset = terms && nftView(facts, terms.nft);
  const nft = asset ? assetText(asset) : msg('action.anNft');
  const headline =
    terms?.kind === 'offer' ? msg('action.sale.cancelOffer', { nft }) : msg('action.cancelSale', { nft });
  return command(facts, message, claimed(headline, !!terms), [], asset);
}

function purchaseSummary(facts: TransferFacts, message: DecodedMessage): Summary {
  const terms = purchaseOf(facts, message);
  if (!terms) return payment(facts, message, (value) => msg('action.sendLikePurchase', { value }));
  const asset = nftView(facts, terms.nft);
  const rows = [
    ...coinRow(msg('action.sentWithChange'), message.amount),
    ...coinRow(msg('action.feeInPrice'), terms.fee),
    ...coinRow(msg('action.royaltyInPrice'), terms.royalty),
    ...sellerRows(facts, terms.seller),
  ];
  const buy = msg('action.buy', { nft: assetText(asset), price: coinText(terms.price) });
  // Beyond the usual margin, the price is not what may be paid.
  const attached = bottomLineOf(facts).lines[message.index]?.gives.filter(({ as }) => as === 'attached') ?? [];
  const isOverpaid = coinsAmong(attached) > GAS_ALLOWANCE;
  return { ...payment(facts, message, () => (isOverpaid ? sendingFirst(message, buy) : buy), rows), asset };
}

export function saleSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  payload: PayloadOf<'sale-buy' | 'sale-cancel' | 'sale-change-price'>,
): Summary {
  if (payload.kind === 'sale-change-price') return repricingSummary(facts, message, payload.price);
  return payload.kind === 'sale-cancel' ? cancellationSummary(facts, message) : purchaseSummary(facts, message);
}
