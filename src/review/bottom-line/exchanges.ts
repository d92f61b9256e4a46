import type { PayloadOf } from '../../payloads';
import { ONE_COIN } from '../../ton';
import { instructionOf } from '../facts/messages';
import { listingOf, pricesOf, proceedsOf } from '../facts/sales';
import { isOwnOrder, tradeOf } from '../facts/trades';
import { isStranger, type TransferFacts } from '../facts/transfer';
import { coinsAmong } from './amounts';
import { bottomLineOf, lineOf } from './bottom-line';
import { isMoreThanGas } from './gas';
import type { Given, MessageLine } from './types';
import { isOfLikeWorth } from './worth';

// What a message's gives and gets come to, for the rules that weigh one against the other.

export const givesToken = ({ gives }: MessageLine): boolean => gives.some(({ asset }) => asset.kind !== 'coin');

/** Whether a swap's output reaches the user, at its minimum or better. */
export function paysOut(line: MessageLine, { minOut = 0n }: PayloadOf<'swap'>): boolean {
  const { message, gets } = line;
  // The token that went in is a refund.
  if (gets.some(({ asset, amount }) => asset.kind === 'jetton' && asset.wallet !== message.to && amount >= minOut))
    return true;
  // Gas that the exchange kept was taken from the coins that came back.
  const coins = coinsAmong(gets);
  return givesToken(line) && coins > 0n && coins + message.amount >= minOut;
}

/** Nothing is known to come back yet, but a preview may still show it. */
export function awaitsPreview(facts: TransferFacts): boolean {
  return !facts.evidence.complete && !bottomLineOf(facts).previewed;
}

/** Whether what is given stays the user's in another form: listed at a real price, pooled, or paid for by identified contracts. */
export function isExchanged(facts: TransferFacts, { message, as }: Given): boolean {
  if (as !== 'stated') return false;
  const { payload } = message;
  if (payload.kind === 'auction-start') {
    return payload.minBid >= ONE_COIN && !!payload.beneficiary && !isStranger(facts, message, payload.beneficiary);
  }
  const listing = listingOf(facts, message);
  if (listing) {
    const pays = pricesOf(listing.terms).every((way) => proceedsOf(way) >= (way.wallet ? 1n : ONE_COIN));
    return listing.identified && !isStranger(facts, message, listing.seller) && pays;
  }
  const trade = tradeOf(facts, message);
  // A pool pays its shares only once both sides have arrived, and some stakes bring nothing until they end.
  if (
    trade &&
    isOwnOrder(facts, message, trade) &&
    (instructionOf(message).kind !== 'swap' || !facts.evidence.complete)
  )
    return true;
  const line = lineOf(facts, message);
  if (!line?.bound) return false;
  return isOfLikeWorth(facts, line.gives, line.gets) || isRedeemed(line);
}

/** A burn for which an identified issuer pays, or gives a claim. */
export function isRedeemed({ message, bound, gets }: MessageLine): boolean {
  return message.payload.kind === 'jetton-burn' && bound && gets.length > 0;
}

/** The messages that a promise from an unidentified contract could be paid with: the price may be in one, and the goods in another. */
export function messagesAtStake(facts: TransferFacts): MessageLine[] {
  const isOutright = ({ gives, mostBack }: MessageLine): boolean =>
    mostBack.length === 0 &&
    !gives.some((given) => isExchanged(facts, given) || (given.to && !isStranger(facts, given.message, given.to)));
  return bottomLineOf(facts).lines.filter((line) => !line.bound || isOutright(line));
}

/** More than gas is at stake, and an unidentified contract decides what comes back. */
export function dependsOnUnknown(facts: TransferFacts): boolean {
  const unbound = messagesAtStake(facts);
  const stake = unbound
    .flatMap(({ gives }) => gives)
    .filter(({ to, message }) => !to || isStranger(facts, message, to));
  const isListedBlind = facts.messages.some((message) => listingOf(facts, message)?.identified === false);
  return isListedBlind || (unbound.some(({ mostBack }) => mostBack.length > 0) && isMoreThanGas(stake));
}
