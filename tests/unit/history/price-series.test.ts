import { describe, expect, it } from 'vitest';
import { indexAt, placeOf, priceSeries } from '../../../src/history';
import { formatPrice } from '../../../src/ui/asset/format-price';
import { indexerAnswering } from '../portfolio/support';

const series = (points) => priceSeries(points, 1_000, 2_000)!;

describe('a series', () => {
  it('is put in order, without repeats, zeros, or times outside its period', () => {
    const found = series([
      [2_000, 4],
      [1_500, 1],
      [1_500, 1],
      [1_200, 0],
      [1_000, 2],
      [5, 9],
      [2_000_000, 9],
    ]);
    expect(found).toMatchObject({
      points: [
        [1_000, 2],
        [1_500, 1],
        [2_000, 4],
      ],
      low: 1,
      high: 4,
      startsLate: false,
      endsEarly: false,
    });
    expect(found.points.map((point) => placeOf(found, point))).toEqual([
      { x: 0, y: expect.closeTo(2 / 3) },
      { x: 0.5, y: 1 },
      { x: 1, y: 0 },
    ]);
    expect([-1, 0.2, 0.3, 2].map((x) => indexAt(found, x))).toEqual([0, 0, 1, 2]);
  });

  it.each([
    [[]],
    [[[1_500, 1]]],
    [
      [
        [1_500, 1],
        [1_500, 2],
      ],
    ],
    [
      [
        [1, 1],
        [2, 1],
      ],
    ],
  ])('of %j is no line', (points) => {
    expect(series(points)).toBeUndefined();
  });

  it('that covers part of the period says so, and is not stretched over it', () => {
    const found = series([
      [1_600, 1],
      [1_800, 2],
    ]);
    expect(found).toMatchObject({ startsLate: true, endsEarly: true });
    expect(found.points.map((point) => placeOf(found, point).x)).toEqual([0.6, 0.8]);
  });

  it.each([
    [1, 1],
    [0.9999, 1.0001],
    [1e-15, 1e-15],
  ])('from %d to %d lies flat in the middle', (first, last) => {
    const found = series([
      [1_000, first],
      [2_000, last],
    ]);
    for (const point of found.points) expect(placeOf(found, point).y).toBeCloseTo(0.5, 1);
  });
});

it.each([
  [3.2, 'USD', '$3.20'],
  [0.0412349, 'USD', '$0.041235'],
  [0.00000123456, 'USD', '$0.0000012346'],
  [1.23456e-30, 'USD', '$1.235E-30'],
  [98_765.432, 'USD', '$98,765.43'],
  [0.25, 'JPY', '¥0.25'],
])('a price of %d %s reads %s', (price, currency, shown) => {
  expect(formatPrice(price, currency, 'en')).toBe(shown);
});

// opentonapi divides by today's price, so 4 → 2 is −100% and 2 → 4 is +50%.
it.each([
  ['−100.00%', -0.5],
  ['-100.00%', -0.5],
  ['+50.00%', 1],
  ['−300.00%', -0.75],
  ['0.00%', undefined],
  ['+100.00%', undefined],
  ['soon', undefined],
  [5, undefined],
  [undefined, undefined],
])('the day’s change that tonapi writes as %s is %s, and the price stands', async (written, dayChange) => {
  const rates = { GRAM: { prices: { EUR: 2 }, diff_24h: { EUR: written } } };
  expect(await indexerAnswering(() => ({ rates })).indexer.coinRate('EUR')).toEqual({ price: 2, dayChange });
});
