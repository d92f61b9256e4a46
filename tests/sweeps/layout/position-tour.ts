import { toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, test } from 'vitest';
import { standInForDedust } from '../../contracts/trading/dedust';
import { addSharedPool } from '../../contracts/trading/dedust-shares';
import { standInForTonstakers } from '../../contracts/trading/tonstakers';
import { button } from '../../e2e/support/controls';
import { go, openApp, reject } from '../../e2e/support/wallet-app';
import { findingsOf, type Harness, launch } from '../../harness';
import { askForPayouts, electValidators } from '../../support/trading/position';
import { inspect } from './inspector';

/** A large total, pool shares and a pending payout. */
export function positionTour(): void {
  let loupe: Harness;
  let page: Page;
  const look = (screen: string, of = page) => inspect(loupe, of, `position: ${screen}`);

  beforeAll(async () => {
    loupe = await launch({ balance: toNano('12345678.9') });
    loupe.context.setDefaultTimeout(20_000);
    const { devnet } = loupe;
    electValidators(devnet, devnet.blockchain.now, devnet.blockchain.now + 65_536);
    const exchange = await standInForDedust(devnet);
    await addSharedPool(
      devnet,
      exchange,
      [null, toNano('7654321.98765')],
      [devnet.jettonMaster, toNano(612_345_678)],
      333n,
    );
    await addSharedPool(devnet, exchange, [null, toNano(50)], [devnet.unverifiedMaster, 10n ** 14n], 500n);
    await askForPayouts(devnet, (await standInForTonstakers(devnet)).pool, [toNano('45.678912')]);
    page = await openApp(loupe);
  });
  afterAll(() => loupe?.close());

  test('Home, and the payout’s page, dialog and review', async () => {
    await page.getByText('Expected around').waitFor();
    await look('Home');
    await page.getByTestId('shares').scrollIntoViewIfNeeded();
    await look('the shares');
    await page.getByTestId('shares').getByRole('link').first().click();
    await page.getByText('Token address').waitFor();
    await page.getByTestId('shares').getByText('DeDust').waitFor();
    await look('a share');
    await go(page, '/');
    await page.getByRole('link', { name: /Pending payout/ }).click();
    await button(page, 'Burn').waitFor();
    await look('a payout');
    await button(page, 'Burn').click();
    await look('burning it');
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /Review/ })
      .click();
    const approval = await loupe.nextApproval();
    await findingsOf(approval);
    await look('the review', approval);
    await reject(loupe);
  });

  test('with no total', async () => {
    await go(page, '/');
    await loupe.wallet.updateSettings({ useTonapi: false });
    await page.getByText('No total').waitFor();
    await look('no total');
  });
}
