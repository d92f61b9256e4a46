import { type Address, toNano } from '@ton/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Exchange } from '../contracts/trading/dedust';
import type { Devnet } from '../devnet';
import { burnOf, sendAs } from '../support/history/doings';
import { openHome } from '../support/trading/position';
import { openTradingStage, type TradingStage } from '../support/trading/stage';
import { giveShares, realExchange } from './real-exchange';

describe('pool shares on DeDust’s own code', () => {
  let stage: TradingStage;
  let devnet: Devnet;
  let exchange: Exchange;
  let lensPool: Address;
  let plain: number;

  beforeAll(async () => {
    stage = await openTradingStage();
    devnet = stage.devnet;
    exchange = await realExchange(devnet);
  });
  afterAll(() => devnet?.close());

  const shareIn = async (pool: Address) =>
    (await openHome(stage)()).shares.find((share) => share.pool === pool.toRawString())!;

  test('an account without any starts no emulator, and is soon asked nothing', async () => {
    const look = openHome(stage);
    const first = await look();
    plain = first.total!;
    expect([first.cost, (await look()).cost, (await look()).cost]).toEqual(
      [2, 1, 0].map((requests) => ({ requests, emulators: 0 })),
    );
  });

  test('a share is its part of both reserves, once, though tonapi prices it too', async () => {
    lensPool = await exchange.addPool([null, toNano(1_000)], [devnet.jettonMaster, toNano(80_000)]);
    await giveShares(devnet, lensPool, 10n);
    devnet.label(lensPool, { verification: 'whitelist', price: 999 });
    const { shares, tokens, total } = await openHome(stage)();
    expect(shares).toMatchObject([{ venue: 'DeDust', sides: [{ asset: 'coin' }, { token: { symbol: 'LENS' } }] }]);
    expect(shares[0]!.value).toBeCloseTo(100 * 3.2 + 8_000 * 0.04, 1);
    expect(total! - plain).toBeCloseTo(640, 0);
    expect(tokens!.verified.map(({ token }) => token.symbol).sort()).toEqual(['LENS', 'USD₮']);
  });

  test('an unverified side has no price, and the other is not doubled', async () => {
    const pool = await exchange.addPool([null, toNano(500)], [devnet.unverifiedMaster, 10n ** 9n]);
    devnet.label(devnet.unverifiedMaster, { price: 5 });
    await giveShares(devnet, pool, 2n);
    const { value, sides } = await shareIn(pool);
    expect(value).toBeCloseTo(250 * 3.2, 1);
    expect(sides[1]).toMatchObject({ token: { symbol: 'PEBL' }, value: undefined });
    expect((await openHome(stage)()).leftOut).toEqual(['unverified', 'pool-side', 'nfts']);
  });

  test('tokens that only the pools hold are named and priced, and more pools take no more requests', async () => {
    const requests = [];
    for (const symbol of ['AAA', 'BBB', 'CCC']) {
      const metadata = { name: symbol, symbol, decimals: '6' };
      const master = await devnet.deployJetton({ metadata, verification: 'whitelist', price: 2 });
      const pool = await exchange.addPool([devnet.jettonMaster, toNano(5_000)], [master, 100_000_000n]);
      await giveShares(devnet, pool, 2n);
      const { shares, cost } = await openHome(stage)();
      expect(shares.find((share) => share.pool === pool.toRawString())!.value).toBeCloseTo(200, 1);
      requests.push(cost.requests);
    }
    expect(requests).toEqual([5, 5, 5]);
  });

  test('it is what the pool pays for it, to the unit', async () => {
    const [coins, lens] = (await shareIn(lensPool)).sides;
    const [before, held] = [
      devnet.balanceOf(devnet.wallet),
      await devnet.jettonBalance(devnet.jettonMaster, devnet.wallet),
    ];
    const burn = await burnOf(devnet, lensPool, await devnet.jettonBalance(lensPool, devnet.wallet));
    await sendAs(devnet.signer, { ...burn, amount: toNano('0.5') });
    expect((await devnet.jettonBalance(devnet.jettonMaster, devnet.wallet)) - held).toBe(lens!.amount);
    const gas = before + coins!.amount - devnet.balanceOf(devnet.wallet);
    expect(gas > 0n && gas < toNano('0.2')).toBe(true);
    expect(await shareIn(lensPool)).toBeUndefined();
  });
});
