import { comment, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { verifyProof } from '../dapp/verify';
import type { TestWallet } from '../devnet/chain/wallets';
import { findingsOf, type Harness, launch, PASSWORD, press, until } from '../harness';
import { saveApiKeys } from '../support/api-keys';
import { ledgerDevice, plugInto } from '../support/ledger-hid';
import { nowSeconds } from '../support/requests';
import { expectAccessible } from './support/axe';
import { callClient, connectClient } from './support/clients';
import { button } from './support/controls';
import { friendly } from './support/wallet-app';

const device = ledgerDevice();
let loupe: Harness;
let page: Page;
let site: Page;
let funded: TestWallet;

const alertIn = (where: Page, words) => where.getByRole('alert').filter({ hasText: words });

/** Keeps the device asking until the returned function answers for its user. */
function holdScreen() {
  const shown = device.app.screens.length;
  let answer: (approved: boolean) => void;
  device.app.decide = () => new Promise((resolve) => (answer = resolve));
  return {
    shown: () => until('the device to ask', () => device.app.screens[shown]),
    answer(approved: boolean) {
      device.app.decide = () => true;
      answer(approved);
    },
  };
}

const expectedScreen = (approval: Page) =>
  approval
    .locator('[data-ledger-screen]')
    .evaluate((screen) => [
      screen.querySelector('strong')!.textContent,
      ...[...screen.querySelectorAll('dt')].map(
        (label) => `${label.textContent}: ${label.nextElementSibling!.textContent}`,
      ),
    ]);

const pay = (text: string) =>
  callClient(site, 'sendTransaction', {
    validUntil: nowSeconds() + 600,
    messages: [
      {
        address: friendly(loupe.devnet.friend.address),
        amount: '2000000000',
        payload: comment(text).toBoc().toString('base64'),
      },
    ],
  });

beforeAll(async () => {
  loupe = await launch({ onboard: false });
  await plugInto(loupe.context, device);
  await saveApiKeys(loupe.wallet);
  const keys = await device.app.keysAt([44, 607, 0, 0, 1, 0]);
  funded = await loupe.devnet.addWallet(keys, { version: 'v4r2', balance: toNano(50), deployed: false });
  await loupe.devnet.mintJetton(loupe.devnet.jettonMaster, funded.address, toNano(100));
  page = await loupe.openExtension('onboarding.html');
});
afterAll(() => loupe?.close());

test('a wallet is set up with only a Ledger, whose address is confirmed on the device', async () => {
  await button(page, 'Connect a Ledger').click();
  device.app.locked = true;
  await button(page, 'Continue').click();
  await alertIn(page, 'The Ledger is locked').waitFor();
  await expectAccessible(page);
  device.app.locked = false;
  await button(page, 'Try again').click();
  await page.getByRole('checkbox', { name: /Account 2.*50 GRAM/, checked: true }).waitFor();
  expect(await page.getByRole('checkbox').count()).toBe(10);
  await expectAccessible(page);

  const screen = holdScreen();
  await button(page, 'Continue').click();
  expect(await screen.shown()).toEqual(['Confirm Address', `Address: ${await page.locator('.address').textContent()}`]);
  await expectAccessible(page);
  screen.answer(false);
  await alertIn(page, 'You rejected it').waitFor();
  await button(page, 'Try again').click();
  await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await page.getByLabel('Type it again').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await button(page, 'Show Loupe on sites').click();
  await page.getByRole('link', { name: 'Open wallet' }).click();
  expect(await loupe.wallet.state()).toMatchObject({ accounts: [{ friendlyAddress: friendly(funded.address) }] });
});

test('a stock dApp gets a proof from the device', async () => {
  const connected = await connectClient(loupe, 'https://app.example', 'ui5', 'injected');
  site = connected.site;
  expect(verifyProof(connected.wallet.account, connected.wallet.connectItems.tonProof.proof)).toBe(true);
  expect(device.app.screens.at(-1)).toContain('App domain: app.example');
});

test('its transfer shows the device’s screen, and is sent once across an unplugging and a stopped worker', async () => {
  const sent = pay('Order 42');
  const approval = await loupe.nextApproval();
  expect(await findingsOf(approval)).toEqual([]);
  const expected = await expectedScreen(approval);
  expect(await approval.getByText('Needs blind signing').count()).toBe(0);

  let screen = holdScreen();
  await press(approval, 'Approve');
  expect(await screen.shown()).toEqual(expected);
  await expectAccessible(approval);
  device.unplug();
  await alertIn(approval, 'The Ledger was disconnected').waitFor();

  // Plugged in again, it is a device that the browser has not been allowed to use.
  Object.assign(device.usb, { plugged: true, allowed: false });
  device.app.decide = () => true;
  await press(approval, 'Approve');
  await alertIn(approval, 'No Ledger was found').waitFor();
  await expectAccessible(approval);
  const opened = loupe.context.waitForEvent('page');
  await approval.getByRole('button', { name: 'Allow it in a tab' }).click();
  const tab = await opened;
  await tab.getByRole('button', { name: 'Show on the Ledger' }).click();
  await tab.getByText('The Ledger confirmed this address.').waitFor();
  await expectAccessible(tab);
  await tab.close();

  screen = holdScreen();
  await press(approval, 'Approve');
  await screen.shown();
  await loupe.stopWorker();
  screen.answer(true);
  expect(await sent).toHaveProperty('boc');
  await until('the transfer', () => funded.seqno() === 1);
});

test('blind signing is announced before approval, and a closed window sends nothing', async () => {
  const sent = pay('Привет');
  const approval = await loupe.nextApproval();
  await findingsOf(approval);
  await approval.getByText('Needs blind signing').waitFor();
  await expectAccessible(approval);
  device.app.blindSigning = true;
  const screen = holdScreen();
  await press(approval, 'Approve');
  expect(await screen.shown()).toEqual(await expectedScreen(approval));
  await approval.close();
  expect(await sent).toHaveProperty('failed');
  screen.answer(true);
  const notice = await loupe.approvalWindow();
  await notice.getByText('nothing was sent').waitFor();
  await expectAccessible(notice);
  await notice.close();
  expect(funded.seqno()).toBe(1);
});

test('the send form pays a token', async () => {
  const { devnet } = loupe;
  const before = await devnet.jettonBalance(devnet.jettonMaster, devnet.creator.address);
  await page.getByRole('link', { name: 'Send' }).click();
  await page.getByLabel('Asset').selectOption({ label: 'LENS' });
  await page.getByLabel('Recipient').fill(friendly(devnet.creator.address));
  await page.getByLabel('Amount').fill('1.5');
  await button(page, 'Review').click();
  const approval = await loupe.nextApproval();
  await findingsOf(approval);
  const expected = await expectedScreen(approval);
  await press(approval, 'Approve');
  await until('the transfer', () => funded.seqno() === 2);
  expect(device.app.screens.at(-1)).toEqual(expected);
  expect(await devnet.jettonBalance(devnet.jettonMaster, devnet.creator.address)).toBe(before + toNano('1.5'));
  // The form leaves by itself, and would replace the next test's route.
  await page.waitForURL(/#\/activity/);
});

test('Accounts adds more, and a browser without WebHID says so', async () => {
  await page.goto(loupe.extensionUrl('wallet.html#/accounts'));
  await page.getByRole('heading', { name: 'Ledger' }).waitFor();
  await expectAccessible(page);
  const opened = loupe.context.waitForEvent('page');
  await button(page, 'Connect a Ledger').click();
  page = await opened;
  await button(page, 'Continue').click();
  await page.getByRole('checkbox', { name: /Account 2.*Already added/ }).waitFor();
  await button(page, 'Continue').click();
  await page.getByRole('heading', { name: 'Your wallet is ready' }).waitFor();
  expect((await loupe.wallet.state()).accounts.map(({ name }) => name)).toEqual(['Ledger 2', 'Ledger 1']);

  await page.goto(loupe.extensionUrl('onboarding.html'));
  await page.evaluate(() => Object.defineProperty(navigator, 'hid', { value: undefined }));
  await button(page, 'Connect a Ledger').click();
  await alertIn(page, 'no WebHID').waitFor();
});
