export function duration(minutes: number, locale: string): string {
  const [count, unit] = minutes % 60 === 0 ? [minutes / 60, 'hour'] : [minutes, 'minute'];
  return count.toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' });
}
