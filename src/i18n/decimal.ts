const formats = new Map<string, { whole: Intl.NumberFormat; point: string }>();

function formatFor(locale: string): { whole: Intl.NumberFormat; point: string } {
  const known = formats.get(locale);
  if (known) return known;
  const whole = new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
  const point = whole.formatToParts(0.5).find((part) => part.type === 'decimal')?.value ?? '.';
  formats.set(locale, { whole, point });
  return { whole, point };
}

/** `-1234.5` with the locale's separators, and every digit: `Intl` alone would round a long fraction. */
export function formatDecimal(decimal: string, locale: string): string {
  if (decimal.startsWith('-')) return `−${formatDecimal(decimal.slice(1), locale)}`;
  const [digits = '0', fraction] = decimal.split('.');
  const { whole, point } = formatFor(locale);
  return whole.format(BigInt(digits)) + (fraction ? point + fraction : '');
}

/** The marks that the locale writes before a fraction and between thousands. */
export function separatorsOf(locale: string): { point: string; group: string } {
  const { whole, point } = formatFor(locale);
  return { point, group: whole.formatToParts(1e6).find(({ type }) => type === 'group')?.value ?? '' };
}
