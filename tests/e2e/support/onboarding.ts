import { toNano } from '@ton/core';
import { mnemonicToPrivateKey } from '@ton/crypto';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect } from 'vitest';
import { barePage } from '../../dapp/bare-pages';
import { type Harness, launch } from '../../harness';
import { saveApiKeys } from '../../support/api-keys';
import { setupTab } from '../../support/backup-pages';
import { friendly } from './wallet-app';

export let loupe: Harness;
export let page: Page;

export const tonKeys = (phrase) => mnemonicToPrivateKey(phrase.split(' '));

/** The address of a key's wallet, which is given `coins` if there are any. */
export async function walletOf(keys, version = 'v5r1', coins = 0) {
  const { address } = await loupe.devnet.addWallet(keys, { version, balance: toNano(coins), deployed: coins > 0 });
  return friendly(address);
}

export const button = (name) => page.getByRole('button', { name, exact: true });
export const heading = (name) => page.getByRole('heading', { name, exact: true });
export const alert = (words) => page.getByRole('alert').filter({ hasText: words });
export const state = () => loupe.wallet.state();
export const storedAddresses = async () => (await state()).accounts.map((account) => account.friendlyAddress);
export const ticked = () => page.locator('label:has(:checked:enabled) .address').allTextContents();

export const useApiKeys = () => saveApiKeys(loupe.wallet);

export async function enterPhrase(phrase) {
  await page.goto(loupe.extensionUrl('onboarding.html'));
  await button('Import a recovery phrase').click();
  await page.getByLabel('Recovery phrase').fill(phrase);
  await button('Continue').click();
}

export async function findWallets(phrase) {
  await enterPhrase(phrase);
  await heading('Choose your wallets').waitFor();
}

export async function choosePassword(password, repeated = password) {
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByLabel('Type it again').fill(repeated);
  await page.keyboard.press('Enter');
}

export async function unlock(password) {
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.keyboard.press('Enter');
}

export async function addedWallets() {
  await heading('Your wallet is ready').waitFor();
  const shown = await page.locator('.address').allTextContents();
  expect(await storedAddresses()).toEqual(expect.arrayContaining(shown));
  return shown;
}

/** The names in the wallets list, as a site's own `fetch` gets it. */
export async function walletsOfferedToSites() {
  const site = await loupe.openSite('https://app.example', barePage('sdk'));
  const list = await site.evaluate(async () => (await fetch('https://config.ton.org/wallets-v2.json')).json());
  await site.close();
  return list.map((entry) => entry.app_name);
}

/** One browser for the file, on the setup's page. */
export function useOnboarding(onboard: boolean): void {
  beforeAll(async () => {
    loupe = await launch({ onboard });
    page = onboard ? await loupe.openExtension('onboarding.html') : await setupTab(loupe);
    await useApiKeys();
  });
  afterAll(() => loupe?.close());
}
