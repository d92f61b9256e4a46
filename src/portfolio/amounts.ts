import { formatAmount, toDisplayUnits, wholeUnits } from '../ton';
import type { Unit } from './assets';

/** Exact, ungrouped and with a decimal point: what a form field or a spreadsheet reads back unchanged. */
export function plainAmount(amount: bigint, { decimals, scale }: Unit): string {
  return formatAmount(toDisplayUnits(amount, scale), decimals, 'en').replaceAll(',', '');
}

/** An estimate to show, so floating point will do. */
export function fiatValue(amount: bigint, { decimals, scale }: Unit, price: number): number {
  return wholeUnits(amount, decimals, scale) * price;
}
