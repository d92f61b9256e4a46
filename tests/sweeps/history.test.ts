import { readFile } from 'node:fs/promises';
import { toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { type Devnet, json } from '../devnet';
import { button, expectPresentable, field } from '../e2e/support/controls';
import { eventually, go, openApp, textOf } from '../e2e/support/wallet-app';
import { type Harness, launch } from '../harness';
import { coinsTo, jettonsTo, payInJettons, sendAs } from '../support/history/doings';
import { madeUpHistory } from '../support/history/made-up';
import { rowsIn, unitsOf } from '../support/history/reading';

let harness: Harness;
let devnet: Devnet;
let page: Page;

beforeAll(async () => {
  harness = await launch();
  devnet = harness.devnet;
  await harness.wallet.saveContact({ name: 'Ann', address: devnet.friend.address.toRawString(), network: 'mainnet' });
  page = await openApp(harness);
});
afterEach(() => devnet.intercept());
afterAll(() => harness?.close());

const rows = () => page.locator('.activity-row');
const dialog = () => page.getByRole('dialog');
const found = () => page.getByRole('status').filter({ hasText: 'found' });
const pay = (amount: bigint, memo?: string) => sendAs(devnet.friend, coinsTo(devnet.wallet, amount, memo));

async function reopen(route: string): Promise<void> {
  await go(page, route);
  await page.reload();
}

describe('getting paid', () => {
  test('open screens show a payment by themselves, also a token that comes with no notice', async () => {
    await textOf(page.getByTestId('balance')).toBe('1,000 GRAM');
    await page.getByText('1,250 USD₮').waitFor();
    await payInJettons(devnet, devnet.usdtMaster, 7_000_000n, { forwardAmount: 0n });
    await page.getByText('1,257 USD₮').waitFor();
    await go(page, '/activity');
    await textOf(rows().first()).toContain('+7 USD₮');
    await pay(toNano(5), 'for the tickets');
    await textOf(rows().first()).toMatch(/^Received .*Ann.*for the tickets.* \+5 GRAM/);
  });

  test('a request turns to Paid by its token and its memo, and by nothing that only looks like them', async () => {
    await go(page, '/receive');
    await button(page, 'Ask for an amount').click();
    await field(page, 'Amount').fill('20');
    await field(page, 'Token').selectOption({ label: 'USD₮' });
    await field(page, 'Memo').fill('Invoice 7');
    const state = page.locator('.receive-status');
    await textOf(state).toBe('Waiting for payment');
    await expectPresentable(page);

    const counterfeit = await devnet.deployJetton({ name: 'Tether USD', symbol: 'USD₮', decimals: 6 });
    await payInJettons(devnet, counterfeit, 20_000_000n, { memo: 'Invoice 7' });
    await pay(toNano(20), 'Invoice 7');
    await payInJettons(devnet, devnet.usdtMaster, 20_000_000n, { memo: 'Invoice 8' });
    await payInJettons(devnet, devnet.usdtMaster, 15_000_000n, { memo: 'Invoice 7' });
    await textOf(state).toBe('Waiting for payment 15 USD₮ came in');
    await payInJettons(devnet, devnet.usdtMaster, 5_000_000n, { memo: 'Invoice 7' });
    await textOf(state).toBe('Paid');

    await page.reload();
    await textOf(page.getByRole('button', { name: /Invoice 7/ })).toMatch(/^20 USD₮ .* Paid$/);
    await expectPresentable(page);
  });

  test('notifications are a setting, which says what the services learn', async () => {
    const notified = async () =>
      Object.keys(await (await harness.extensionPage()).evaluate(() => chrome.notifications.getAll()));
    const newest = async () => (await devnet.blockchain.traces()).at(-1).hash().toString('hex');
    const hasLooked = async () => {
      const seen = await (await harness.extensionPage()).evaluate(() => chrome.storage.local.get('payments-seen'));
      return JSON.stringify(seen).includes(await newest());
    };
    expect(await notified()).toEqual([]);
    await go(page, '/settings');
    await page.getByText(/Both learn those addresses/).waitFor();
    await page.getByLabel('Incoming payments').click();
    await eventually(hasLooked).toBe(true);
    await go(page, '/');
    await sendAs(await devnet.addWallet('spammer'), coinsTo(devnet.wallet, 1_000n, 'claim at gram.gift'));
    await eventually(hasLooked).toBe(true);
    expect(await notified()).toEqual([]);
    await page.close();
    await pay(toNano(2));
    // With no page open it takes the alarm, which rings every 30 s.
    await expect.poll(notified, { timeout: 60_000 }).toHaveLength(1);
    page = await openApp(harness);
    await harness.wallet.updateSettings({ paymentNotifications: false });
  });
});

describe('search', () => {
  test('finds by memo, contact, amount and hash, and narrows by filters', async () => {
    await sendAs(
      devnet.signer,
      await jettonsTo(devnet, devnet.usdtMaster, devnet.wallet, devnet.friend.address, 10_500_000n),
    );
    const hash = (await devnet.blockchain.traces()).at(-1).hash().toString('hex');
    await go(page, '/activity');
    for (const [typed, shown] of [
      ['TICKETS', '+5 GRAM'],
      ['10,5', '−10.5 USD₮'],
      ['ann lunch', '−2 GRAM'],
      [hash, '−10.5 USD₮'],
    ]) {
      await field(page, 'Search').fill(typed);
      await textOf(rows().first()).toContain(shown);
      await textOf(found()).toBe('1 transaction found. Looked through the whole history.');
    }
    await field(page, 'Search').fill('Ann');
    await button(page, 'Filters').click();
    await field(page, 'Direction').selectOption('out');
    await textOf(found()).toMatch(/^2 transactions found/);
    await field(page, 'Asset').selectOption('coin');
    await textOf(rows()).toContain('Lunch');
    await expectPresentable(page);
    await field(page, 'To date').fill('2020-01-01');
    await textOf(found()).toMatch(/^Nothing found/);
    await button(page, 'Clear filters (3)').click();
    await textOf(rows().first()).toContain('−10.5 USD₮');
  });

  test('reaches older pages by itself, can be cancelled, and says how far it has looked', async () => {
    const from = devnet.creator.address.toRawString();
    const history = madeUpHistory({
      account: devnet.wallet.toRawString(),
      count: () => 600,
      payment: (at) => ({ from, amount: toNano(1), memo: at === 3 ? 'needle' : 'hay' }),
      timeOf: (at) => 1_700_000_000 + at * 86_400,
    });
    const { promise: resumed, resolve: resume } = held();
    devnet.intercept(async (request) => {
      const end = request.url.searchParams.get('end_lt');
      if (end && Number(end) % 10 ** 6 < 3_500) await resumed;
      return history(request);
    });
    await reopen('/activity');
    await rows().filter({ hasText: 'hay' }).first().waitFor();
    await field(page, 'Search').fill('needle');
    await page.getByText(/^Reading older transactions: 2\d\d so far/).waitFor();
    await button(page, 'Cancel').click();
    await textOf(found()).toMatch(/^Nothing found\. Looked back to \w+ \d+, 202[45]/);
    resume();
    await button(page, 'Look further back').click();
    await textOf(found()).toBe('1 transaction found. Looked through the whole history.');
    await textOf(rows()).toContain('needle');
  });
});

function held() {
  let resolve: () => void;
  const promise = new Promise<void>((given) => {
    resolve = given;
  });
  return { promise, resolve };
}

describe('a statement', () => {
  async function saved() {
    const download = page.waitForEvent('download');
    await button(page, 'Save statement').click();
    return rowsIn(await readFile(await (await download).path(), 'utf8'));
  }

  test('of a period leads from the chain’s opening balance to its closing one', async () => {
    devnet.passTime(3 * 86_400);
    const opening = devnet.balanceOf(devnet.wallet);
    await sendAs(devnet.signer, coinsTo(devnet.friend.address, toNano(3), '+1 for the team'));
    await reopen('/activity');
    await rows().filter({ hasText: 'team' }).waitFor();
    await button(page, 'Export to CSV').click();
    await field(dialog(), 'From date').fill(
      new Date((devnet.blockchain.now - 86_400) * 1000).toISOString().slice(0, 10),
    );
    await textOf(dialog()).toMatch(/In this period: 1 transaction\..* add up to the closing balance/);
    await expectPresentable(page);

    const coins = (await saved()).filter((row) => row.Asset === 'GRAM');
    expect(coins.map((row) => row.Type)).toEqual(['Opening balance', 'Sent', 'Closing balance']);
    expect([coins[0], coins[2]].map((row) => unitsOf(row.Balance, 9))).toEqual([
      opening,
      devnet.balanceOf(devnet.wallet),
    ]);
    expect(coins[1]).toMatchObject({
      Amount: '-3',
      Contact: 'Ann',
      Comment: "'+1 for the team",
      Currency: 'USD',
      'Worth at the time': expect.stringMatching(/^-\d+\.\d+$/),
    });
  });

  test('can be saved from a page that was open before another one cached the history', async () => {
    async function offersStatement(tab: Page) {
      await go(tab, '/activity');
      await button(tab, 'Export to CSV').click();
      await eventually(() => button(tab, 'Save statement').isEnabled()).toBe(true);
    }
    await reopen('/settings');
    const other = await openApp(harness);
    await offersStatement(other);
    await other.close();
    await offersStatement(page);
    expect((await saved()).map((row) => row.Type)).toContain('Closing balance');
  });

  test('says so, on screen and in the file, when the services have lost a transaction', async () => {
    await pay(toNano(4), 'lost');
    const lost = (await devnet.blockchain.traces()).at(-1).hash();
    await pay(toNano(1), 'kept');
    const isLost = ({ trace_id, event_id }) =>
      trace_id === lost.toString('base64') || event_id === lost.toString('hex');
    devnet.intercept(async ({ url }, real) => {
      const list = url.pathname.match(/\/(actions|transactions|events)$/)?.[1];
      if (!list) return undefined;
      const reply = JSON.parse(String((await real()).body));
      return json({ ...reply, [list]: reply[list].filter((entry) => !isLost(entry)) });
    });
    await reopen('/activity');
    await rows().filter({ hasText: 'kept' }).waitFor();
    await button(page, 'Export to CSV').click();
    await textOf(dialog()).toMatch(/The rows do not reconcile with the blockchain.* Unexplained 3\.99\d+ GRAM/);
    expect((await saved()).map((row) => row.Note).join()).toMatch(/do not reconcile.* 3\.99\d+ GRAM is unexplained/);
  });
});

test('with tonapi switched off, Home, the gallery and Activity come from toncenter, and tonapi is asked nothing', async () => {
  await go(page, '/settings/services');
  await page.getByLabel('Use tonapi').click();
  await eventually(async () => (await harness.wallet.state()).settings.useTonapi).toBe(false);
  await devnet.mintJetton(devnet.usdtMaster, devnet.wallet, 1_000_000n);
  await reopen('/');
  devnet.requests.length = 0;
  await page.getByText(/^This list is from toncenter/).waitFor();
  await page.getByText('1,287.5 USD₮').waitFor();
  await go(page, '/nfts');
  await page.getByRole('link', { name: 'Gem #7' }).waitFor();
  await go(page, '/activity');
  await textOf(rows().first()).toContain('+1 USD₮');
  expect(devnet.requests.filter(({ host }) => host === 'tonapi.io')).toEqual([]);
  expect(await page.getByRole('alert').count()).toBe(0);
});
