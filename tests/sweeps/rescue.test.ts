import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { button, expectPresentable, field, submit } from '../e2e/support/controls';
import { go, openApp, textOf } from '../e2e/support/wallet-app';
import { type Harness, launch } from '../harness';

let loupe: Harness;
let page: Page;

beforeAll(async () => {
  loupe = await launch();
  const address = loupe.devnet.friend.address.toRawString();
  await loupe.wallet.saveContact({ name: 'Ann', address, network: 'mainnet' });
});
afterEach(() => page.close());
afterAll(() => loupe?.close());

const inExtension = async (run, argument?) => (await loupe.extensionPage()).evaluate(run, argument);
const store = (records: object) => inExtension((given) => chrome.storage.local.set(given), records);
const heading = (name: string) => page.getByRole('heading', { name, exact: true });

async function expectPhrase(password = loupe.password): Promise<void> {
  await button(page, 'Show recovery phrase').click();
  const dialog = page.getByRole('dialog');
  await submit(dialog, { Password: password }, 'Show');
  await textOf(dialog.getByRole('list', { name: 'Recovery phrase' })).toBe(loupe.devnet.phrase);
}

async function unlockAndShowPhrase(): Promise<void> {
  page = await openApp(loupe);
  await submit(page, { Password: loupe.password }, 'Unlock');
  await heading('Loupe is locked').waitFor({ state: 'detached' });
  await go(page, '/accounts');
  await button(page, 'Manage Wallet 1').click();
  await expectPhrase();
}

test('IndexedDB does not open: the phrase is in reach, and the contacts come back with it', async () => {
  await loupe.wallet.lock();
  // An upgrade that waits for an open connection holds up every later attempt to open the database.
  await inExtension(async () => {
    const first = indexedDB.open('loupe');
    await new Promise((resolve) => first.addEventListener('success', resolve));
    const upgrade = indexedDB.open('loupe', 2);
    upgrade.onupgradeneeded = () => upgrade.transaction.abort();
    globalThis.release = () => first.result.close();
  });
  await loupe.stopWorker();
  await unlockAndShowPhrase();
  await expect(loupe.wallet.contacts()).rejects.toThrow('database does not open');
  await inExtension(() => globalThis.release());
  await expect.poll(() => loupe.wallet.contacts().catch(String), { timeout: 30_000 }).toMatchObject([{ name: 'Ann' }]);
});

test('a record is damaged and both areas are full: the phrase is in reach', async () => {
  await loupe.wallet.lock();
  await store({ hidden: 7 });
  await inExtension(async () => {
    for (const area of [chrome.storage.local, chrome.storage.session]) {
      await area.remove(Object.keys(await area.get()).filter((key) => /^chain\/|^unlocked$/.test(key)));
      for (let size = 2 ** 23, count = 0; size >= 32; ) {
        await area.set({ [`f${count++}`]: 'x'.repeat(size) }).catch(() => {
          size /= 2;
        });
      }
    }
  });
  await unlockAndShowPhrase();
  await inExtension(async () => {
    for (const area of [chrome.storage.local, chrome.storage.session])
      await area.remove(Object.keys(await area.get()).filter((key) => /^f\d/.test(key)));
  });
});

test('a record is from a newer Loupe: the phrase is in reach', async () => {
  await store({ contracts: { format: 99, data: '' } });
  await loupe.wallet.lock();
  page = await openApp(loupe);
  await button(page, 'Show recovery phrase').waitFor();
  await expectPresentable(page);
  await expectPhrase();
  await expectPresentable(page);
  await button(page, 'Hide').click();
  await inExtension(() => chrome.storage.local.remove('contracts'));
  await button(page, 'Try again').click();
  await heading('Loupe is locked').waitFor();
});

test('the vault is missing: the phrase is imported again, and the contacts stay', async () => {
  await inExtension(() => chrome.storage.local.remove('vault'));
  page = await openApp(loupe);
  await heading('The stored keys are missing').waitFor();
  await expectPresentable(page);
  await page.goto(loupe.extensionUrl('onboarding.html'));
  await button(page, 'Import a recovery phrase').click();
  await submit(page, { 'Recovery phrase': loupe.devnet.phrase }, 'Continue');
  await heading('Choose your wallets').waitFor();
  await button(page, 'Continue').click();
  await field(page, 'Password').fill(loupe.password);
  await field(page, 'Type it again').fill(loupe.password);
  await page.keyboard.press('Enter');
  await button(page, 'Not now').waitFor();
  expect(await loupe.wallet.state()).toMatchObject({ status: 'unlocked', accounts: [{ name: 'Wallet 1', key: {} }] });
  expect(await loupe.wallet.contacts()).toMatchObject([{ name: 'Ann' }]);
});

test('an open page locks the wallet when the clock is set back', async () => {
  await loupe.wallet.unlock(loupe.password);
  page = await openApp(loupe);
  await go(page, '/accounts');
  await button(page, 'Manage Wallet 1').waitFor();
  await page.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() - 8 * 3_600_000;
  });
  await heading('Loupe is locked').waitFor();
});
