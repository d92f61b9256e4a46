import { fiatValue } from '../portfolio';
import type { RawAddress } from '../ton';
import type { MovedAsset } from './event';
import { type ActivityItem, isCounted } from './item';
import { assetKey, movesOf, unitOf } from './moves';
import type { HistoryIndexer } from './reader';
import { PRICE_POINTS, type PricePoint } from './sources/prices';

/** In one currency. Undefined where the service has no price within a day of that time. */
export type WorthAt = (asset: MovedAsset, amount: bigint, time: number) => number | undefined;

const DAY = 86_400;
/** The longest span for which one request gives a price for each day. */
const SPAN = (PRICE_POINTS - 2) * DAY;

const isPriced = (asset: MovedAsset): boolean =>
  asset.kind === 'coin' || (asset.kind === 'jetton' && asset.token.trust === 'verified');

function nearest(points: PricePoint[], time: number): number | undefined {
  let [best, distance]: [number | undefined, number] = [undefined, DAY];
  for (const [at, price] of points)
    if (Math.abs(at - time) <= distance) [best, distance] = [price, Math.abs(at - time)];
  return best;
}

/** Reads the past prices of the coin and the verified tokens that these rows moved. It ends at the first failure. */
export async function readWorth(
  items: ActivityItem[],
  currency: string,
  { priceHistory }: Pick<HistoryIndexer, 'priceHistory'>,
  signal?: AbortSignal,
): Promise<{ worthAt: WorthAt; error?: unknown }> {
  const keyOf = (asset: MovedAsset, time: number): string => `${assetKey(asset)} ${Math.floor(time / SPAN)}`;
  const wanted = new Map<string, { master: RawAddress; from: number; to: number }>();
  for (const item of items) {
    for (const { asset } of movesOf(item.operations).filter((move) => isCounted(move, item) && isPriced(move.asset))) {
      const { from = item.time, to = item.time } = wanted.get(keyOf(asset, item.time)) ?? {};
      wanted.set(keyOf(asset, item.time), {
        master: assetKey(asset),
        from: Math.min(from, item.time),
        to: Math.max(to, item.time),
      });
    }
  }
  const charts = new Map<string, PricePoint[]>();
  const worthAt: WorthAt = (asset, amount, time) => {
    const [unit, price] = [unitOf(asset), nearest(charts.get(keyOf(asset, time)) ?? [], time)];
    return unit && price !== undefined ? fiatValue(amount, unit, price) : undefined;
  };
  try {
    for (const [key, { master, from, to }] of wanted) {
      signal?.throwIfAborted();
      charts.set(key, await priceHistory(master, currency, from - DAY / 2, to + DAY / 2));
    }
    return { worthAt };
  } catch (error) {
    return { worthAt, error };
  }
}
