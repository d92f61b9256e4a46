import { toNano } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { standInForDedust } from '../../contracts/trading/dedust';
import { swapTests } from '../../support/trading/swap-tests';

describe('swaps on the stand-in for DeDust', () => {
  const { market, quote, token, exchange } = swapTests(standInForDedust);

  test('a stable pool is used where it pays more, and its uneven reserves are no price impact', async () => {
    const [a, b] = [await token('USDA'), await token('USDB')];
    await exchange().addPool([a, toNano(1000)], [b, toNano(1000)]);
    const stable = await exchange().addPool([a, toNano(100)], [b, toNano(900)], 'stable');
    const { steps, priceImpact } = await quote(a, b, toNano(50));
    expect(steps.map(({ pool }) => pool)).toEqual([stable.toRawString()]);
    expect(priceImpact).toBeCloseTo(0, 4);
  });

  test('a vault that is not ready stops the swap, on either side', async () => {
    const fresh = await token('NEW');
    await exchange().addPool([null, toNano(100)], [fresh, toNano(100)]);
    await exchange().setVault(fresh, false);
    await expect(market(null, fresh)).rejects.toThrow('not ready');
    await expect(market(fresh, null)).rejects.toThrow('not ready');
  });
});
