import type { PayloadOf } from '../../payloads';
import { ONE_COIN } from '../../ton';
import { instructionOf } from '../facts/messages';
import { listingOf, pricesOf, proceedsOf } from '../facts/sales';
import { isOwnOrder, tradeOf } from '../facts/trades';
import { isStranger, type Scene } from '../facts/transfer';
import { coinsAmong } from './amounts';
import { bottomLineOf, lineOf } from './bottom-line';
import { isMoreThanGas } from './gas';
import type { Given, MessageLine } from './types';
import { isOfLikeWorth } from './worth';

// What a message's gives and gets come to, for the rules that weigh one against the other.

export const givesToken = ({ gives }: MessageLine): boolean => gives.some(({ asset }) => asset.kind !== 'coin');

/** Whether a swap's output reaches the user, at its minimum or better. */
export function paysOut(line: MessageLine, { minOut = 0n }: PayloadOf<'swap'>): boolean {
  const { leg, gets } = line;
  // The token that went in is a refund.
  if (gets.some(({ asset, amount }) => asset.kind === 'jetton' && asset.wallet !== leg.to && amount >= minOut))
    return true;
  // Gas that the exchange kept was taken from the coins that came back.
  const coins = coinsAmong(gets);
  return givesToken(line) && coins > 0n && coins + leg.amount >= minOut;
}

/** Nothing is known to come back yet, but a preview may still show it. */
export function awaitsPreview(scene: Scene): boolean {
  return !scene.evidence.complete && !bottomLineOf(scene).previewed;
}

/** Whether what is given stays the user's in another form: listed at a real price, pooled, or paid for by identified contracts. */
export function isExchanged(scene: Scene, { leg, as }: Given): boolean {
  if (as !== 'stated') return false;
  const { payload } = leg;
  if (payload.kind === 'auction-start') {
    return payload.minBid >= ONE_COIN && !!payload.beneficiary && !isStranger(scene, leg, payload.beneficiary);
  }
  const listing = listingOf(scene, leg);
  if (listing) {
    const pays = pricesOf(listing.terms).every((way) => proceedsOf(way) >= (way.wallet ? 1n : ONE_COIN));
    return listing.identified && !isStranger(scene, leg, listing.seller) && pays;
  }
  const trade = tradeOf(scene, leg);
  // A pool pays its shares only once both sides have arrived, and some stakes bring nothing until they end.
  if (trade && isOwnOrder(scene, leg, trade) && (instructionOf(leg).kind !== 'swap' || !scene.evidence.complete))
    return true;
  const line = lineOf(scene, leg);
  if (!line?.bound) return false;
  return isOfLikeWorth(scene, line.gives, line.gets) || isRedeemed(line);
}

/** A burn for which an identified issuer pays, or gives a claim. */
export function isRedeemed({ leg, bound, gets }: MessageLine): boolean {
  return leg.payload.kind === 'jetton-burn' && bound && gets.length > 0;
}

/** The messages that a promise from an unidentified contract could be paid with: the price may be in one, and the goods in another. */
export function messagesAtStake(scene: Scene): MessageLine[] {
  const isOutright = ({ gives, mostBack }: MessageLine): boolean =>
    mostBack.length === 0 &&
    !gives.some((given) => isExchanged(scene, given) || (given.to && !isStranger(scene, given.leg, given.to)));
  return bottomLineOf(scene).messages.filter((line) => !line.bound || isOutright(line));
}

/** More than gas is at stake, and an unidentified contract decides what comes back. */
export function dependsOnUnknown(scene: Scene): boolean {
  const unbound = messagesAtStake(scene);
  const stake = unbound.flatMap(({ gives }) => gives).filter(({ to, leg }) => !to || isStranger(scene, leg, to));
  const isListedBlind = scene.legs.some((leg) => listingOf(scene, leg)?.identified === false);
  return isListedBlind || (unbound.some(({ mostBack }) => mostBack.length > 0) && isMoreThanGas(stake));
}
