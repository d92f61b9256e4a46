import { toNano } from '@ton/core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Reading } from '../../../src/position';
import { MAX_NEW, search } from '../../../src/position/search';
import type { LocalChain } from '../../../src/preview';
import { venuesOn } from '../../../src/swap';
import { standInForDedust } from '../../contracts/trading/dedust';
import { addSharedPool } from '../../contracts/trading/dedust-shares';
import { standInForTonstakers } from '../../contracts/trading/tonstakers';
import { askForPayouts, openHome } from '../../support/trading/position';
import { openTradingStage, type TradingStage } from '../../support/trading/stage';

let stage: TradingStage;
const down = () => Promise.reject(new Error('down'));

beforeAll(async () => {
  stage = await openTradingStage();
  const { devnet } = stage;
  await addSharedPool(
    devnet,
    await standInForDedust(devnet),
    [null, toNano(100)],
    [devnet.jettonMaster, toNano(8_000)],
    100n,
  );
  await askForPayouts(devnet, (await standInForTonstakers(devnet)).pool, [toNano(8)]);
});
afterAll(() => stage?.devnet.close());

test('shares and payouts are found and valued', async () => {
  const { shares, payouts, cost } = await openHome(stage)();
  expect(shares).toMatchObject([{ value: 64, sides: [{ amount: toNano(10) }, { amount: toNano(800) }] }]);
  expect([payouts.map(({ amount }) => amount), cost.emulators]).toEqual([[toNano(8)], 1]);
});

test('what cannot be read is said, and the rest still counts', async () => {
  const unlisted = await openHome(stage, { indexer: { ...stage.indexer, ownedItems: down } })();
  expect([unlisted.shares.length, unlisted.leftOut[0]]).toEqual([1, 'unread-payouts']);
  const venues = venuesOn('mainnet').map((venue) => ({ ...venue, liquidityOf: down }));
  const unvalued = await openHome(stage, { venues })();
  expect([unvalued.payouts.length, unvalued.leftOut[0]]).toEqual([1, 'unread-shares']);
});

test('a reading fails rather than lose what the last one had', async () => {
  const ports: { openChain?: () => LocalChain } = {};
  const look = openHome(stage, ports);
  await look();
  ports.openChain = () => ({ ...stage.chain, read: down, close() {} });
  await expect(look()).rejects.toThrow('down');
});

test('a payout beyond the first page of NFTs is found through the pool', async () => {
  const indexer = { ...stage.indexer, ownedItems: async () => ({ items: [], complete: false }) };
  expect((await openHome(stage, { indexer })()).payouts).toHaveLength(1);
});

test('a flood of tokens is read a batch at a time, and once', async () => {
  const batches: number[] = [];
  const masters = Array.from({ length: MAX_NEW + 5 }, (_, at) => `0:${at}`);
  const ports = {
    venues: venuesOn('mainnet'),
    indexer: { ownedItems: async () => ({ items: [], complete: true }) },
    chain: {
      async accountStates(addresses: string[]) {
        batches.push(addresses.length);
        return addresses.map((address) => ({
          address,
          status: 'active' as const,
          balance: 0n,
          extraCurrencies: {},
          lastTransactionLt: 0n,
        }));
      },
    },
  };
  let last: Reading | undefined;
  const unread = [];
  for (const now of [1, 2, 3]) {
    last = { ...(await search(ports, { owner: '', masters, now }, last)), pools: [], payouts: [], masters };
    unread.push(last.unread);
  }
  expect([batches, unread]).toEqual([
    [MAX_NEW, 5],
    [['shares'], [], []],
  ]);
});
