import { LoupeError, msg } from '../i18n';
import type { TransferIntent } from '../wallet';
import { leastOf } from './slippage';
import type { OrderTerms, Pair, Quote } from './venue';

/** A request that waits longer than this for its approval leaves the queue unsigned. */
export const QUOTE_LIFETIME_SECONDS = 180;
// From the wallet's transaction to the last pool's, when the network is slow.
const TRAVEL_SECONDS = 120;

/** What a swap is expected to attach until its route is known. */
export function usualGas({ from }: Pair): bigint {
  return from === 'coin' ? 200_000_000n : 300_000_000n;
}

export interface SwapRequest extends Pick<OrderTerms, 'account' | 'jettonWallet' | 'slippage'> {
  /** What was on screen. */
  shown: Quote;
  /** Its venue's for the same amount, from states read after the user asked. */
  fresh: Quote[];
  /** Unix seconds. */
  now: number;
}

const assetsOn = ({ steps }: Quote): string => steps.map(({ to }) => to).join();

/** The best of those that the screen has told all about: no other asset on the way, and no more gas. */
function bestLike(shown: Quote, quotes: Quote[]): Quote | undefined {
  return quotes
    .filter((quote) => (quote.steps.length === 1 || assetsOn(quote) === assetsOn(shown)) && quote.gas <= shown.gas)
    .sort((first, second) => Number(second.amountOut - first.amountOut))[0];
}

/** Its minimum is never less than the one that was on screen. Throws if that quote no longer holds. */
export function swapTransfer({
  shown,
  fresh,
  now,
  ...terms
}: SwapRequest): Required<Pick<TransferIntent, 'messages' | 'validUntil'>> {
  const quote = bestLike(shown, fresh);
  // With over half of the slippage used up before signing, the swap would likely come back.
  if (!quote || quote.amountOut * 2n < shown.amountOut + leastOf(shown.amountOut, terms.slippage))
    throw new LoupeError('quote-stale', msg('swap.priceMoved'));
  const minimumOut = leastOf((quote.amountOut > shown.amountOut ? quote : shown).amountOut, terms.slippage);
  const validUntil = now + QUOTE_LIFETIME_SECONDS;
  return { messages: [quote.order({ ...terms, minimumOut, deadline: validUntil + TRAVEL_SECONDS })], validUntil };
}
