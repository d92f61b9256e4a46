import { msg, sentences, type Text, textKey, verbatim } from '../../i18n';
import { traitsOf } from '../../payloads';
import { TONSTAKERS_POOL } from '../../registry';
import type { RawAddress } from '../../ton';
import { bottomLineOf, issuerOf, type MessageLine } from '../bottom-line';
import { amountText, assetText, coinText, nftView } from '../facts/asset-names';
import { instructionOf, recipientOf } from '../facts/messages';
import { contractParty } from '../facts/parties';
import { priceAmount } from '../facts/price-amount';
import { bidOf, isBidAtItem, listingOf, offerOf, pricesOf, proceedsOf } from '../facts/sales';
import { isIdentified } from '../facts/trades';
import { contractAt, isStranger, type TransferFacts } from '../facts/transfer';
import { trustIn } from '../facts/trust';
import { vouchingMaster } from '../facts/verification';
import { ASSETS_IN_A_SENTENCE, ROUND_COINS } from '../policy';

interface Proceeds {
  /** The sale's wallet for the jetton that it is priced in. */
  wallet?: RawAddress;
  amount: bigint;
  isAuction: boolean;
}

function proceedsIn(facts: TransferFacts, { message }: MessageLine): Proceeds[] {
  const { payload } = message;
  if (payload.kind === 'auction-start') {
    return payload.beneficiary === facts.wallet ? [{ amount: payload.minBid, isAuction: true }] : [];
  }
  const listing = listingOf(facts, message);
  const [way] = listing ? pricesOf(listing.terms) : [];
  if (
    !listing ||
    !way ||
    listing.arrives === false ||
    listing.seller !== facts.wallet ||
    listing.terms.kind === 'offer'
  )
    return [];
  return [{ wallet: way.wallet, amount: proceedsOf(way), isAuction: listing.terms.kind === 'auction' }];
}

/** What all the listings pay, by currency. */
function listingsText(facts: TransferFacts, lines: MessageLine[]): Text | undefined {
  const listings = lines.flatMap((line) => proceedsIn(facts, line));
  const totals = new Map<string | undefined, Proceeds>();
  for (const proceeds of listings) {
    const currency = proceeds.wallet && (vouchingMaster(facts, proceeds.wallet) ?? proceeds.wallet);
    totals.set(currency, { ...proceeds, amount: proceeds.amount + (totals.get(currency)?.amount ?? 0n) });
  }
  const amounts = [...totals.values()].map(({ wallet, amount }) => amountText(priceAmount(facts, wallet, amount)));
  if (amounts.length === 0) return undefined;
  const amount = amounts.reduce((first, rest) => msg('review.list', { first, rest }));
  if (listings.length > 1) return msg('review.later.listings', { amount, count: listings.length });
  return listings[0]?.isAuction ? msg('review.later.auction', { amount }) : msg('review.later.sale', { amount });
}

function heldBy(facts: TransferFacts, holder: RawAddress): Text {
  const { label, address } = contractParty(facts, holder);
  return msg('review.later.held', { holder: label ?? address });
}

/** Tonstakers gives a receipt for what it pays when the round ends, at the rate then. */
function receiptText(facts: TransferFacts, { message: { payload }, expected }: MessageLine): Text | undefined {
  const { vouched, stakingRate } = facts.evidence;
  if (!expected.some((got) => got.asset.kind === 'nft' && vouched[issuerOf(facts, got) ?? ''])) return undefined;
  if (payload.kind !== 'jetton-burn' || !stakingRate) return heldBy(facts, TONSTAKERS_POOL);
  const coins = (payload.amount * stakingRate.coins) / stakingRate.tokens;
  return msg('review.later.round', { amount: coinText(coins - (coins % ROUND_COINS)) });
}

function waitsIn(facts: TransferFacts, line: MessageLine): Text[] {
  const { message, expected } = line;
  const receipt = receiptText(facts, line);
  if (receipt) return [receipt];
  if (expected.length > 0 || !bottomLineOf(facts).previewed) return [];
  const terms = bidOf(facts, message) ?? offerOf(facts, message);
  const item = terms?.nft ?? (isBidAtItem(facts, message) ? message.to : undefined);
  if (item) {
    const nft = assetText(nftView(facts, item));
    return [
      terms?.kind === 'offer' ? msg('review.later.offer', { nft }) : msg('review.later.bid', { nft }),
      heldBy(facts, message.to),
    ];
  }
  const [instruction, holder] = [instructionOf(message), recipientOf(message)];
  const isForOther =
    'recipient' in instruction && instruction.recipient && isStranger(facts, message, instruction.recipient);
  if (!holder || isForOther || !isIdentified(facts, message)) return [];
  if (instruction.kind === 'unstake') return [msg('review.later.released')];
  const { purpose } = traitsOf(instruction);
  const isDeposit =
    purpose === 'order'
      ? instruction.kind !== 'swap'
      : purpose === 'paid-work' && contractAt(facts, holder)?.role === 'lending';
  if (!isDeposit) return [];
  return [heldBy(facts, holder), ...(trustIn(facts, holder) === 'open' ? [msg('review.later.unvouched')] : [])];
}

/** Where things are held while nothing comes back, and what they bring if someone else acts. */
export function laterText(facts: TransferFacts): Text | undefined {
  const { lines } = bottomLineOf(facts);
  const all = [listingsText(facts, lines) ?? [], lines.flatMap((line) => waitsIn(facts, line))].flat();
  const texts = [...new Map(all.map((text) => [textKey(text), text])).values()];
  const shown = texts.slice(0, ASSETS_IN_A_SENTENCE);
  const more = texts.length > shown.length ? [msg('review.later.several')] : [];
  return texts.length > 1 ? sentences([...shown, ...more].map((text) => verbatim({ asSentence: text }))) : texts[0];
}
