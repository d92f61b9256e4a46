import type { TonPayloadFormat } from '@ton-community/ton-ledger';
import { LoupeError, msg } from '../i18n';

/** These apps write zeros for the top two bits of a 64-bit number, so the body that they rebuild is another. */
const DROPS_BITS = { from: '2.7.0', fixed: '2.8.1' };

export function isOlder(version: string, than: string): boolean {
  return version.localeCompare(than, 'en', { numeric: true }) < 0;
}

/** Why this version of the app would refuse a hint that others take. */
export function hintFault(version: string, payload: TonPayloadFormat | undefined): LoupeError | undefined {
  const { from, fixed } = DROPS_BITS;
  if (!payload || isOlder(version, from) || !isOlder(version, fixed)) return undefined;
  const numbers = ['queryId' in payload && payload.queryId, 'appId' in payload && payload.appId];
  return numbers.some((number) => number && number >> 62n > 0n)
    ? new LoupeError('ledger-faulty-app', msg('ledger.faultyApp', { version, fixed }))
    : undefined;
}
