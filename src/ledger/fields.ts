import type { Address } from '@ton/core';
import { decimalOf } from '../ton';

/** A label and a value in the device's own words, which are English in every language. */
export type Field = [label: string, value: string];

/** A transfer's addresses are never shown as test-only. */
export function deviceAddress(address: Address, bounceable: boolean): string {
  return address.toString({ bounceable });
}

export function deviceAmount(ticker: string, amount: bigint, decimals: number): string {
  return `${ticker} ${decimalOf(amount, decimals).decimal}`;
}

/** The app still calls the coin TON. */
export function deviceCoins(amount: bigint): string {
  return deviceAmount('TON', amount, 9);
}

export function deviceHash(hash: Buffer): string {
  return hash.toString('base64').replaceAll('+', '-').replaceAll('/', '_');
}
