import { hasCode, LoupeError, msg } from '../i18n';
import { parseAmount } from '../ton';

/** Slippage is counted in hundredths of a percent. */
export const DEFAULT_SLIPPAGE = 100;
export const HIGH_SLIPPAGE = 500;
const MAX_SLIPPAGE = 5_000;
const WHOLE = 10_000n;

/** A percentage as a person writes it, with or without its sign. */
export function parseSlippage(typed: string): number {
  const outOfRange = (cause?: unknown): LoupeError =>
    new LoupeError('slippage-range', msg('swap.slippageRange'), { cause });
  let slippage: number;
  try {
    slippage = Number(parseAmount(typed.replace(/^\s*[%％٪]|[%％٪]\s*$/, ''), 2));
  } catch (error) {
    throw hasCode(error, 'amount-precision')
      ? new LoupeError(error.code, msg('swap.slippagePrecision'))
      : outOfRange(error);
  }
  if (slippage === 0 || slippage > MAX_SLIPPAGE) throw outOfRange();
  return slippage;
}

/** Never zero, which an exchange reads as no limit. */
export function leastOf(amountOut: bigint, slippage: number): bigint {
  const least = (amountOut * (WHOLE - BigInt(slippage))) / WHOLE;
  return least > 0n ? least : 1n;
}
