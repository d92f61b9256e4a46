import { toNano } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { quoteStaking, readPool } from '../../src/staking';
import { openMarket, venuesOn } from '../../src/swap';
import { screenTests } from '../support/trading/screen-tests';
import { openTradingStage } from '../support/trading/stage';
import { stakingTests } from '../support/trading/staking-tests';
import { swapTests } from '../support/trading/swap-tests';
import { data } from './data';
import { installDedust, installTonstakers } from './real-contracts';
import { realExchange } from './real-exchange';

test('quotes are the figures recorded with the contracts', async () => {
  const { devnet, chain } = await openTradingStage();
  try {
    await installDedust(devnet);
    await installTonstakers(devnet);
    const { tonIn, usdtOut } = data('dedust-devnet.json').checks;
    const market = await openMarket(venuesOn('mainnet'), chain, { from: 'coin', to: devnet.usdtMaster.toRawString() });
    expect((await market.quote(BigInt(tonIn))).amountOut).toBe(BigInt(usdtOut));
    const { tsTonOut } = data('tonstakers-devnet.json').checks;
    expect(quoteStaking('stake', toNano(100), await readPool(chain)).amountOut).toBe(BigInt(tsTonOut));
  } finally {
    await devnet.close();
  }
});

describe('swaps on DeDust’s own code', () => void swapTests(realExchange));

describe('staking with Tonstakers’ own code', () => stakingTests(installTonstakers));

describe('the built extension on both', () =>
  void screenTests({ dedust: realExchange, tonstakers: installTonstakers }));
