const MIN_CENT = 0.01;

const moneyFormats = new Map<string, Intl.NumberFormat>();

/** A value under a cent keeps two significant digits, and so is not shown as nothing. */
export function formatFiat(value: number, currency: string, locale: string): string {
  const tiny = value > 0 && value < MIN_CENT;
  const key = `${locale} ${currency} ${tiny}`;
  const format =
    moneyFormats.get(key) ??
    new Intl.NumberFormat(locale, { style: 'currency', currency, maximumSignificantDigits: tiny ? 2 : undefined });
  moneyFormats.set(key, format);
  return format.format(value);
}

export function formatMoment(seconds: number, locale: string): string {
  return new Date(seconds * 1000).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
}
