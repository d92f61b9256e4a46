import { type Address, toNano } from '@ton/core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openLocalChain } from '../../../src/preview';
import { QUOTE_LIFETIME_SECONDS, type Quote } from '../../../src/swap';
import { dedust } from '../../../src/swap/dedust';
import type { Asset, Exchange } from '../../contracts/trading/dedust';
import type { Devnet } from '../../devnet';
import { noEmulator } from '../../unit/review/stage';
import { buyAhead, lastPayout, openTradingStage, type TradingStage } from './stage';
import { tradingOn } from './trader';

/** Quotes and orders against an exchange with DeDust's interface. Returns what more tests of it need. */
export function swapTests<Installed extends Exchange>(install: (devnet: Devnet) => Promise<Installed>) {
  let stage: TradingStage;
  let devnet: Devnet;
  let exchange: Installed;
  let [usdt, lens, lensPool]: Address[] = [];

  beforeAll(async () => {
    stage = await openTradingStage();
    devnet = stage.devnet;
    exchange = await install(devnet);
    [usdt, lens] = [devnet.usdtMaster, devnet.jettonMaster];
    lensPool = await exchange.addPool([null, toNano(10_000)], [lens, toNano(800_000)]);
  });
  afterAll(() => devnet?.close());

  const { market, quote, order, held, token } = tradingOn(dedust, () => stage);

  /** It raises no finding, pays exactly its quote, and is one operation that returned most of its gas. */
  async function expectExact(from: Asset, to: Asset, amount: bigint): Promise<Quote> {
    const quoted = await quote(from, to, amount);
    const transfer = await order(from, quoted);
    expect(await stage.findings(transfer)).toEqual({});
    const before = to && (await held(to));
    await stage.send(transfer);
    expect(to ? (await held(to)) - before! : await lastPayout(devnet)).toBe(quoted.amountOut);
    expect(await stage.refunds(transfer)).toEqual([]);
    const { operations, fee } = await stage.lastEvent();
    expect(operations).toEqual([['swap', -amount, quoted.amountOut]]);
    expect(fee).toBeGreaterThan(0n);
    expect(fee).toBeLessThan(quoted.gas / 2n);
    return quoted;
  }

  test('a token is swapped for the coin as quoted', async () => {
    await expectExact(usdt, null, 100_000_000n);
  });

  test('a token is swapped for another through the coin, or directly where that pays more', async () => {
    const gold = await token('GOLD');
    await exchange.addPool([null, toNano(10_000)], [gold, toNano(10_000)]);
    // A better price than by way of the coin, but shallow.
    const direct = await exchange.addPool([lens, toNano(7_000)], [gold, toNano(100)]);
    const small = await expectExact(lens, gold, toNano(10));
    expect(small.steps.map(({ pool }) => pool)).toEqual([direct.toRawString()]);
    const large = await expectExact(lens, gold, toNano(2_000));
    expect(large.steps.map(({ to }) => to)).toEqual(['coin', gold.toRawString()]);
  });

  test('the price impact is what the swap takes from a constant product, whichever way it goes', async () => {
    const even = await token('EVEN');
    await exchange.addPool([null, toNano(900)], [even, toNano(3_600)]);
    const buying = await quote(null, even, toNano(100));
    expect(buying.priceImpact).toBeCloseTo(0.1, 2);
    expect((await quote(even, null, toNano(900))).priceImpact).toBeCloseTo(0.2, 2);
    expect((await quote(null, even, toNano('0.01'))).priceImpact).toBeLessThan(0.0001);
    expect((await quote(null, usdt, 1_000n)).priceImpact).toBeLessThan(0.0001);
    expect(buying.steps[0]!.fee).toBeGreaterThan(0n);
  });

  test('another amount is quoted with no request, and without an emulator the services give the same', async () => {
    const open = await market(lens, usdt);
    devnet.requests.length = 0;
    const quotes = await open.quotes(toNano(77));
    expect(devnet.requests).toEqual([]);
    const remote = openLocalChain(stage.portsFor().chain, noEmulator!.startEmulator!());
    expect((await (await market(null, usdt, remote)).quotes(toNano(7)))[0]!.amountOut).toBe(
      (await quote(null, usdt, toNano(7))).amountOut,
    );
    expect(quotes[0]!.amountOut).toBeGreaterThan(0n);
  });

  test('an order that arrives after its deadline is refunded', async () => {
    const transfer = await order(usdt, await quote(usdt, null, 5_000_000n));
    expect(transfer.validUntil).toBeLessThanOrEqual(devnet.blockchain.now + QUOTE_LIFETIME_SECONDS);
    const before = await held(usdt);
    devnet.setClockOffset(400);
    await stage.send(transfer);
    expect(await held(usdt)).toBe(before);
    expect((await stage.lastEvent()).operations).toEqual([['swap-refund', -5_000_000n, 5_000_000n]]);
    expect(await stage.refunds(transfer)).toEqual([['jetton', 5_000_000n, 'refund.deadline']]);
  });

  test.each(['100', '0.01'])(
    'a swap of %s GRAM is a refund only when the price has moved past its minimum',
    async (coins) => {
      await expectExact(null, lens, toNano(coins));
      const transfer = await order(null, await quote(null, lens, toNano(coins)));
      await buyAhead(devnet, exchange.nativeVault, lensPool, toNano(200));
      await stage.send(transfer);
      expect(await stage.refunds(transfer)).toEqual([['coin', toNano(coins), 'refund.minimum']]);
    },
  );

  test('when the second pool of two moves too far, the coins that the first bought come back', async () => {
    const quoted = await quote(usdt, lens, 50_000_000n);
    const transfer = await order(usdt, quoted);
    await buyAhead(devnet, exchange.nativeVault, lensPool, toNano(500));
    await stage.send(transfer);
    expect((await stage.lastEvent()).operations).toEqual([['swap-partial', -50_000_000n, quoted.steps[0]!.amountOut]]);
    expect(await stage.refunds(transfer)).toEqual([['coin', quoted.steps[0]!.amountOut, 'refund.minimum']]);
  });

  test('when the first pool of two moves too far, the token itself comes back', async () => {
    const transfer = await order(usdt, await quote(usdt, lens, 50_000_000n));
    const sale = await order(usdt, await quote(usdt, null, 20_000_000_000n));
    await exchange.mintUsdt(devnet.wallet, 20_000_000_000n);
    await stage.send(sale);
    await stage.send(transfer);
    expect((await stage.lastEvent()).operations).toEqual([['swap-refund', -50_000_000n, 50_000_000n]]);
    expect(await stage.refunds(transfer)).toEqual([['jetton', 50_000_000n, 'refund.minimum']]);
  });

  test('no pool, an empty pool and too small an amount are each said', async () => {
    const lonely = await token('LONE');
    await expect(market(null, lonely)).rejects.toThrow('DeDust has no pool');
    await expect(market(lonely, usdt)).rejects.toThrow('DeDust has no pool');
    await exchange.addPool([null, 0n], [lonely, 0n]);
    await expect(market(null, lonely)).rejects.toThrow('is empty');
    await expect(market(usdt, lonely)).rejects.toThrow('is empty');
    await expect(quote(null, usdt, 1n)).rejects.toThrow('too small');
    await expect(market(usdt, usdt)).rejects.toThrow('two different tokens');
  });

  return { market, quote, token, exchange: () => exchange };
}
