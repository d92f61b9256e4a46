import { LoupeError, msg } from '../i18n';
import type { TransferIntent } from '../wallet';
import { bestQuote } from './quote';
import { leastOf } from './slippage';
import type { OrderTerms, Quote } from './venue';

/** A request that waits longer than this for its approval leaves the queue unsigned. */
export const QUOTE_LIFETIME_SECONDS = 180;
// From the wallet's transaction to the last pool's, when the network is slow.
const TRAVEL_SECONDS = 120;

export interface SwapRequest extends Pick<OrderTerms, 'account' | 'jettonWallet' | 'slippage'> {
  /** What was on screen. */
  shown: Quote;
  /** For the same amount, from states read after the user asked. */
  fresh: Quote;
  /** Unix seconds. */
  now: number;
}

/** Its minimum is never less than the one that was on screen. Throws if that quote no longer holds. */
export function swapTransfer({
  shown,
  fresh,
  now,
  ...terms
}: SwapRequest): Required<Pick<TransferIntent, 'messages' | 'validUntil'>> {
  // With over half of the slippage used up before signing, the swap would likely come back.
  const hasFallen = fresh.amountOut * 2n < shown.amountOut + leastOf(shown.amountOut, terms.slippage);
  if (hasFallen || fresh.steps.length > shown.steps.length) throw new LoupeError('quote-stale', msg('swap.priceMoved'));
  const minimumOut = leastOf(bestQuote([shown, fresh]).amountOut, terms.slippage);
  const validUntil = now + QUOTE_LIFETIME_SECONDS;
  return { messages: [fresh.order({ ...terms, minimumOut, deadline: validUntil + TRAVEL_SECONDS })], validUntil };
}
