import { type Address, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { formatAmount, parseAmount } from '../../../src/ton';
import type { Exchange } from '../../contracts/trading/dedust';
import { ROUTERS, type Stonfi } from '../../contracts/trading/stonfi';
import { type Devnet, json } from '../../devnet';
import { expectAccessible } from '../../e2e/support/axe';
import { approve, eventually, go, openApp, textOf } from '../../e2e/support/wallet-app';
import { findingsOf, type Harness, launch, press } from '../../harness';
import { sellAhead } from './stage';

/** The swap screen of the built extension with both exchanges, on whichever contracts are installed. */
export function exchangeScreenTests(install: (devnet: Devnet) => Promise<{ dedust: Exchange; stonfi: Stonfi }>) {
  let harness: Harness;
  let devnet: Devnet;
  let page: Page;
  let exchanges: Awaited<ReturnType<typeof install>>;
  let lens: Address;

  beforeAll(async () => {
    harness = await launch();
    devnet = harness.devnet;
    exchanges = await install(devnet);
    lens = devnet.jettonMaster;
    await exchanges.dedust.addPool([null, toNano(10_000)], [lens, toNano(800_000)]);
    // Cheaper, and shallower.
    await exchanges.stonfi.addPool(ROUTERS['v2.2'], [null, toNano(2_000)], [lens, toNano(157_000)]);
    page = await openApp(harness);
  });
  afterEach(() => devnet.intercept());
  afterAll(() => harness?.close());

  const main = () => page.getByRole('main');
  const choice = (venue: string) => page.getByRole('radio', { name: venue });
  const rowOf = (venue: string) => page.locator('.exchanges label', { hasText: venue });
  const review = () => page.getByRole('button', { name: 'Review' });
  const newestRow = () => page.locator('.activity-row').first();
  const output = async () => parseAmount(await page.locator('output').innerText(), 9);

  async function sell(master: Address, amount: string): Promise<void> {
    await go(page, '/');
    await go(page, `/swap?jetton=${master.toRawString()}`);
    await page.getByLabel('Amount').fill(amount);
  }

  test('the better exchange depends on the amount, is the one chosen, and pays its quote', async () => {
    await devnet.mintJetton(lens, devnet.wallet, toNano(20_000));
    await sell(lens, '10000');
    await textOf(rowOf('DeDust')).toMatch(/Best [\d.]+ GRAM About [\d.]+ GRAM after gas/);
    await page.getByLabel('Amount').fill('500');
    await textOf(rowOf('STON.fi')).toContain('Best');
    expect(await choice('STON.fi').isChecked()).toBe(true);
    await textOf(main()).toContain('Directly, on STON.fi');
    await expectAccessible(page);
    const quoted = await output();
    await review().click();
    expect(await approve(harness)).toMatch(new RegExp(`at least ${formatAmount((quoted * 99n) / 100n, 9)} GRAM`, 'i'));
    await textOf(newestRow()).toContain(`Swap STON.fi −500 LENS +${formatAmount(quoted, 9, 'en', 4)} GRAM`);
  });

  test('the other can be chosen by keyboard, and stays chosen for a new amount', async () => {
    await sell(lens, '100');
    await textOf(rowOf('STON.fi')).toContain('Best');
    const best = await output();
    await choice('STON.fi').focus();
    await page.keyboard.press('ArrowUp');
    await eventually(output).toBeLessThan(best);
    await page.getByLabel('Amount').fill('90');
    await textOf(main()).toContain('Directly, on DeDust');
    await review().click();
    expect(await approve(harness)).toContain('DeDust');
    await textOf(newestRow()).toContain('Swap DeDust −90 LENS');
  });

  test('a refund by STON.fi is named so, with its reason', async () => {
    await sell(lens, '100');
    await textOf(rowOf('STON.fi')).toContain('Best');
    await review().click();
    const approval = await harness.nextApproval();
    expect(await findingsOf(approval)).toEqual([]);
    await sellAhead(devnet, ROUTERS['v2.2'], lens, toNano(9_000));
    await press(approval, 'Approve');
    await textOf(newestRow()).toContain('Swap refunded STON.fi −100 LENS +100 LENS');
    await newestRow().getByRole('button').click();
    await textOf(page.getByRole('dialog')).toContain('would have paid less than your minimum');
    await page.keyboard.press('Escape');
  });

  test('the first quote does not wait for the slower exchange, which is named when it fails', async () => {
    let fail = () => {};
    const failure = new Promise<void>((resolve) => {
      fail = resolve;
    }).then(() => ({ ...json({ error: 'down' }), status: 500 }));
    const router = [ROUTERS.v1.toString(), ROUTERS.v1.toRawString()];
    devnet.intercept(({ url, body }) => (router.some((form) => `${url}${body}`.includes(form)) ? failure : undefined));
    await sell(lens, '100');
    await textOf(main()).toContain('Directly, on DeDust');
    await textOf(rowOf('STON.fi')).toContain('Looking for pools');
    fail();
    await textOf(rowOf('STON.fi')).toMatch(/toncenter|tonapi/);
    expect([await choice('STON.fi').isDisabled(), await review().isEnabled()]).toEqual([true, true]);
  });

  test('with no pool anywhere, each exchange says which kinds were not searched', async () => {
    await sell(devnet.unverifiedMaster, '1');
    await textOf(page.getByRole('alert')).toContain('No quote');
    await textOf(rowOf('DeDust')).toMatch(/no pool.*Not searched: its newer pools/);
    await textOf(rowOf('STON.fi')).toMatch(/no pool.*Not searched: its stable and weighted pools/);
    expect(await review().isDisabled()).toBe(true);
  });

  return { sell, rowOf, current: () => ({ harness, devnet, page, exchanges }) };
}
