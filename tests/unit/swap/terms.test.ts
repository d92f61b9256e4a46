import { describe, expect, test } from 'vitest';
import { COIN_UNIT, mostToTrade, shortfallOf } from '../../../src/portfolio';
import { leastOf, parseSlippage, rankOffers, swapTransfer, warningsOf } from '../../../src/swap';
import { said } from '../../support/says';
import { account, token } from '../portfolio/support';

const GRAM = 1_000_000_000n;
const quote = (amountOut: bigint, through: string[] = [], more = {}): any => ({
  amountOut,
  steps: [...through, 'out'].map((to) => ({ to })),
  gas: 5n,
  order: (terms) => terms,
  ...more,
});

describe('slippage', () => {
  test.each([
    ['1', 100],
    ['0,5', 50],
    [' 2.25 % ', 225],
    ['%3', 300],
    ['۵٪', 500],
    ['.01', 1],
    ['50', 5000],
  ])('%j is read', (typed, slippage) => expect(parseSlippage(typed)).toBe(slippage));

  test.each(['', '0', '-1', '50.01', 'one', '1e1', '1%%'])('%j is refused', (typed) =>
    expect(() => parseSlippage(typed)).toThrow('from 0.01% to 50%'),
  );

  test('too many decimals are named', () => expect(() => parseSlippage('0.005')).toThrow('two decimals'));

  test('the least received rounds down, and is never the zero that means no limit', () => {
    expect([leastOf(177_578_546n, 100), leastOf(1n, 100)]).toEqual([175_802_760n, 1n]);
  });
});

describe('the order for a quote', () => {
  const order = (fresh, shown = quote(10_000n)): any =>
    swapTransfer({ account, slippage: 100, shown, fresh: [fresh].flat(), now: 1000 });

  test('has the minimum that was shown, or a higher one if the price has risen', () => {
    expect(order(quote(9_950n)).messages[0].minimumOut).toBe(9_900n);
    expect(order(quote(20_000n)).messages[0].minimumOut).toBe(19_800n);
  });

  test('must be signed within three minutes, and leaves two more to reach the pool', () => {
    expect(order(quote(10_000n))).toMatchObject({ validUntil: 1180, messages: [{ deadline: 1300 }] });
  });

  test('is not made once half of the slippage is gone, or the route has grown', () => {
    expect(() => order(quote(9_949n))).toThrow('just moved');
    expect(() => order(quote(10_001n, ['coin']))).toThrow('just moved');
  });

  test('takes no route through another asset than was shown, and attaches no more gas', () => {
    const better = [quote(30_000n, ['usdt']), quote(30_000n, ['coin'], { gas: 6n })];
    const shown = quote(10_000n, ['coin']);
    expect(() => order(better, shown)).toThrow('just moved');
    expect(order([...better, quote(20_000n)], shown).messages[0].minimumOut).toBe(19_800n);
  });
});

describe('the offers of several venues', () => {
  const step = (from: string, amountIn: bigint, to: string, amountOut: bigint) => ({ from, amountIn, to, amountOut });
  const offer = (venue: string, gasSpent: bigint, ...steps): any => ({
    venue,
    gasSpent,
    steps,
    amountOut: steps.at(-1).amountOut,
  });
  const ranked = (quotes, canPay?) => rankOffers(quotes, canPay).map(({ quote, afterGas }) => [quote.venue, afterGas]);

  test('are ranked after gas, whether the coin goes in or comes out', () => {
    expect(
      ranked([offer('A', 10n, step('coin', 100n, 'x', 400n)), offer('B', 2n, step('coin', 100n, 'x', 390n))]),
    ).toEqual([
      ['B', 382n],
      ['A', 360n],
    ]);
    expect(ranked([offer('A', 3n, step('x', 1n, 'coin', 50n)), offer('B', 9n, step('x', 1n, 'coin', 60n))])).toEqual([
      ['B', 51n],
      ['A', 47n],
    ]);
  });

  test('between two tokens, gas is counted at the rate of a route through the coin', () => {
    const through = offer('A', 4n, step('x', 7n, 'coin', 100n), step('coin', 100n, 'y', 1_000n));
    expect(ranked([through, offer('A', 1n, step('x', 7n, 'y', 980n))])).toEqual([['A', 970n]]);
  });

  test('with no such route no figure is made up, and less gas only settles a tie', () => {
    expect(ranked([offer('A', 2n, step('x', 7n, 'y', 9n)), offer('B', 1n, step('x', 7n, 'y', 9n))])).toEqual([
      ['B', undefined],
      ['A', undefined],
    ]);
  });

  test('one whose gas the account lacks comes last', () => {
    const quotes = [offer('A', 0n, step('x', 1n, 'coin', 60n)), offer('B', 0n, step('x', 1n, 'coin', 50n))];
    expect(ranked(quotes, ({ venue }) => venue === 'B').map(([venue]) => venue)).toEqual(['B', 'A']);
  });
});

test.each([
  [0.029, 97, []],
  [0.03, undefined, ['price-impact']],
  [0.2, 79, ['price-impact!']],
  [0.001, 94, ['below-market']],
  [0.04, 50, ['price-impact', 'below-market!']],
  [0, 130, []],
])('an impact of %d, with %s back for 100, warns of %j', (priceImpact, received, expected) => {
  const warnings = warningsOf({ priceImpact }, received === undefined ? undefined : { paid: 100, received });
  expect(warnings.map(({ kind, severe }) => kind + (severe ? '!' : ''))).toEqual(expected);
});

describe('gas', () => {
  const gas = GRAM;

  test('Max keeps it back from the coin, and takes all of a token', () => {
    expect(mostToTrade({ coins: 10n * GRAM, gas })).toBe(8_800_000_000n);
    expect(mostToTrade({ coins: GRAM, gas })).toBe(0n);
    expect(mostToTrade({ coins: 0n, jettons: 7n, gas })).toBe(7n);
  });

  test('what is lacking is named', () => {
    const coins = 10n * GRAM;
    expect(shortfallOf(8_980_000_000n, COIN_UNIT, { coins, gas })).toBeUndefined();
    expect(said(shortfallOf(8_980_000_001n, COIN_UNIT, { coins, gas }))).toContain('Leave at least 1.02 GRAM');
    expect(said(shortfallOf(0n, COIN_UNIT, { coins: 1_100_000_000n, gas }))).toContain('Leave at least');
    expect(said(shortfallOf(8n, token(), { coins, jettons: 7n, gas }))).toBe('You have only 0.000007 TUSD.');
    expect(said(shortfallOf(7n, token(), { coins: GRAM, jettons: 7n, gas }))).toContain('needs 1.02 GRAM for gas');
  });
});
