import { COIN_UNIT, type Token, type Unit } from '../portfolio';
import type { RawAddress } from '../ton';
import type { Move, MovedAsset, Operation } from './event';

export const COINS: MovedAsset = { kind: 'coin' };

/** For one that no service has named. */
export const extraCurrency = (id: string): MovedAsset => ({
  kind: 'other',
  id,
  unit: { symbol: `#${id}`, decimals: 0 },
});

export const into = (asset: MovedAsset, amount: bigint): Move => ({ direction: 'in', asset, amount });
export const outOf = (asset: MovedAsset, amount: bigint): Move => ({ direction: 'out', asset, amount });
export const voided = (move: Move): Move => ({ ...move, void: true });

export const signedAmount = ({ direction, amount }: Move): bigint => (direction === 'in' ? amount : -amount);
export const movesOf = (operations: Operation[]): Move[] => operations.flatMap(({ moves }) => moves);

type Rows = { operations: Operation[] }[];
const assetsIn = (rows: Rows): MovedAsset[] =>
  rows.flatMap(({ operations }) => movesOf(operations)).map(({ asset }) => asset);

/** One for each move, so a token may be there many times. */
export const tokensIn = (rows: Rows): Token[] =>
  assetsIn(rows).flatMap((asset) => (asset.kind === 'jetton' ? asset.token : []));

export const nftsIn = (rows: Rows): RawAddress[] => [
  ...new Set(assetsIn(rows).flatMap((asset) => (asset.kind === 'nft' ? asset.address : []))),
];

/** Equal for the same asset. A token's is its address, so that no name can pass for another's. */
export function assetKey(asset: MovedAsset): string {
  if (asset.kind === 'jetton') return asset.token.master;
  if (asset.kind === 'nft') return asset.address;
  return asset.kind === 'other' ? `extra ${asset.id ?? asset.unit.symbol}` : asset.kind;
}

/** Undefined for what is counted in whole or raw units. */
export function unitOf(asset: MovedAsset): Unit | undefined {
  if (asset.kind === 'coin') return COIN_UNIT;
  return asset.kind === 'jetton' ? asset.token : asset.kind === 'other' ? asset.unit : undefined;
}

/** One move for each asset and direction, tokens before the coin. Void moves count only where nothing else moved. */
export function totalsOf(operations: Operation[]): Move[] {
  const moves = movesOf(operations.filter(({ kind }) => kind !== 'relayer-fee'));
  const moved = moves.filter((move) => !move.void);
  const totals = new Map<string, Move>();
  for (const move of moved.length > 0 ? moved : moves) {
    const key = `${move.direction} ${assetKey(move.asset)}`;
    totals.set(key, { ...move, amount: move.amount + (totals.get(key)?.amount ?? 0n) });
  }
  const rank = ({ direction, asset }: Move): number => Number(direction === 'in') * 2 + Number(asset.kind === 'coin');
  return [...totals.values()].sort((a, b) => rank(a) - rank(b));
}

export const latestOf = (lts: bigint[]): bigint => lts.toSorted((a, b) => Number(b - a))[0] ?? 0n;
