import { type Address, beginCell, Cell, toNano } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { openLocalChain } from '../../../src/preview';
import { STONFI_PTON } from '../../../src/registry';
import { dedust } from '../../../src/swap/dedust';
import { toBoc } from '../../../src/ton';
import { standInForDedust } from '../../contracts/trading/dedust';
import { ROUTERS, standInForStonfi } from '../../contracts/trading/stonfi';
import { json } from '../../devnet';
import { accessTo } from '../../support/access';
import { stonfiTests } from '../../support/trading/stonfi-tests';
import { levels, noEmulator } from '../review/stage';
import { startNodeEmulator } from '../support/emulator';

describe('swaps on the stand-in for STON.fi', () => {
  const { market, quote, order, token, stage, exchange } = stonfiTests(standInForStonfi);

  /** Two tokens, each with a pool against the coin. */
  async function pairThroughCoin(second = ROUTERS['v2.1']): Promise<[Address, Address]> {
    const [first, last] = [await token('ONE'), await token('TWO')];
    await exchange().addPool(ROUTERS['v2.2'], [first, toNano(9_000)], [null, toNano(3_000)]);
    await exchange().addPool(second, [null, toNano(3_000)], [last, toNano(7_000)]);
    return [first, last];
  }

  async function requestsOf(work: () => Promise<unknown>): Promise<number> {
    stage().devnet.requests.length = 0;
    await work();
    return stage().devnet.requests.length;
  }

  test('a stable router’s pool is not quoted', async () => {
    const [router, even] = [exchange().listed[0]!, await token('EVEN')];
    await exchange().addRouter(router, 'stable');
    await exchange().addPool(router, [null, toNano(100)], [even, toNano(100)]);
    await expect(market(null, even)).rejects.toThrow('STON.fi has no pool');
  });

  test('a pool that is gone, empty, or whose router has lost its wallet, is not offered', async () => {
    const [chain, { devnet }] = [stage().openChain(), stage()];
    const [gone, empty, lost] = [await token('GONE'), await token('NONE'), await token('LOST')];
    const pool = await exchange().addPool(ROUTERS['v2.2'], [null, toNano(100)], [gone, toNano(100)]);
    await exchange().addPool(ROUTERS['v2.2'], [null, 0n], [empty, 0n]);
    await exchange().addPool(ROUTERS['v2.2'], [null, toNano(100)], [lost, toNano(100)]);
    await Promise.all([market(null, gone, chain), market(null, lost, chain)]);
    for (const address of [pool, await exchange().walletOf(ROUTERS['v2.2'], lost)])
      await devnet.blockchain.setShardAccount(address, { lastTransactionHash: 0n, lastTransactionLt: 0n });
    await expect(market(null, gone, chain)).rejects.toThrow('out of order');
    await expect(market(null, lost, chain)).rejects.toThrow('out of order');
    await expect(market(null, empty, chain)).rejects.toThrow('is empty');
  });

  test('without an emulator it fails, and asks no service for its get-methods', async () => {
    const chain = openLocalChain(stage().portsFor().chain, noEmulator!.startEmulator!());
    expect(await requestsOf(() => expect(market(null, stage().devnet.usdtMaster, chain)).rejects.toThrow())).toBe(0);
  });

  test('a search that gets no answer does not hold up the other exchange', async () => {
    const { devnet } = stage();
    await standInForDedust(devnet);
    const access = accessTo(devnet);
    const chain = openLocalChain(access.chain('normal'), startNodeEmulator(), access.chain('idle'));
    let answer = () => {};
    const held = new Promise<undefined>((resolve) => {
      answer = () => resolve(undefined);
    });
    devnet.intercept(({ url }) => (String(url).includes(ROUTERS['v2.2'].toString()) ? held : undefined));
    let isSlowerDone = false;
    const slower = market(null, devnet.usdtMaster, chain).then(() => {
      isSlowerDone = true;
    });
    const faster = await dedust.open(chain, { from: 'coin', to: devnet.usdtMaster.toRawString() });
    expect([(await faster.quotes(toNano(1))).length, isSlowerDone]).toEqual([1, false]);
    answer();
    devnet.intercept();
    await slower;
  });

  test('the token that stands for the coin is no amount of the account’s, even if tonapi lists its transfer', async () => {
    const [[first], { devnet }] = [await pairThroughCoin(), stage()];
    const quoted = await quote(first, null, toNano(1));
    await stage().send(await order(first, quoted));
    devnet.intercept(async ({ url }, real) => {
      if (!url.pathname.endsWith('/jettons/history')) return undefined;
      const [sold, ...older] = JSON.parse(String((await real()).body)).operations;
      const jetton = { ...sold.jetton, address: STONFI_PTON.v2 };
      return json({
        operations: [{ ...sold, jetton, source: sold.destination, destination: sold.source }, sold, ...older],
      });
    });
    expect((await stage().lastEvent()).operations).toEqual([['swap', -toNano(1), quoted.amountOut]]);
    devnet.intercept();
  });

  test('a refund that tonapi calls a failed swap is a refund', async () => {
    const [[first], { devnet }] = [await pairThroughCoin(), stage()];
    const transfer = await order(null, await quote(null, first, toNano(1)));
    await stage().send(await order(null, await quote(null, first, toNano(100))));
    await stage().send(transfer);
    devnet.intercept(async ({ url }, real) => {
      if (!url.pathname.endsWith('/events')) return undefined;
      const reply = await real();
      return { ...reply, body: String(reply.body).replaceAll('"status":"ok"', '"status":"failed"') };
    });
    expect(await stage().lastEvent()).toMatchObject({
      operations: [['swap-refund', -toNano(1), toNano(1)]],
      failed: false,
    });
    devnet.intercept();
  });

  describe('a site’s order is promised its minimum only while every refund is the account’s', () => {
    /** The order with one cell of it, found by these references, changed. */
    function changed(cell: Cell, [next, ...path]: number[], change: (cell: Cell) => Cell): Cell {
      if (next === undefined) return change(cell);
      return new Cell({ bits: cell.bits, refs: cell.refs.with(next, changed(cell.refs[next]!, path, change)) });
    }

    async function reviewOf(from: Address, to: Address | null, change: (terms: Cell) => Cell) {
      const { messages, validUntil } = await order(from, await quote(from, to, toNano(100)));
      const body = toBoc(changed(Cell.fromBase64(messages[0]!.body!), [0, 0], change));
      const review = await stage().review({ messages: [{ ...messages[0]!, body }], validUntil });
      return { findings: Object.keys(levels(review)), guaranteed: review.bottomLine?.guaranteed };
    }

    test('not when the first pool of two has no real minimum', async () => {
      const withoutMinimum = (terms: Cell) => {
        const rest = terms.beginParse();
        rest.loadCoins();
        return beginCell().storeCoins(1).storeSlice(rest).endCell();
      };
      expect(await reviewOf(...(await pairThroughCoin()), withoutMinimum)).toEqual({
        findings: ['bad-price'],
        guaranteed: [],
      });
    });

    test('not when a refund would be swapped on', async () => {
      const [first] = await pairThroughCoin();
      const { wallet, friend } = stage().devnet;
      const terms = (minimum: bigint, onRefund?: Cell) =>
        beginCell().storeCoins(minimum).storeAddress(wallet).storeUint(0, 9).storeMaybeRef(onRefund).storeUint(0, 18);
      const again = beginCell().storeUint(0x69cf1a5b, 32).storeAddress(friend.address).storeAddress(wallet);
      const onRefund = again
        .storeAddress(wallet)
        .storeUint(2n ** 40n, 64)
        .storeRef(terms(1n))
        .endCell();
      const withRefund = (next?: Cell) => (own: Cell) => terms(own.beginParse().loadCoins(), next).endCell();
      expect((await reviewOf(first, null, withRefund())).findings).toEqual([]);
      const { findings, guaranteed } = await reviewOf(first, null, withRefund(onRefund));
      expect([findings.length > 0, guaranteed]).toEqual([true, []]);
    });
  });

  test('a new pair takes as many requests with every router as with three, and a new amount none', async () => {
    const [first, last] = await pairThroughCoin();
    const opening = () => requestsOf(() => market(first, last));
    await opening();
    const withFew = await opening();
    for (const router of exchange().listed.filter((router) => stage().devnet.balanceOf(router) === 0n))
      await exchange().addRouter(router);
    const chain = stage().openChain();
    expect(await requestsOf(() => market(first, last, chain))).toBe(withFew);
    expect(await requestsOf(async () => (await market(last, first, chain)).quotes(toNano(1)))).toBe(1);
  });
});
