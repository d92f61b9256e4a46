import { toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, test } from 'vitest';
import { failing, go, openApp } from '../../e2e/support/wallet-app';
import { type Harness, launch } from '../../harness';
import { LONG, PERSIAN } from './awkward';
import { inspect } from './inspector';

/** The account list's balances in each state, and screens with balances hidden. */
export function accountsTour(): void {
  let loupe: Harness;
  let page: Page;

  async function visit(route: string, text: string, screen: string): Promise<void> {
    await go(page, route);
    await page.getByText(text).first().waitFor();
    await page.locator('.spinner').first().waitFor({ state: 'hidden' });
    await inspect(loupe, page, `balances: ${screen}`);
  }

  beforeAll(async () => {
    loupe = await launch();
    const { wallet, devnet } = loupe;
    loupe.context.setDefaultTimeout(20_000);
    await wallet.updateSettings({ developerMode: true, currency: 'RUB' });
    const own = `mainnet/${devnet.wallet.toRawString()}`;
    await devnet.setBalance(devnet.wallet, toNano(LONG.amount));
    await wallet.renameAccount((await wallet.addVersion(own, 'v4r2', 'mainnet')).id, LONG.account);
    await wallet.addVersion(own, 'v5r1', 'testnet');
    await wallet.addWatched(devnet.friend.address.toRawString(), 'mainnet', PERSIAN);
    await wallet.selectAccount(own);
    page = await openApp(loupe);
  });
  afterAll(() => loupe?.close());

  test('whole, partial and out of date', async () => {
    const { wallet, devnet } = loupe;
    await visit('/accounts', '2 of 2', 'whole');
    devnet.label(devnet.jettonMaster, { price: 0 });
    await wallet.updateSettings({ currency: 'USD' });
    await visit('/accounts', 'Some tokens have no price', 'a token without a price');
    devnet.intercept(failing);
    await page.reload();
    await visit('/accounts', 'did not load', 'failed');
    devnet.intercept();
    await wallet.updateSettings({ currency: 'UZS' });
    await page.reload();
    await visit('/accounts', 'only GRAM is counted', 'no price');
  });

  test('hidden', async () => {
    await loupe.wallet.updateSettings({ hideBalances: true });
    await visit('/accounts', '••••', 'hidden');
    await visit('/activity', '••••', 'hidden in Activity');
    await visit('/send', '••••', 'hidden in Send');
  });
}
