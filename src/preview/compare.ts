import type { TransferIntent } from '../wallet';
import type { Asset, Effects, Movement } from './effects';

// However large a fee one side reports, it excuses no more than this for each message.
const MAX_FEE_DRIFT = 100_000_000n;
// Two runs never read a pool at the same moment, so what a swap returns differs a little.
const PRICE_DRIFT_DIVISOR = 100n;

const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** Whether two runs of one intent move the same things to the same people, fees and storage rent aside. */
export function sameEffects(a: Effects, b: Effects, { messages }: TransferIntent): boolean {
  const cap = MAX_FEE_DRIFT * BigInt(messages.length);
  const fee = larger(a.fee, b.fee);
  const feeDrift = fee < cap ? fee : cap;
  // When the whole balance goes, the fee comes out of the amount.
  const sentDrift = messages.some(({ wholeBalance }) => wholeBalance) ? feeDrift : 0n;
  const sent = pairs(a.sent, b.sent, ({ asset, counterparty }) => `${nameOf(asset)} ${counterparty}`);
  const received = pairs(a.received, b.received, ({ asset }) => nameOf(asset));
  return (
    failing(a) === failing(b) &&
    sent.every(({ coin, gap }) => gap <= (coin ? sentDrift : 0n)) &&
    received.every(({ coin, gap, most }) => gap <= most / PRICE_DRIFT_DIVISOR + (coin ? feeDrift : 0n))
  );
}

function nameOf(asset: Asset): string {
  return Object.values(asset).sort().join(' ');
}

function failing({ failures }: Effects): string {
  return failures
    .map(({ messageIndex }) => messageIndex ?? 'wallet')
    .sort()
    .join();
}

function pairs(
  first: Movement[],
  second: Movement[],
  keyOf: (movement: Movement) => string,
): { coin: boolean; gap: bigint; most: bigint }[] {
  const totals = new Map<string, { coin: boolean; a: bigint; b: bigint }>();
  function add(movement: Movement, side: 'a' | 'b'): void {
    const total = totals.get(keyOf(movement)) ?? { coin: movement.asset.kind === 'coin', a: 0n, b: 0n };
    total[side] += movement.amount;
    totals.set(keyOf(movement), total);
  }
  for (const movement of first) add(movement, 'a');
  for (const movement of second) add(movement, 'b');
  return [...totals.values()].map(({ coin, a, b }) => ({ coin, gap: larger(a - b, b - a), most: larger(a, b) }));
}
