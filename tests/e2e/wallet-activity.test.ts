import { readFile } from 'node:fs/promises';
import { comment, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import type { Devnet } from '../devnet';
import { type Harness, launch } from '../harness';
import { expectAccessible } from './support/axe';
import { approve, eventually, failing, friendly, go, openApp, textOf } from './support/wallet-app';

let harness: Harness;
let devnet: Devnet;
let page: Page;

beforeAll(async () => {
  harness = await launch();
  devnet = harness.devnet;
  const from = devnet.friend.address;
  await devnet.deliver({ from, to: devnet.wallet, value: toNano(3), body: comment('=HYPERLINK("x","y")') });
  await devnet.deliver({ from, to: devnet.wallet, value: 1_000n, body: comment('Claim at gram.gift') });
  // The browser forgets a notification after a few seconds, so they are collected as they appear.
  await (await harness.extensionPage()).evaluate(() => {
    const notified = new Set();
    Object.assign(window, { notified });
    setInterval(async () => {
      for (const id of Object.keys(await chrome.notifications.getAll())) notified.add(id);
    }, 500);
  });
  page = await openApp(harness);
});
beforeEach(() => go(page, '/activity'));
afterEach(() => devnet.intercept());
afterAll(() => harness?.close());

const rows = () => page.locator('.activity-row');
const row = (text) => rows().filter({ hasText: text });
const dialog = () => page.getByRole('dialog');
const closeDialog = () => dialog().getByRole('button', { name: 'Close' }).click();

async function sendCoins(note) {
  await go(page, '/send');
  await page.getByLabel('Recipient').fill(friendly(devnet.friend.address));
  await page.getByLabel('Amount').fill('1');
  await page.getByLabel('Comment').fill(note);
  await page.getByRole('button', { name: 'Review' }).click();
  await approve(harness);
  await row(note).waitFor();
}

const notifications = async () => (await harness.extensionPage()).evaluate('notified.size');

describe('the history', () => {
  test('tells coins, tokens and NFTs apart, in and out', async () => {
    await textOf(row('Lunch')).toMatch(/^Sent .* “Lunch” −2 GRAM/);
    await textOf(row('Welcome')).toMatch(/^Received .* \+1,000 GRAM/);
    await textOf(row('USD₮')).toContain('+1,250 USD₮');
    await textOf(row('PEBL')).toContain('+42 PEBL Unverified');
    await textOf(row('Gem #7')).toMatch(/^Received .* \+Gem #7 NFT/);
    await expectAccessible(page);
  });

  test('folds dust away, and does not offer its address to copy', async () => {
    await page.getByRole('button', { name: 'Dust and spam (1)' }).click();
    await row('+0.000001 GRAM').click();
    await textOf(dialog()).toMatch(/This looks like spam.*Claim at gram.gift/);
    expect(await dialog().getByRole('button', { name: 'Copy address' }).count()).toBe(0);
    await closeDialog();
  });

  test('stays on screen when both services fail', async () => {
    devnet.intercept(failing);
    await page.reload();
    await page.getByText(/^Not updated since/).waitFor();
    await row('Lunch').waitFor();
    devnet.intercept();
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByText(/^Not updated since/).waitFor({ state: 'detached' });
  });
});

describe('an own transfer', () => {
  test('is pending, then confirmed with its fee, hash and a notification', async () => {
    devnet.broadcasts.hold();
    await sendCoins('first');
    await textOf(row('first')).toMatch(/^Transfer .* −1 GRAM Pending$/);
    await go(page, '/');
    await page.getByRole('link', { name: '1 transaction is pending' }).click();
    await row('first').click();
    await textOf(dialog()).toContain('waiting for the network');
    expect(await notifications()).toBe(0);

    await eventually(() => devnet.broadcasts.held.length).toBeGreaterThan(0);
    await devnet.broadcasts.release();
    await textOf(dialog()).toMatch(/^Sent Confirmed .* Fee 0\.00\d+ GRAM/);
    const hash = (await devnet.blockchain.traces()).at(-1).hash().toString('hex');
    await textOf(dialog()).toContain(hash);
    expect(await dialog().getByRole('link').getAttribute('href')).toBe(`https://tonviewer.com/transaction/${hash}`);
    await eventually(notifications).toBe(1);
    await expectAccessible(page);
    await closeDialog();
    expect(await row('first').count()).toBe(1);
  });

  test('has failed when a later transaction of its trace fails', async () => {
    devnet.broadcasts.hold();
    await go(page, `/send?nft=${devnet.nft.toRawString()}`);
    await page.getByLabel('Recipient').fill(friendly(devnet.friend.address));
    await page.getByRole('button', { name: 'Review' }).click();
    await approve(harness);
    await eventually(() => devnet.broadcasts.held.length).toBeGreaterThan(0);
    await devnet.transferNft(devnet.nft, devnet.creator.address);
    await devnet.broadcasts.release();

    await row('Failed').click();
    await textOf(dialog()).toMatch(/Failed .*Gem #7/);
    await eventually(notifications).toBe(2);
    await expectAccessible(page);
    await closeDialog();
  });

  test('expires when the network never takes it', async () => {
    devnet.broadcasts.hold();
    await sendCoins('too late');
    await eventually(() => devnet.broadcasts.held.length).toBeGreaterThan(0);
    devnet.setClockOffset(400);
    devnet.broadcasts.drop();

    await row(/too late.*Expired/).click();
    await textOf(dialog()).toContain('Nothing was sent, and it is safe to send it again.');
    expect(await dialog().getByRole('link').count()).toBe(0);
    await closeDialog();
  });
});

test('in Russian, with Russian dates and numbers', async () => {
  await harness.wallet.updateSettings({ language: 'ru' });
  await row('Welcome').click();
  await textOf(dialog()).toMatch(/^Получено Подтверждено \d+ [а-я.]+ \d{4} г\., \d\d:\d\d \+1 000 GRAM Отправитель/);
  await dialog().getByRole('button', { name: 'Закрыть' }).click();
  await harness.wallet.updateSettings({ language: 'en' });
});

test('a long history is paged, and exported whole with its comments as text', async () => {
  for (let count = 0; count < 100; count++) await devnet.fund(devnet.wallet, toNano(1), comment(`tip ${count}`));
  await page.reload();
  await row('tip 99').waitFor();
  await page.getByRole('button', { name: 'Show more' }).waitFor();
  expect(await row('Welcome').count()).toBe(0);

  await page.getByRole('button', { name: 'Export to CSV' }).click();
  await textOf(dialog()).toContain('Only the part loaded so far');
  await page.getByRole('button', { name: 'Load the whole history' }).click();
  await textOf(dialog()).toContain('The whole history');
  await textOf(dialog()).toContain('add up to the closing balance');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download' }).click();
  const csv = await readFile(await (await download).path(), 'utf8');

  expect(csv.match(/"tip \d+"/g)).toHaveLength(100);
  expect(csv).toMatch(/,Confirmed,Received,1000,"GRAM",.*"Welcome to the devnet"/);
  expect(csv).toMatch(/,Expired,Transfer,,"GRAM",.*"too late",,,,,-1,/);
  expect(csv).toContain(`,"'=HYPERLINK(""x"",""y"")",`);
  await row('Welcome').waitFor();
});
