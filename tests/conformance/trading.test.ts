import { Cell, toNano } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { quoteStaking, readPool } from '../../src/staking';
import { dedust } from '../../src/swap/dedust';
import { screenTests } from '../support/trading/screen-tests';
import { openTradingStage } from '../support/trading/stage';
import { stakingTests } from '../support/trading/staking-tests';
import { swapTests } from '../support/trading/swap-tests';
import { tradingOn } from '../support/trading/trader';
import { data } from './data';
import { installDedust, installTonstakers } from './real-contracts';
import { realExchange } from './real-exchange';

test('quotes are the figures recorded with the contracts', async () => {
  const { devnet, chain } = await openTradingStage();
  try {
    await installDedust(devnet);
    await installTonstakers(devnet);
    const { tonIn, usdtOut } = data('dedust-devnet.json').checks;
    const market = await dedust.open(chain, { from: 'coin', to: devnet.usdtMaster.toRawString() });
    expect(await market.quotes(BigInt(tonIn))).toMatchObject([{ amountOut: BigInt(usdtOut) }]);
    const { tsTonOut } = data('tonstakers-devnet.json').checks;
    expect(quoteStaking('stake', toNano(100), await readPool(chain)).amountOut).toBe(BigInt(tsTonOut));
  } finally {
    await devnet.close();
  }
});

test('the gas that a quote expects to use is about what DeDust’s code uses at mainnet’s prices', async () => {
  const stage = await openTradingStage();
  const { devnet } = stage;
  try {
    const { boc } = data('configs-august-2026.json').configs.find(({ network }) => network === 'mainnet');
    devnet.blockchain.setConfig(Cell.fromBase64(boc));
    const { usdtMaster } = await installDedust(devnet);
    const { quote, order } = tradingOn(dedust, () => stage);
    for (const from of [null, usdtMaster]) {
      const quoted = await quote(from, from ? null : usdtMaster, 100_000_000n);
      await stage.send(await order(from, quoted));
      expect(Number(quoted.gasSpent) / Number((await stage.lastEvent()).fee)).toBeCloseTo(1, 1);
    }
  } finally {
    await devnet.close();
  }
});

describe('swaps on DeDust’s own code', () => void swapTests(realExchange));

describe('staking with Tonstakers’ own code', () => stakingTests(installTonstakers));

describe('the built extension on both', () =>
  void screenTests({ dedust: realExchange, tonstakers: installTonstakers }));
