import { type Address, toNano } from '@ton/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { leastOf, type Quote } from '../../../src/swap';
import { stonfi } from '../../../src/swap/stonfi';
import type { Asset } from '../../contracts/trading/dedust';
import { ROUTERS, type Stonfi } from '../../contracts/trading/stonfi';
import type { Devnet } from '../../devnet';
import { levels } from '../../unit/review/stage';
import { openHistory, SERVICES } from '../history/reading';
import { openTradingStage, type TradingStage } from './stage';
import { tradingOn } from './trader';

/** Quotes, orders, reviews and history against an exchange with STON.fi's interface. Returns what more tests of it need. */
export function stonfiTests<Installed extends Stonfi>(install: (devnet: Devnet) => Promise<Installed>) {
  let stage: TradingStage;
  let devnet: Devnet;
  let exchange: Installed;
  let usdt: Address;
  let period: { from: number };
  const trader = tradingOn(stonfi, () => stage);
  const { market, quote, order, held, token } = trader;

  beforeAll(async () => {
    stage = await openTradingStage();
    devnet = stage.devnet;
    exchange = await install(devnet);
    usdt = devnet.usdtMaster;
    await devnet.fund(devnet.wallet, toNano(100_000));
    devnet.passTime(10);
    period = { from: devnet.blockchain.now };
  });
  afterAll(() => devnet?.close());

  /** Its review has no finding and promises its minimum. Then it pays its quote, and Activity has it as one swap. */
  async function expectExact(from: Asset, to: Asset, amount: bigint): Promise<Quote> {
    const quoted = await quote(from, to, amount);
    const transfer = await order(from, quoted);
    const review = await stage.review(transfer);
    expect(levels(review)).toEqual({});
    expect(review.unchecked).toEqual([]);
    expect(review.bottomLine?.guaranteed).toMatchObject([
      { asset: { amount: { value: leastOf(quoted.amountOut, 100) } } },
    ]);
    const [expected] = review.bottomLine!.expected as any[];
    expect(expected.asset.amount.value).toBeGreaterThanOrEqual(leastOf(quoted.amountOut, 100));
    const [coins, tokens] = [devnet.balanceOf(devnet.wallet), to && (await held(to))];
    await stage.send(transfer);
    if (to) expect((await held(to)) - tokens!).toBe(quoted.amountOut);
    expect(await stage.refunds(transfer)).toEqual([]);
    const { operations, fee, names, failed } = await stage.lastEvent();
    expect([operations, names, failed]).toEqual([[['swap', -amount, quoted.amountOut]], ['STON.fi'], false]);
    expect(devnet.balanceOf(devnet.wallet) - coins).toBe((to ? 0n : quoted.amountOut) - (from ? 0n : amount) - fee);
    expect(fee).toBeGreaterThan(0n);
    expect(fee).toBeLessThan(quoted.gas / 2n);
    return quoted;
  }

  /** Another order gets there first. */
  const moveFirst = async (from: Asset, to: Asset, amount: bigint) =>
    stage.send(await order(from, await quote(from, to, amount)));

  async function expectRefund(transfer, kind: string, paid: bigint, back: [string, bigint, string]) {
    await stage.send(transfer);
    const { operations, names } = await stage.lastEvent();
    expect([operations, names]).toEqual([[[kind, -paid, back[1]]], ['STON.fi']]);
    expect(await stage.refunds(transfer)).toEqual([back]);
  }

  describe.each(Object.entries(ROUTERS))('on %s', (version, router) => {
    let gold: Address;
    // The first version has one answer for every refusal.
    const missed = version === 'v1' ? 'refund.swap' : 'refund.minimum';
    beforeAll(async () => {
      gold = await token('GOLD');
      await exchange.addPool(router, [null, toNano(10_000)], [gold, toNano(5_000)]);
    });

    test('the coin is swapped for a token, and back, as quoted', async () => {
      await expectExact(null, gold, toNano(100));
      await expectExact(gold, null, toNano(30));
      await expectExact(gold, null, toNano('0.4'));
    });

    test('a token is swapped for another as quoted', async () => {
      const iron = await token('IRON');
      await exchange.addPool(router, [gold, toNano(1_000)], [iron, toNano(90_000)]);
      expect((await expectExact(gold, iron, toNano(2))).steps).toHaveLength(1);
    });

    test('a missed minimum refunds the coin, or the token', async () => {
      const buying = await order(null, await quote(null, gold, toNano(20)));
      await moveFirst(null, gold, toNano(300));
      await expectRefund(buying, 'swap-refund', toNano(20), ['coin', toNano(20), missed]);
      const selling = await order(gold, await quote(gold, null, toNano(5)));
      await moveFirst(gold, null, toNano(150));
      await expectRefund(selling, 'swap-refund', toNano(5), ['jetton', toNano(5), missed]);
    });

    test('a pool’s shares are for its reserves', async () => {
      const tin = await token('TIN');
      const pool = await exchange.addPool(router, [null, toNano(40)], [tin, toNano(90)]);
      const chain = stage.openChain();
      const [state, other] = await chain.read([pool.toRawString(), tin.toRawString()]);
      expect([stonfi.mayBePool(state!), stonfi.mayBePool(other!)]).toEqual([true, false]);
      const { supply, reserves } = (await stonfi.liquidityOf(chain, state!))!;
      expect(supply).toBeGreaterThan(0n);
      expect(Object.fromEntries(reserves.map(({ asset, amount }) => [asset, amount]))).toEqual({
        coin: toNano(40),
        [tin.toRawString()]: toNano(90),
      });
      const { code, data } = ((await devnet.blockchain.getContract(pool)).accountState as any).state;
      const [copy] = await chain.read([(await devnet.deploy({ code, data })).toRawString()]);
      expect(await stonfi.liquidityOf(chain, copy!)).toBeUndefined();
    });
  });

  describe.each([
    ['the coin', 'one router', ROUTERS['v2.2']],
    ['the coin', 'two routers', ROUTERS['v2.1']],
    ['USD₮', 'one router', ROUTERS['v2.2']],
    ['USD₮', 'two routers', ROUTERS['v2.1']],
  ])('through %s, on %s', (hubName, _, secondRouter) => {
    let [hub, first, last]: Asset[] = [];
    const hubs = (whole: bigint) => whole * (hubName === 'USD₮' ? 1_000_000n : toNano(1));
    beforeAll(async () => {
      [hub, first, last] = [hubName === 'USD₮' ? usdt : null, await token('ONE'), await token('TWO')];
      await exchange.addPool(ROUTERS['v2.2'], [first, toNano(9_000)], [hub, hubs(3_000n)]);
      await exchange.addPool(secondRouter, [hub, hubs(3_000n)], [last, toNano(7_000)]);
    });

    test('it pays its quote', async () => {
      const { steps } = await expectExact(first, last, toNano(10));
      expect(steps.map(({ to }) => to)).toEqual([hub?.toRawString() ?? 'coin', last!.toRawString()]);
    });

    test('a fall in the first pool returns the token, and one in the second what the first bought', async () => {
      const early = await order(first, await quote(first, last, toNano(10)));
      await moveFirst(first, hub, toNano(200));
      await expectRefund(early, 'swap-refund', toNano(10), ['jetton', toNano(10), 'refund.minimum']);
      const quoted = await quote(first, last, toNano(10));
      const late = await order(first, quoted);
      await moveFirst(hub, last, hubs(60n));
      const between = quoted.steps[0]!.amountOut;
      await expectRefund(late, 'swap-partial', toNano(10), [hub ? 'jetton' : 'coin', between, 'refund.minimum']);
    });
  });

  test('of the routers’ pools for a pair, each amount takes the one that pays most', async () => {
    const opal = await token('OPAL');
    const deep = await exchange.addPool(ROUTERS.v1, [null, toNano(10_000)], [opal, toNano(10_000)]);
    const cheap = await exchange.addPool(ROUTERS['v2.1'], [null, toNano(100)], [opal, toNano(110)]);
    const poolFor = async (coins: number) => (await quote(null, opal, toNano(coins))).steps[0]!.pool;
    expect([await poolFor(1), await poolFor(50)]).toEqual([cheap.toRawString(), deep.toRawString()]);
  });

  test('the coin reaches a token through USD₮, and comes back that way', async () => {
    const jade = await token('JADE');
    await exchange.addPool(ROUTERS['v2.2'], [null, toNano(10_000)], [usdt, 32_000_000_000n]);
    await exchange.addPool(ROUTERS['v2.1'], [usdt, 20_000_000_000n], [jade, toNano(5_000)]);
    expect((await expectExact(null, jade, toNano(10))).steps).toHaveLength(2);
    expect((await expectExact(jade, null, toNano(5))).steps).toHaveLength(2);
  });

  test('no route has a first-version pool and another', async () => {
    const [ruby, onyx] = [await token('RUBY'), await token('ONYX')];
    await exchange.addPool(ROUTERS['v2.2'], [ruby, toNano(100)], [null, toNano(100)]);
    await exchange.addPool(ROUTERS.v1, [null, toNano(100)], [onyx, toNano(100)]);
    await expect(market(ruby, onyx)).rejects.toThrow('STON.fi has no pool');
    await expect(market(onyx, ruby)).rejects.toThrow('STON.fi has no pool');
  });

  test('a pool is found once it is deployed, and no longer offered once it or its router is locked', async () => {
    const chain = stage.openChain();
    const lead = await token('LEAD');
    await expect(market(null, lead, chain)).rejects.toThrow('STON.fi has no pool');
    const pool = await exchange.addPool(ROUTERS['v2.2'], [null, toNano(100)], [lead, toNano(100)]);
    await exchange.addPool(ROUTERS.v1, [null, toNano(100)], [lead, toNano(100)]);
    const routes = async () => (await (await market(null, lead, chain)).quotes(toNano(1))).length;
    expect(await routes()).toBe(2);
    await exchange.lock(pool);
    expect(await routes()).toBe(1);
    await exchange.lock(ROUTERS.v1);
    await expect(routes()).rejects.toThrow('locked');
  });

  test('an order that arrives after its deadline is refunded', async () => {
    const transfer = await order(null, await quote(null, usdt, toNano(3)));
    devnet.passTime(400);
    await expectRefund(transfer, 'swap-refund', toNano(3), ['coin', toNano(3), 'refund.deadline']);
  });

  test.each(SERVICES)('the history of all this adds up, read through %s', async (services) => {
    const reader = openHistory(devnet, stage.account.address, services);
    const balances = await reader.balances(await reader.read(), period);
    expect(balances.length).toBeGreaterThan(10);
    for (const balance of balances) expect(balance).toMatchObject({ difference: 0n, checked: true });
  });

  return { ...trader, stage: () => stage, exchange: () => exchange };
}
