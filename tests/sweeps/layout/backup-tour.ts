import type { Page } from 'playwright-core';
import { afterAll, beforeAll, test } from 'vitest';
import { button, submit } from '../../e2e/support/controls';
import { type Harness, launch, PASSWORD } from '../../harness';
import { FILE_PASSWORD, forged, named, ORDERS, raw, SAMPLE } from '../../support/backup';
import { chooseFile, heading, preview, restoreButton, setupTab } from '../../support/backup-pages';
import { LONG } from './awkward';
import { inspect } from './inspector';

/** A new profile is set up from a backup, saves one, and looks at another that clashes with the first in every way. */
export function backupTour(): void {
  let loupe: Harness;
  let page: Page;
  const look = (screen: string) => inspect(loupe, page, `backup: ${screen}`);

  beforeAll(async () => {
    loupe = await launch({ onboard: false });
    page = await setupTab(loupe);
  });
  afterAll(() => loupe?.close());

  test('in setup', async () => {
    await button(page, 'Restore a backup').click();
    await chooseFile(page, 'LoupeBackup=1;');
    await page.getByRole('alert').waitFor();
    await look('the file, in setup');
    await preview(page, await forged(SAMPLE));
    await page.getByRole('checkbox', { name: ORDERS.fileName }).check();
    await look('the preview, in setup');
    await restoreButton(page).click();
    await submit(page, { Password: PASSWORD, 'Type it again': PASSWORD }, 'Continue');
    await button(page, 'Not now').click();
    await heading(page, 'Backup restored').waitFor();
    await look('restored');
  });

  test('in Settings', async () => {
    await page.goto(loupe.extensionUrl('wallet.html#/settings/backup'));
    await button(page, 'Save a backup').click();
    await page.getByRole('dialog').waitFor();
    await look('saving');
    await submit(page, { 'Backup password': FILE_PASSWORD, 'Type it again': FILE_PASSWORD }, 'Save');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await look('saved');

    await button(page, 'Restore a backup').click();
    await heading(page, 'Restore a backup').waitFor();
    await chooseFile(page, await forged(SAMPLE));
    await submit(page, { 'Backup password': PASSWORD }, 'Continue');
    await page.getByRole('alert').waitFor();
    await look('a wrong password');
    const twin = raw('Ann').replace(/(?<=^.{10}).{40}/, '0'.repeat(40));
    const file = await forged({
      contacts: [named(LONG.account, 'Ann'), named('Savings', 1), { ...named('Twin'), address: twin }, named('Dave')],
      endpoints: [{ name: 'mainnet/toncenter', url: 'https://toncenter.com.standing-orders.marketplace.example/rpc' }],
      accounts: [named('Old savings', 'Savings'), named('Exchange', 'Boris', 'testnet')],
      settings: [
        { name: 'language', value: 'fa' },
        { name: 'paymentNotifications', value: true },
        { name: 'autoLockMinutes', value: 525_600 },
      ],
      contracts: [
        { ...ORDERS, fileName: 'StandingOrders_Marketplace.compiled.tlb' },
        { ...ORDERS, target: { codeHash: raw('code').slice(2) } },
      ],
      blocked: ['not a host', ...[1, 2, 3, 4, 5, 6].map((at) => `claim-${at}.example`)],
    });
    await preview(page, file);
    await loupe.wallet.saveContact(named('My Dave', 'Dave'));
    await restoreButton(page).click();
    await page.getByRole('alert').waitFor();
    await page.evaluate('scrollTo(0, 0)');
    await look('the preview');
  });
}
