import { toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { standInForDedust } from '../contracts/trading/dedust';
import { standInForTonstakers } from '../contracts/trading/tonstakers';
import { expectAccessible } from '../e2e/support/axe';
import { approve, eventually, friendly, go, openApp, textOf } from '../e2e/support/wallet-app';
import { findingsOf, type Harness, launch } from '../harness';

let harness: Harness;
let page: Page;
let accountId: string;

beforeAll(async () => {
  harness = await launch();
  await standInForDedust(harness.devnet);
  await standInForTonstakers(harness.devnet);
  accountId = (await harness.wallet.state()).activeAccountId;
  page = await openApp(harness);
});
afterEach(() => harness.wallet.rejectAll());
afterAll(() => harness?.close());

const field = (label: string, on = page) => on.getByLabel(label, { exact: true });
const review = (on = page) => on.getByRole('button', { name: 'Review', exact: true }).click();
const queued = async () => (await harness.wallet.approvalQueue()).count;
const queuedAmount = async () => (await harness.wallet.approvalQueue()).current?.approval.intent.messages[0].amount;

async function enter(route: string): Promise<void> {
  await go(page, '/');
  await go(page, route);
  await field('Amount').waitFor();
}

test('a memo leaves with its recipient, and the next one’s need of a memo is not silenced', async () => {
  const { devnet } = harness;
  devnet.label(devnet.creator.address, { memoRequired: true });
  await harness.wallet.saveContact({
    name: 'Bourse',
    address: devnet.creator.address.toRawString(),
    network: 'mainnet',
  });
  await enter('/send');
  await field('Recipient').focus();
  await page.keyboard.insertText(`备注：700123\n地址：${friendly(devnet.friend.address)}\n网络：TON\n金额：2 GRAM`);
  await eventually(() => field('Comment').inputValue()).toBe('700123');
  expect(await field('Amount').inputValue()).toBe('2');

  await page.reload();
  await page.getByRole('button', { name: 'Choose a contact or an account' }).click();
  await page.getByRole('button', { name: /Bourse/ }).click();
  await page.getByText('What came with the previous recipient was removed').waitFor();
  expect([await field('Comment').inputValue(), await field('Amount').inputValue()]).toEqual(['', '']);
  await field('Amount').fill('1');
  await review();
  expect(await findingsOf(await harness.nextApproval())).toContain('memo-required');

  await field('Comment').fill('555');
  await field('Recipient').fill(friendly(devnet.friend.address));
  await page.getByText('Your comment “555” was taken out').waitFor();
  expect(await field('Comment').inputValue()).toBe('');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Put it back' }).click();
  expect(await field('Comment').inputValue()).toBe('555');
});

test.each(['/send', '/swap', '/stake'])('in %s a correction takes the review back', async (route) => {
  await enter(route);
  if (route === '/send') await field('Recipient').fill(friendly(harness.devnet.friend.address));
  let last = toNano(100);
  for (const [amount, comeBack] of [
    ['50', () => {}],
    ['20', () => enter(route)],
    ['5', () => page.reload()],
    ['2', () => {}],
  ] as const) {
    await comeBack();
    await field('Amount').fill(amount);
    if (amount !== '50') await page.getByText('its earlier review was taken back').waitFor();
    expect(await queued()).toBe(0);
    await review();
    await page.getByText('Nothing is sent until you approve it').waitFor();
    expect(await queued()).toBe(1);
    expect(await queuedAmount()).toBeLessThan(last);
    last = await queuedAmount();
  }
  expect(await approve(harness)).toContain('2 GRAM');
  await page.waitForURL(/activity/);
  await eventually(async () => (await harness.wallet.outbox(accountId))[0].status).toBe('confirmed');
});

test('a form stays as it is when something else is approved, even after its own review was rejected', async () => {
  const { devnet, wallet } = harness;
  const swap = await openApp(harness);
  await go(swap, '/swap');
  await field('Amount', swap).fill('7');
  await review(swap);
  await enter('/send');
  await field('Recipient').fill(friendly(devnet.friend.address));
  await field('Amount').fill('8');
  await review();
  await eventually(queued).toBe(2);
  await wallet.rejectAll();

  const entries = (await wallet.outbox(accountId)).length;
  const to = devnet.friend.address;
  const messages = [{ to: to.toRawString(), givenAddress: friendly(to), amount: toNano(1), bounce: false }];
  await wallet.requestTransfer(accountId, { messages });
  await approve(harness);
  await eventually(
    async () => (await wallet.outbox(accountId)).filter(({ status }) => status === 'confirmed').length,
  ).toBe(entries + 1);
  expect([await field('Amount', swap).inputValue(), await field('Amount').inputValue()]).toEqual(['7', '8']);
  await page.reload();
  await textOf(page.getByRole('main')).toContain('Kept from your last visit');
  expect(await field('Amount').inputValue()).toBe('8');
  await swap.close();
});
