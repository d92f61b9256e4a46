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

export function toChainUnits(amount: bigint, scale?: Scale): bigint {
  return scale ? divideRounded(amount * scale.denominator, scale.numerator) : amount;
}

const formats = new Map<string, { whole: Intl.NumberFormat; point: string }>();

function formatFor(locale: string): { whole: Intl.NumberFormat; point: string } {
  const known = formats.get(locale);
  if (known) return known;
  const whole = new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
  const point = whole.formatToParts(0.5).find((part) => part.type === 'decimal')?.value ?? '.';
  formats.set(locale, { whole, point });
  return { whole, point };
}

/** Exact unless `maxDecimals` cuts it; a cut never shows a non-zero amount as 0. */
export function formatAmount(amount: bigint, decimals: number, locale = 'en', maxDecimals = decimals): string {
  if (amount < 0n) return `−${formatAmount(-amount, decimals, locale, maxDecimals)}`;
  const unit = 10n ** BigInt(decimals);
  const digits = (amount % unit).toString().padStart(decimals, '0');
  const kept = amount < unit ? Math.max(maxDecimals, digits.search(/[1-9]/) + 1) : maxDecimals;
  const fraction = digits.slice(0, kept).replace(/0+$/, '');
  const { whole, point } = formatFor(locale);
  return whole.format(amount / unit) + (fraction && point + fraction);
}
