import { formatDecimal } from '../i18n';

/** TEP-526: what is shown is the on-chain amount × numerator ÷ denominator. */
export interface Scale {
  numerator: bigint;
  denominator: bigint;
}

function divideRounded(dividend: bigint, divisor: bigint): bigint {
  return (dividend * 2n + divisor) / (divisor * 2n);
}

export function toDisplayUnits(amount: bigint, scale?: Scale): bigint {
  return scale ? divideRounded(amount * scale.numerator, scale.denominator) : amount;
}

/** In whole tokens, for estimates only: it is floating point. */
export function wholeUnits(amount: bigint, decimals: number, scale?: Scale): number {
  return Number(toDisplayUnits(amount, scale)) / 10 ** decimals;
}

export function toChainUnits(amount: bigint, scale?: Scale): bigint {
  return scale ? divideRounded(amount * scale.denominator, scale.numerator) : amount;
}

/** For a message's value. Exact unless `maxDecimals` cuts it; a cut never shows a non-zero amount as 0. */
export function decimalOf(amount: bigint, decimals: number, maxDecimals = decimals): { decimal: string } {
  if (amount < 0n) return { decimal: `-${decimalOf(-amount, decimals, maxDecimals).decimal}` };
  const unit = 10n ** BigInt(decimals);
  const digits = (amount % unit).toString().padStart(decimals, '0');
  const kept = amount < unit ? Math.max(maxDecimals, digits.search(/[1-9]/) + 1) : maxDecimals;
  const fraction = digits.slice(0, kept).replace(/0+$/, '');
  return { decimal: `${amount / unit}${fraction && `.${fraction}`}` };
}

export function formatAmount(amount: bigint, decimals: number, locale = 'en', maxDecimals = decimals): string {
  return formatDecimal(decimalOf(amount, decimals, maxDecimals).decimal, locale);
}
