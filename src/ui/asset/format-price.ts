const SIGNIFICANT = 5;
/** Below this, nobody can count the zeros. */
const SCIENTIFIC_BELOW = 1e-7;

/** With enough digits to tell one point of a chart from the next, however small the price. */
export function formatPrice(price: number, currency: string, locale: string): string {
  const digits: Intl.NumberFormatOptions =
    price < SCIENTIFIC_BELOW
      ? { notation: 'scientific', maximumSignificantDigits: SIGNIFICANT - 1 }
      : { maximumFractionDigits: Math.max(2, SIGNIFICANT - 1 - Math.floor(Math.log10(price))) };
  return new Intl.NumberFormat(locale, { style: 'currency', currency, ...digits }).format(price);
}
