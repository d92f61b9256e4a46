import type { Address } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, test } from 'vitest';
import { button, field } from '../../e2e/support/controls';
import { go, openApp } from '../../e2e/support/wallet-app';
import { type Harness, launch } from '../../harness';
import { LONG } from './awkward';
import { inspect } from './inspector';

const DAY = 86_400;

/** Charts, and tokens that are added and pinned. */
export function assetTour(): void {
  let loupe: Harness;
  let page: Page;
  let tiny: Address;

  async function look(text: string, screen: string): Promise<void> {
    await page.getByText(text).first().waitFor();
    await page.locator('.spinner').first().waitFor({ state: 'hidden' });
    await inspect(loupe, page, `assets: ${screen}`);
  }

  beforeAll(async () => {
    loupe = await launch();
    loupe.context.setDefaultTimeout(20_000);
    const { devnet, wallet } = loupe;
    const now = Date.now() / 1000;
    devnet.rates.past = (time) => {
      const days = (now - time) / DAY;
      return days > 200 ? 0 : 1 + Math.sin(days * 4) / 12 + Math.sin(days * 37) / 60;
    };
    const metadata = { name: LONG.token, symbol: 'WDGT' };
    tiny = await devnet.deployJetton({ metadata, verification: 'whitelist', price: 0.000000123456 });
    for (const master of [tiny, devnet.nft]) await wallet.setTokenAdded('mainnet', master.toRawString(), true);
    for (const master of [tiny, devnet.unverifiedMaster])
      await wallet.setTokenPinned('mainnet', master.toRawString(), true);
    page = await openApp(loupe);
  });
  afterAll(() => loupe?.close());

  test('Home, and adding a token', async () => {
    await look('could not be read', 'Home');
    await button(page, 'Add a token').click();
    await field(page, 'Token address').fill(`${loupe.devnet.usdtWallet}`);
    await look('This is a jetton wallet', 'a jetton wallet');
    await field(page, 'Token address').fill(`${loupe.devnet.unverifiedMaster}`);
    await look('Anyone can make a token', 'a token to add');
    await page.keyboard.press('Escape');
  });

  test('an asset’s page', async () => {
    await go(page, '/token/gram');
    await look('Lowest', 'GRAM');
    await go(page, `/token/${tiny.toRawString()}`);
    await button(page, 'Year').click();
    await look('No prices before', 'a young token with a tiny price');
    await go(page, `/token/${loupe.devnet.nft.toRawString()}`);
    await look('does not answer as a token', 'not a token');
  });
}
