import { toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, test } from 'vitest';
import { connectedSite, jettonTransferBody, message, reviewed } from '../../e2e/support/asking-site';
import { button, field, submit } from '../../e2e/support/controls';
import { go } from '../../e2e/support/wallet-app';
import { type Harness, launch, PASSWORD } from '../../harness';
import { saveApiKeys } from '../../support/api-keys';
import { ledgerDevice, plugInto } from '../../support/ledger-hid';
import { ANCHOR, CHANGED, SIGNING_KEY, storeTelegramWallet } from '../../support/telegram-wallet';
import { LONG } from './awkward';
import { inspect } from './inspector';

/** From a fresh profile to a wallet with a phrase and a Ledger. */
export function setupTour(): void {
  const device = ledgerDevice();
  let loupe: Harness;
  let page: Page;

  async function step(heading: string, screen = heading): Promise<void> {
    await page.getByRole('heading', { name: heading }).waitFor();
    await inspect(loupe, page, `setup: ${screen}`);
  }

  beforeAll(async () => {
    loupe = await launch({ onboard: false, balance: toNano(LONG.amount) });
    await plugInto(loupe.context, device);
    await saveApiKeys(loupe.wallet);
    page = await loupe.openExtension('popup.html');
  });
  afterAll(() => loupe?.close());

  test('a new phrase', async () => {
    await step('Welcome to Loupe');
    await page.goto(loupe.extensionUrl('onboarding.html'));
    await step('See what you sign');
    await button(page, 'Create a new wallet').click();
    await button(page, 'Show the phrase').click();
    await step('Write down your recovery phrase');
    await button(page, 'I have written it down').click();
    await button(page, 'Continue').click();
    await step('Check your backup');
  });

  test('an address to watch', async () => {
    await page.goto(loupe.extensionUrl('onboarding.html'));
    await button(page, 'Watch an address').click();
    await step('Watch an address');
    await submit(page, { Address: loupe.devnet.wallet.toString() }, 'Continue');
    await step('Choose a password', 'a password without a phrase');
  });

  test('a phrase whose wallet has another key', async () => {
    await storeTelegramWallet(loupe.devnet, SIGNING_KEY);
    for (const [phrase, screen] of [
      [ANCHOR, 'a changed key'],
      [CHANGED, 'two halves'],
    ]) {
      await page.goto(loupe.extensionUrl('onboarding.html'));
      await button(page, 'Import a recovery phrase').click();
      await submit(page, { 'Recovery phrase': phrase }, 'Continue');
      await step('Choose your wallets', screen);
    }
  });

  test('an imported phrase', async () => {
    await page.goto(loupe.extensionUrl('onboarding.html'));
    await button(page, 'Import a recovery phrase').click();
    await submit(page, { 'Recovery phrase': loupe.devnet.phrase.replace('bone', 'bonne') }, 'Continue');
    await page.getByRole('alert').waitFor();
    await step('Enter your recovery phrase');
    await submit(page, { 'Recovery phrase': loupe.devnet.phrase }, 'Continue');
    await step('Choose your wallets');
    await button(page, 'Continue').click();
    await step('Choose a password');
    await field(page, 'Password').fill(PASSWORD);
    await field(page, 'Type it again').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await step('Show Loupe on sites?');
    // As in Firefox, where the user may withhold it.
    await page.evaluate('chrome.permissions.contains = chrome.permissions.request = async () => false');
    await button(page, 'Not now').click();
    await button(page, 'Allow access').click();
    await page.getByRole('alert').waitFor();
    await step('Allow access to sites');
    await button(page, 'Not now').click();
    await step('Your wallet is ready');
  });

  test('a Ledger', async () => {
    const keys = await device.app.keysAt([44, 607, 0, 0, 0, 0]);
    const { address } = await loupe.devnet.addWallet(keys, { version: 'v4r2', balance: toNano(LONG.amount) });
    await loupe.wallet.updateSettings({ developerMode: true });
    await page.goto(loupe.extensionUrl('onboarding.html'));
    await step('Add an account');
    await button(page, 'Connect a Ledger').click();
    await step('Connect a Ledger');
    await button(page, 'Continue').click();
    await page.getByRole('checkbox', { checked: true }).waitFor();
    await step('Choose your accounts');
    let confirm: (yes: boolean) => void = () => {};
    const confirmed = new Promise<boolean>((resolve) => (confirm = resolve));
    device.app.decide = () => confirmed;
    await button(page, 'Continue').click();
    await step('Confirm the address');
    confirm(true);
    await page.getByRole('link', { name: 'Open wallet' }).click();

    await go(page, '/accounts');
    await page
      .getByRole('button', { name: /^Manage/ })
      .last()
      .click();
    await button(page, 'Confirm the address').waitFor();
    await inspect(loupe, page, 'a Ledger’s account');
    await button(page, 'Confirm the address').click();
    await inspect(loupe, page, 'a Ledger’s address');

    const site = await connectedSite(loupe, 'https://app.example');
    const tokens = await loupe.devnet.mintJetton(loupe.devnet.jettonMaster, address, toNano(LONG.amount));
    void site
      .transfer(message(tokens, '0.05', jettonTransferBody(toNano(5), loupe.devnet.friend.address, address)))
      .catch(() => {});
    const approval = await reviewed(loupe);
    await approval.locator('[data-ledger-screen]').waitFor();
    await inspect(loupe, approval, 'a Ledger’s request');
    await loupe.wallet.rejectAll();
  });
}
