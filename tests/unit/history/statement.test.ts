import { toNano } from '@ton/core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { activityCsv, isWithin, readWorth, statementCsv } from '../../../src/history';
import { english } from '../../../src/i18n';
import { type Devnet, json, startDevnet } from '../../devnet';
import { coinsTo, payInJettons, sendAs } from '../../support/history/doings';
import { openHistory, rowsIn, SERVICES } from '../../support/history/reading';

const DAY = 86_400;
let devnet: Devnet;
let period: { from: number; to: number };
let coins: bigint[];

beforeAll(async () => {
  devnet = await startDevnet();
  const later = () => {
    devnet.passTime(10 * DAY);
    return devnet.blockchain.now;
  };
  const from = later();
  coins = [devnet.balanceOf(devnet.wallet)];
  await payInJettons(devnet, devnet.usdtMaster, 40_000_000n);
  await sendAs(devnet.signer, coinsTo(devnet.friend.address, toNano(10), 'rent'));
  await devnet.mintJetton(devnet.unverifiedMaster, devnet.wallet, 100n);
  coins.push(devnet.balanceOf(devnet.wallet));
  period = { from, to: later() };
  await payInJettons(devnet, devnet.usdtMaster, 5_000_000n);
  await devnet.fund(devnet.wallet, toNano(1));
});
afterAll(() => devnet.close());

const open = (services = 'both') => openHistory(devnet, devnet.wallet.toRawString(), services as any);
const bySymbol = (balances) =>
  Object.fromEntries(balances.map(({ asset, ...rest }) => [asset.token?.symbol ?? asset.kind, rest]));
const contextOf = (more) => ({ network: 'mainnet', t: english, hidden: new Set(), nfts: new Map(), ...more });

test.each(SERVICES)('a past period has the balances of its time, through %s', async (services) => {
  const reader = open(services);
  expect(bySymbol(await reader.balances(await reader.read(), period))).toMatchObject({
    coin: { opening: coins[0], closing: coins[1], difference: 0n, checked: true },
    'USD₮': { opening: 1_250_000_000n, closing: 1_290_000_000n, difference: 0n, checked: true },
    LENS: { opening: toNano(5000), closing: toNano(5000) },
  });
});

test('without the whole history, a token’s opening balance is not called checked', async () => {
  const reader = open();
  const loaded = await reader.read();
  const events = loaded.events.slice(0, 6);
  const balances = bySymbol(await reader.balances({ ...loaded, events, hasOlder: true }, period));
  expect(balances).toMatchObject({
    coin: { opening: coins[0], checked: true },
    'USD₮': { opening: 1_250_000_000n, checked: false },
  });
});

test('the file has both balances, contacts, and worth at the time for what has a price', async () => {
  devnet.rates.past = (time) => (time < period.from + DAY ? 0.5 : 1);
  const reader = open();
  const loaded = await reader.read();
  const items = loaded.items.filter(({ time }) => isWithin(time, period));
  const { worthAt } = await readWorth(items, 'EUR', reader.history);
  const known = new Map([[devnet.friend.address.toRawString(), 'Ann']]);
  const context = contextOf({
    known,
    balances: await reader.balances(loaded, period),
    worth: { currency: 'EUR', at: worthAt },
  });
  const rows = rowsIn(statementCsv(items, period, context));
  const about = (asset: string) =>
    rows
      .filter((row) => row.Asset === asset)
      .map((row) => [row.Type, row.Amount, row.Balance, row.Contact, row['Worth at the time']]);
  expect(about('USD₮')).toEqual([
    ['Opening balance', '', '1250', '', ''],
    ['Received', '40', '1290', 'Ann', '18.00'],
    ['Closing balance', '', '1290', '', ''],
  ]);
  const [, sent, closing] = about('GRAM');
  expect(sent).toEqual(['Sent', '-10', closing[2], 'Ann', '-14.40']);
  expect(about('PEBL')[1]).toEqual(['Mint', '1', '43', '', '']);
  expect(rows.at(-1)!.Note).toBe('The rows reconcile with the blockchain.');
});

test('a transfer that the service lacks, and coins from nowhere, are said not to reconcile', async () => {
  devnet.intercept(async ({ url }, real) => {
    if (!url.pathname.endsWith('/jettons/history')) return undefined;
    const { operations } = JSON.parse((await real()).body as string);
    return json({ operations: operations.filter(({ amount }) => amount !== '40000000') });
  });
  await devnet.setBalance(devnet.wallet, devnet.balanceOf(devnet.wallet) + 7n);
  const reader = open('tonapi');
  const loaded = await reader.read();
  const balances = await reader.balances(loaded);
  expect(bySymbol(balances)).toMatchObject({
    coin: { difference: 7n },
    'USD₮': { difference: 40_000_000n },
    LENS: { difference: 0n },
  });
  expect(rowsIn(activityCsv(loaded.items, contextOf({ balances })))[0].Note).toMatch(
    /do not reconcile.*0\.000000007 GRAM.*40 USD₮/,
  );
  expect(bySymbol(await reader.balances(loaded, period)).coin.difference).toBe(0n);
});
