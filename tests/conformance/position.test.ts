import type { Address } from '@ton/core';
import { toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import type { Devnet } from '../devnet';
import { expectAccessible } from '../e2e/support/axe';
import { button, field } from '../e2e/support/controls';
import { failing, friendly, go, openApp, reject, silence, textOf } from '../e2e/support/wallet-app';
import { findingsOf, type Harness, launch } from '../harness';
import { askForPayouts, electValidators, STAKES_HELD_FOR } from '../support/trading/position';
import { installTonstakers } from './real-contracts';
import { giveShares, realExchange } from './real-exchange';
import { repayLoans } from './real-rounds';

describe('the whole position in the built extension, on the contracts’ own code', () => {
  let loupe: Harness;
  let devnet: Devnet;
  let page: Page;
  let [pool, lensPool]: Address[] = [];
  let due: string;

  const part = (name: string) => page.getByTestId(name);
  const total = async () => Number((await part('total').innerText()).replace(/[^\d.]/g, ''));

  beforeAll(async () => {
    loupe = await launch();
    devnet = loupe.devnet;
    const since = Math.floor(devnet.blockchain.now / 900) * 900 - 3_600 + 900 - (STAKES_HELD_FOR % 900);
    electValidators(devnet, since, since + 65_536);
    due = new Date((since + STAKES_HELD_FOR) * 1000).toLocaleString('en-US', {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    const exchange = await realExchange(devnet);
    lensPool = await exchange.addPool([null, toNano(1_000)], [devnet.jettonMaster, toNano(80_000)]);
    await giveShares(devnet, lensPool, 10n);
    await giveShares(devnet, await exchange.addPool([null, toNano(50)], [devnet.unverifiedMaster, 10n ** 6n]), 2n);
    pool = (await installTonstakers(devnet)).pool;
    await askForPayouts(devnet, pool, [toNano(40)]);
    page = await openApp(loupe);
  });
  afterEach(() => devnet.intercept());
  afterAll(() => loupe?.close());

  test('Home shows the shares and the payout, counts them, and says what it leaves out', async () => {
    await textOf(part('payouts')).toMatch(/^Pending payout Expected around .* 40 tsTON ≈ 44\.77\d+ GRAM$/);
    await textOf(part('payouts')).toContain(due.replace(/\s/g, ' '));
    await textOf(part('shares')).toMatch(
      /^GRAM \/ LENS DeDust .*\$640\.00 GRAM \/ PEBL DeDust .*PEBL Unverified \$80\.00$/,
    );
    await textOf(part('total-note')).toBe('Not counted: unverified tokens, a pool’s side without a price, and NFTs');
    const coins = Number(devnet.balanceOf(devnet.wallet)) / 1e9 + 44.775;
    expect(await total()).toBeCloseTo(coins * 3.2 + 1_450 + 49.335 * 3.6 + 640 + 80, 1);
    expect(await page.locator(`a[href="#/token/${lensPool!.toRawString()}"]`).count()).toBe(1);
    await expectAccessible(page);
  });

  test('the next opening starts from the same total, marked, before any reply', async () => {
    const before = await total();
    const services = silence(devnet);
    await page.reload();
    expect(await total()).toBe(before);
    expect(await part('total').getAttribute('data-stale')).toBe('true');
    services.answer();
    await page.locator('[data-testid="total"][data-stale="false"]').waitFor();
    expect(await total()).toBe(before);
  });

  test('its page, the burn dialog, both forms and the review warn with its amount', async () => {
    await part('payouts').getByRole('link').click();
    await textOf(part('payouts')).toMatch(/give up that money\. Pending payout .* 40 tsTON/);
    await button(page, 'Burn').waitFor();
    await button(page, 'Burn').click();
    await textOf(page.getByRole('dialog')).toMatch(/lost for good\. Pending payout .* 40 tsTON/);
    await expectAccessible(page);
    await button(page, 'Cancel').click();

    await page.getByRole('link', { name: 'Send' }).click();
    await field(page, 'Recipient').fill(friendly(devnet.friend.address));
    await textOf(part('payouts')).toMatch(/give up that money\. Pending payout .* 40 tsTON/);
    await button(page, 'Review').click();
    const approval = await loupe.nextApproval();
    expect(await findingsOf(approval)).toEqual(['sends-payout']);
    await textOf(approval.locator('[data-finding]')).toContain('Pending Tonstakers payout: 40 tsTON.');
    await textOf(approval.locator('[data-gives]').first()).toContain('$143.');
    await reject(loupe);

    await go(page, '/nfts');
    await button(page, 'Select').click();
    await page.getByRole('button', { name: /^Select all/ }).click();
    await button(page.getByRole('region', { name: 'Selection' }), 'Send').click();
    await textOf(part('payouts')).toMatch(/give up that money\. Pending payout .* 40 tsTON/);

    await go(page, '/stake');
    await textOf(part('position')).toMatch(/Pending payout Expected around .* 40 tsTON/);
  });

  test('when the round ends, the coins take its place and the total never counts both', async () => {
    await go(page, '/');
    const before = await total();
    await page.evaluate(() => {
      const seen = new Set<string>();
      const note = () => seen.add(document.querySelector('[data-testid="total"]')?.textContent ?? '');
      new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
      Object.assign(window, { seen });
    });
    await repayLoans(devnet, pool!);
    await part('payouts').waitFor({ state: 'detached' });
    await textOf(part('balance')).toMatch(/^94\d\./);
    for (const shown of await page.evaluate<string[]>('[...seen]'))
      expect(Math.abs(Number(shown.replace(/[^\d.]/g, '')) - before)).toBeLessThan(0.5);
    await go(page, '/activity');
    await textOf(page.locator('.activity-row').first()).toMatch(/^Stake withdrawal .*\+44\.8\d* GRAM/);
  });

  test('without a price, GRAM is the big figure, and Home says why', async () => {
    await go(page, '/');
    delete devnet.rates.perDollar.EUR;
    await loupe.wallet.updateSettings({ currency: 'EUR' });
    await textOf(part('total-note')).toBe('No total: tonapi has no price for GRAM in EUR.');
    devnet.intercept((request) => (request.host.endsWith('tonapi.io') ? failing(request) : undefined));
    await loupe.wallet.updateSettings({ currency: 'RUB' });
    await textOf(part('total-note')).toBe('No total: prices come from tonapi, which is not answering.');
    await loupe.wallet.updateSettings({ currency: 'USD', useTonapi: false });
    await textOf(part('total-note')).toBe('No total: prices come from tonapi, which is off in Settings.');
    expect([await part('total').count(), await part('balance').getAttribute('class')]).toEqual([0, 'balance']);
    await textOf(part('shares')).toMatch(/LENS/);
  });
});
