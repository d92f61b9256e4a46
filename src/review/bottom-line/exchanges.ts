import { instructionOf } from '../facts/messages';
import { listingOf, pricesOf, proceedsOf } from '../facts/sales';
import { isOwnOrder, tradeOf } from '../facts/trades';
import { isStranger, oncePerTransfer, type TransferFacts } from '../facts/transfer';
import { REAL_PROCEEDS } from '../policy';
import { bottomLineOf, lineOf } from './bottom-line';
import { inputOf } from './prices';
import type { Given, MessageLine } from './types';
import { isKnownAsset, isKnownIssuer, isOfLikeWorth } from './worth';

// What a message's two sides come to, for the measure of loss.

export const givesToken = ({ gives }: MessageLine): boolean => gives.some(({ asset }) => asset.kind !== 'coin');

/** Nothing is known to come back yet, but a preview may still show it. */
export function awaitsPreview(facts: TransferFacts): boolean {
  return !facts.evidence.complete && !bottomLineOf(facts).previewed;
}

const depositsUnknownToken = oncePerTransfer((facts) =>
  bottomLineOf(facts).lines.some(
    (line) =>
      instructionOf(line.message).kind === 'liquidity-deposit' &&
      !inputOf(line).every((given) => isKnownAsset(facts, given)),
  ),
);

/** Whoever can make a pool's other token can sell it into the pool, and take all that was put beside it. */
export function isPooledWithUnknown(facts: TransferFacts, { message }: MessageLine): boolean {
  const order = instructionOf(message);
  if (order.kind !== 'liquidity-deposit' || !facts.evidence.complete) return false;
  return order.pair ? !order.pair.every((asset) => isKnownIssuer(facts, asset)) : depositsUnknownToken(facts);
}

/** Whether what is given stays the user's in another form: listed at a real price, pooled, or paid for by identified contracts. */
export function isExchanged(facts: TransferFacts, { message, as }: Given): boolean {
  if (as !== 'stated') return false;
  const { payload } = message;
  if (payload.kind === 'auction-start') {
    return payload.minBid >= REAL_PROCEEDS && !!payload.beneficiary && !isStranger(facts, message, payload.beneficiary);
  }
  const listing = listingOf(facts, message);
  if (listing) {
    const pays = pricesOf(listing.terms).every((way) => proceedsOf(way) >= (way.wallet ? 1n : REAL_PROCEEDS));
    return listing.identified && !isStranger(facts, message, listing.seller) && pays;
  }
  const [trade, line] = [tradeOf(facts, message), lineOf(facts, message)];
  if (trade && isOwnOrder(facts, message, trade)) {
    if (!facts.evidence.complete) return true;
    // A pool pays its shares only once both sides have arrived, and some stakes bring nothing until they end.
    if (trade.order.kind !== 'swap') return !line || !isPooledWithUnknown(facts, line);
  }
  if (!line?.predictable) return false;
  return isOfLikeWorth(facts, line.gives, line.expected) || isRedeemed(line);
}

/** A burn for which an identified issuer pays, or gives a claim. */
export function isRedeemed({ message, predictable, mostBack }: MessageLine): boolean {
  return message.payload.kind === 'jetton-burn' && predictable && mostBack.length > 0;
}

/** The messages that a promise from an unknown contract could be paid with: the price may be in one, and the goods in another. */
export function linesAtStake(facts: TransferFacts): MessageLine[] {
  const isOutright = ({ gives, mostBack }: MessageLine): boolean =>
    mostBack.length === 0 &&
    !gives.some((given) => isExchanged(facts, given) || (given.to && !isStranger(facts, given.message, given.to)));
  return bottomLineOf(facts).lines.filter((line) => !line.predictable || isOutright(line));
}
