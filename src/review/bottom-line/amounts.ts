import type { Asset } from '../../preview';
import { sum } from '../../ton';
import { assetKey } from '../facts/outflows';
import type { AssetAmount } from './types';

export const COIN_ASSET: Asset = { kind: 'coin' };

const ascending = (first: bigint, second: bigint): number => Number(first - second);

/** Never below zero. */
export const most = (amounts: bigint[]): bigint => [0n, ...amounts].sort(ascending).at(-1) ?? 0n;

/** Zero for none. */
export const least = (amounts: bigint[]): bigint => amounts.toSorted(ascending)[0] ?? 0n;

export function amountOf(asset: Asset, among: AssetAmount[]): bigint {
  const key = assetKey(asset);
  return sum(among.map((entry) => (assetKey(entry.asset) === key ? entry.amount : 0n)));
}

export const coinsAmong = (among: AssetAmount[]): bigint => amountOf(COIN_ASSET, among);

export const asCoins = (amount: bigint): AssetAmount[] => (amount > 0n ? [{ asset: COIN_ASSET, amount }] : []);

const PRECISION = 1_000_000;

export const partOf = (amount: bigint, share: number): bigint =>
  (amount * BigInt(Math.round(share * PRECISION))) / BigInt(PRECISION);

/** At most 1. */
export const ratioOf = (part: bigint, whole: bigint): number =>
  part >= whole ? 1 : Number((part * BigInt(PRECISION)) / whole) / PRECISION;
