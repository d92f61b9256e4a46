import * as v from 'valibot';
import type { Ask } from '../../chain';
import type { RawAddress } from '../../ton';

export type PricePoint = [time: number, price: number];

/** As many as tonapi gives. */
export const PRICE_POINTS = 200;

const point = v.tuple([v.number(), v.pipe(v.number(), v.finite())]);
const chartReply = v.object({ points: v.nullish(v.pipe(v.array(point), v.maxLength(10 * PRICE_POINTS)), []) });

/** Oldest first. Only tonapi has prices. */
export async function priceHistory(
  ask: Ask,
  master: RawAddress | 'coin',
  currency: string,
  from: number,
  to: number,
): Promise<PricePoint[]> {
  // tonapi's file names only jettons here. Its public clients ask for the coin by its old name.
  const token = master === 'coin' ? 'ton' : master;
  const query = { token, currency: currency.toLowerCase(), start_date: from, end_date: to, points_count: PRICE_POINTS };
  const { points } = await ask({ path: '/v2/rates/chart', query }, chartReply);
  return points.filter(([, price]) => price > 0).sort(([a], [b]) => a - b);
}
