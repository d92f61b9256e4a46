import { describe, expect, test } from 'vitest';
import { COIN_UNIT, mostToTrade, shortfallOf } from '../../../src/portfolio';
import { leastOf, openMarket, parseSlippage, swapTransfer, warningsOf } from '../../../src/swap';
import { said } from '../../support/says';
import { account, token } from '../portfolio/support';

const GRAM = 1_000_000_000n;
const quote = (amountOut: bigint, steps = 1, venue = 'A'): any => ({
  venue,
  amountOut,
  steps: Array(steps).fill({}),
  order: (terms) => terms,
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
  const order = (fresh): any => swapTransfer({ account, slippage: 100, shown: quote(10_000n), fresh, now: 1000 });

  test('has the minimum that was shown, or a higher one if the price has risen', () => {
    expect(order(quote(9_950n)).messages[0].minimumOut).toBe(9_900n);
    expect(order(quote(20_000n)).messages[0].minimumOut).toBe(19_800n);
  });

  test('must be signed within three minutes, and leaves two more to reach the pool', () => {
    expect(order(quote(10_000n))).toMatchObject({ validUntil: 1180, messages: [{ deadline: 1300 }] });
  });

  test('is not made once half of the slippage is gone, or the route has grown', () => {
    expect(() => order(quote(9_949n))).toThrow('just moved');
    expect(() => order(quote(10_001n, 2))).toThrow('just moved');
  });
});

test('of several venues the one that pays most is quoted, and one without the pair is passed over', async () => {
  const venue = (name: string, out?: bigint): any => ({
    name,
    open: async () => (out ? { gas: out, quote: async () => quote(out, 1, name) } : Promise.reject(new Error(name))),
  });
  const pair = { from: 'coin', to: token().master };
  const market = await openMarket([venue('none'), venue('low', 5n), venue('high', 6n)], {} as any, pair);
  expect([market.gas, (await market.quote(1n)).venue]).toEqual([6n, 'high']);
  await expect(openMarket([venue('first'), venue('second')], {} as any, pair)).rejects.toThrow('first');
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
