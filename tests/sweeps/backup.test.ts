import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../src/backup';
import { button, expectPresentable, field, submit } from '../e2e/support/controls';
import { friendly, go, openApp } from '../e2e/support/wallet-app';
import { type Harness, launch, PASSWORD } from '../harness';
import { saveApiKeys } from '../support/api-keys';
import { FILE_PASSWORD, forged, named, restoreOf, SAMPLE, shown } from '../support/backup';
import { chooseFile, heading, preview, restoreButton, setupTab } from '../support/backup-pages';

let loupe: Harness;
let page: Page;
/** The file that the first profile saved, and what that profile held. */
let saved: { text: string; contents: unknown };

const contents = async () => (await loupe.wallet.backupContents()).contents;
const alert = (words: string) => page.getByRole('alert').filter({ hasText: words });
const box = (name: RegExp) => page.getByRole('checkbox', { name });
const section = (name: string) => page.getByRole('region', { name });

describe('in Settings', () => {
  beforeAll(async () => {
    loupe = await launch();
    await loupe.wallet.renameAccount(`mainnet/${loupe.devnet.wallet.toRawString()}`, 'Everyday');
    await loupe.wallet.restoreBackup(await restoreOf(loupe.wallet, SAMPLE));
  });
  afterAll(() => loupe?.close());

  test('the popup opens a tab, which saves the file', async () => {
    const popup = await openApp(loupe);
    await go(popup, '/settings');
    await popup.getByRole('link', { name: 'Backup and restore' }).click();
    await popup.getByText('It holds no recovery phrases').waitFor();
    await expectPresentable(popup);
    [page] = await Promise.all([loupe.context.waitForEvent('page'), button(popup, 'Save a backup').click()]);
    await popup.close();

    const dialog = page.getByRole('dialog');
    await submit(dialog, { 'Backup password': 'short', 'Type it again': 'short' }, 'Save');
    await alert('at least 8').waitFor();
    await submit(dialog, { 'Backup password': FILE_PASSWORD, 'Type it again': `${FILE_PASSWORD}.` }, 'Save');
    await alert('differ').waitFor();
    await field(dialog, 'Type it again').fill(FILE_PASSWORD);
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
    expect(download.suggestedFilename()).toMatch(/^loupe-backup-\d{4}-\d\d-\d\d\.txt$/);
    await page.getByRole('status').filter({ hasText: download.suggestedFilename() }).waitFor();
    saved = { text: readFileSync(await download.path(), 'utf8'), contents: await contents() };
  });

  test('a bad file or password is named, and changes nothing', async () => {
    const { text } = saved;
    await button(page, 'Restore a backup').click();
    for (const [file, words] of [
      [text.slice(0, -200), 'cut short'],
      [text.replace('65536,3', '65536,2'), 'changed or damaged'],
      [text.padEnd(MAX_FILE_BYTES + 1), 'too large'],
      [text.replace('=1;', '=2;'), 'newer version'],
      ['name,address', 'not a Loupe backup'],
    ] as const) {
      await chooseFile(page, file);
      await alert(words).waitFor();
    }
    await chooseFile(page, text);
    await submit(page, { 'Backup password': PASSWORD }, 'Continue');
    await alert('Wrong password').waitFor();
    await expectPresentable(page);
    await preview(page, text);
    await page.getByText('nothing to add or change').waitFor();
    expect(await restoreButton(page).isDisabled()).toBe(true);
    expect(await contents()).toEqual(saved.contents);
    await button(page, 'Back').click();
  });

  test('a stranger’s file changes only what is ticked, as it was shown', async () => {
    const url = `https://toncenter.com.${'long.'.repeat(20)}thief.example/rpc`;
    const file = await forged({
      contacts: [named('Аnn', 'thief'), named('<b>Carol</b>', 'Carol'), named('Dave'), named('Anna', 'Ann')],
      endpoints: [{ name: 'mainnet/toncenter', url }],
      settings: [
        { name: 'autoLockMinutes', value: 240 },
        { name: 'privatePreviews', value: 'no' },
      ],
    });
    await preview(page, file);
    expect(await page.getByRole('main').locator('h2').allTextContents()).toEqual([
      'Address book',
      'Endpoints',
      'Settings',
      'Cannot be restored',
    ]);
    const thief = section('Address book').locator('label', { hasText: 'also used for another address' });
    expect(await thief.locator('.address').allTextContents()).toEqual([shown('thief'), shown('Ann')]);
    expect(await section('Endpoints').innerText()).toContain(url);
    expect(await page.locator('label:has(:checked) .address').allTextContents()).toEqual(['Carol', 'Dave'].map(shown));
    expect(await restoreButton(page).textContent()).toBe('Restore (2)');
    await expectPresentable(page);

    // Dave was shown as new. He would now replace the user's own entry.
    await loupe.wallet.saveContact(named('My Dave', 'Dave'));
    const before = await contents();
    await restoreButton(page).click();
    await alert('Check the list again').waitFor();
    expect(await contents()).toEqual(before);
    expect(await box(/^Dave.*Replaces: My Dave/).isChecked()).toBe(false);

    await box(/^Anna/).focus();
    await page.keyboard.press('Space');
    await loupe.stopWorker();
    await restoreButton(page).press('Enter');
    await page.getByRole('status').filter({ hasText: 'Backup restored' }).waitFor();
    expect(await contents()).toEqual({
      ...before,
      contacts: [SAMPLE.contacts[1], named('My Dave', 'Dave'), named('<b>Carol</b>', 'Carol'), named('Anna', 'Ann')],
    });
  });

  test('the browser stores none of a write of several keys that passes its quota', async () => {
    const blank = await loupe.extensionPage();
    const outcome = await blank.evaluate(`chrome.storage.local.set({ a: 'fits', z: 'x'.repeat(11e6) })
      .catch(async (error) => [error.message, await chrome.storage.local.get(['a', 'z'])])`);
    expect(outcome).toEqual([expect.stringMatching(/quota/i), {}]);
  });
});

describe('in a new profile', () => {
  beforeAll(async () => {
    loupe = await launch({ onboard: false });
    page = await setupTab(loupe);
  });
  afterAll(() => loupe?.close());

  test('setup restores the file, and the phrase then finds its account’s name', async () => {
    await button(page, 'Restore a backup').click();
    await preview(page, Buffer.from(`\ufeff${saved.text.replaceAll('\n', '\r\n')}`, 'utf16le'));
    await expectPresentable(page);
    await section('Accounts')
      .getByRole('checkbox', { name: /^Everything new/ })
      .uncheck();
    await restoreButton(page).click();
    await alert('Tick at least one account').waitFor();
    for (const each of await page.getByRole('checkbox').all()) await each.check();
    await restoreButton(page).click();
    await heading(page, 'Choose a password').waitFor();
    expect(await loupe.wallet.state()).toMatchObject({ status: 'empty', accounts: [] });
    await submit(page, { Password: PASSWORD, 'Type it again': PASSWORD }, 'Continue');
    await button(page, 'Show Loupe on sites').click();
    await heading(page, 'Backup restored').waitFor();
    expect(await contents()).toEqual(saved.contents);
    expect((await loupe.wallet.state()).accounts.filter(({ key }) => key)).toEqual([]);

    await saveApiKeys(loupe.wallet);
    await button(page, 'Add a phrase or a Ledger').click();
    await button(page, 'Import a recovery phrase').click();
    await submit(page, { 'Recovery phrase': loupe.devnet.phrase }, 'Continue');
    await heading(page, 'Choose your wallets').waitFor();
    await button(page, 'Continue').click();
    await heading(page, 'Your wallet is ready').waitFor();

    await loupe.restart();
    await loupe.wallet.unlock(PASSWORD);
    expect(await contents()).toEqual(saved.contents);
    expect((await loupe.wallet.state()).accounts[0]).toMatchObject({
      name: 'Everyday',
      friendlyAddress: friendly(loupe.devnet.wallet),
      key: { version: 'v5r1' },
    });
  });
});
