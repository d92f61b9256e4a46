import type { PricePoint } from './sources/prices';

const DAY = 86_400;

/** In seconds. */
export const CHART_PERIODS = { day: DAY, week: 7 * DAY, month: 30 * DAY, year: 365 * DAY } as const;
export type ChartPeriod = keyof typeof CHART_PERIODS;

/** Prices at two or more times. */
export interface PriceSeries {
  /** Oldest first. */
  points: PricePoint[];
  first: PricePoint;
  last: PricePoint;
  low: number;
  high: number;
  /** The period that was asked for, and any point just outside it. */
  from: number;
  to: number;
  /** The prices cover only part of the period. */
  startsLate: boolean;
  endsEarly: boolean;
}

/** As a share of the period: a service samples at times of its own. */
const SLACK = 0.05;
/** As a share of the price. A stablecoin's noise must not fill the chart's height. */
const LEAST_RANGE = 0.01;

/** Undefined when there is no line to draw. */
export function priceSeries(given: PricePoint[], from: number, to: number): PriceSeries | undefined {
  const slack = (to - from) * SLACK;
  const usable = given.filter(([time, price]) => time >= from - slack && time <= to + slack && price > 0);
  const points = [...new Map(usable)].sort(([a], [b]) => a - b);
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || first === last) return undefined;
  const prices = points.map(([, price]) => price);
  return {
    points,
    first,
    last,
    low: Math.min(...prices),
    high: Math.max(...prices),
    from: Math.min(from, first[0]),
    to: Math.max(to, last[0]),
    startsLate: first[0] > from + slack,
    endsEarly: last[0] < to - slack,
  };
}

/** From 0 to 1, from the top left corner. */
export function placeOf({ from, to, low, high }: PriceSeries, [time, price]: PricePoint): { x: number; y: number } {
  const range = Math.max(high - low, high * LEAST_RANGE);
  return { x: (time - from) / (to - from), y: 0.5 - (price - low - (high - low) / 2) / range };
}

/** The index of the point nearest to this share of the chart's width. */
export function indexAt({ points, from, to }: PriceSeries, x: number): number {
  const distances = points.map(([time]) => Math.abs(time - from - x * (to - from)));
  return distances.indexOf(Math.min(...distances));
}
