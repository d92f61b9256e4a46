import { type Address, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { formatAmount, parseAmount } from '../../../src/ton';
import type { Exchange } from '../../contracts/trading/dedust';
import type { Devnet } from '../../devnet';
import { approve, eventually, go, openApp, textOf } from '../../e2e/support/wallet-app';
import { findingsOf, type Harness, launch, press, until } from '../../harness';
import { buyAhead, stakedIn } from './stage';
import type { StakingContracts } from './staking-tests';

interface Installers {
  dedust(devnet: Devnet): Promise<Exchange>;
  tonstakers(devnet: Devnet): Promise<StakingContracts>;
}

/** The swap and stake screens of the built extension, on whichever contracts are installed. Returns what more tests need. */
export function screenTests(install: Installers) {
  let harness: Harness;
  let devnet: Devnet;
  let page: Page;
  let exchange: Exchange;
  let staking: StakingContracts;

  beforeAll(async () => {
    harness = await launch();
    devnet = harness.devnet;
    exchange = await install.dedust(devnet);
    staking = await install.tonstakers(devnet);
    page = await openApp(harness);
  });
  afterEach(() => devnet.intercept());
  afterAll(() => harness?.close());

  const main = () => page.getByRole('main');
  const review = () => page.getByRole('button', { name: 'Review' });
  const newestRow = () => page.locator('.activity-row').first();
  const held = (master: Address) => devnet.jettonBalance(master, devnet.wallet);
  const inRow = (amount: bigint, decimals: number) => formatAmount(amount, decimals, 'en', 4);

  /** What the screen says will come back. */
  async function output(decimals: number): Promise<bigint> {
    const figure = await until(
      'a quote',
      async () => /[1-9]/.test(await page.locator('output').innerText()) && page.locator('output').innerText(),
    );
    return parseAmount(figure, decimals);
  }

  async function quoteFor(typed: string, decimals: number): Promise<bigint> {
    await page.getByLabel('Amount').fill(typed);
    return output(decimals);
  }

  test('a swap from the home screen pays its quote to the unit, and is one row in Activity', async () => {
    await page.getByRole('link', { name: 'Swap' }).click();
    const quoted = await quoteFor('100', 6);
    const least = formatAmount((quoted * 99n) / 100n, 6);
    for (const text of [`Least received ${least} USD₮`, 'Pool fee 0.1 GRAM', 'Gas 0.2 GRAM', 'Only pools of DeDust'])
      await textOf(main()).toContain(text);
    await textOf(main()).toMatch(/Rate 1 GRAM ≈ \d\.\d+ USD₮ Price impact 0\.\d+%/);
    const before = await held(devnet.usdtMaster);
    await review().click();
    devnet.broadcasts.hold();
    expect(await approve(harness)).toContain(`${least} USD₮`);
    await textOf(newestRow()).toContain('Swap DeDust −100 GRAM Pending');
    await until('the broadcast', () => devnet.broadcasts.held.length > 0);
    await devnet.broadcasts.release();
    await textOf(newestRow()).toContain(`Swap DeDust −100 GRAM +${inRow(quoted, 6)} USD₮`);
    expect((await held(devnet.usdtMaster)) - before).toBe(quoted);
  });

  test('a quote that has gone stale is not signed, and a price that moves after the review refunds', async () => {
    await go(page, '/swap');
    const stale = await quoteFor('50', 6);
    await page.getByLabel('Slippage').fill('0,5 %');
    await review().click({ trial: true });
    // Held back, so that no refresh can show the new price before the click.
    const moved = buyAhead(devnet, exchange.nativeVault, exchange.pool, toNano(2_000));
    const clicked = review().click();
    devnet.intercept(async () => void (await Promise.all([moved, clicked])));
    await textOf(main()).toContain('The price has just moved');
    expect((await harness.wallet.approvalQueue()).count).toBe(0);
    await eventually(() => output(6)).toBeLessThan(stale);

    const [coins, tokens] = [devnet.balanceOf(devnet.wallet), await held(devnet.usdtMaster)];
    await review().click();
    const approval = await harness.nextApproval();
    expect(await findingsOf(approval)).toEqual([]);
    await buyAhead(devnet, exchange.nativeVault, exchange.pool, toNano(2_000));
    await press(approval, 'Approve');
    await textOf(newestRow()).toContain('Swap refunded DeDust −50 GRAM +50 GRAM');
    await newestRow().getByRole('button').click();
    await textOf(page.getByRole('dialog')).toMatch(/Refunded.*would have paid less than your minimum/);
    await page.keyboard.press('Escape');
    expect(await held(devnet.usdtMaster)).toBe(tokens);
    expect(coins - devnet.balanceOf(devnet.wallet)).toBeLessThan(toNano('0.05'));
  });

  test('a stake mints what was predicted, and an unstake at once pays what was predicted', async () => {
    devnet.label(staking.pool, { apy: 3.25 });
    await go(page, '/');
    await page.getByRole('link', { name: 'Stake', exact: true }).click();
    await page.getByLabel('Amount').fill('999.5');
    await textOf(main()).toMatch(/You have only|Leave at least 1\.02 GRAM/);
    await page.getByLabel('Amount').fill('100');
    await textOf(main()).toContain('3.25% a year, says tonapi');
    const minted = await output(9);
    await review().click();
    expect(await approve(harness)).toContain('Stake 100 GRAM with Tonstakers');
    await textOf(newestRow()).toContain(`Stake Tonstakers −100 GRAM +${inRow(minted, 9)} tsTON`);
    expect(await held(staking.tsTonMaster)).toBe(minted);

    await go(page, '/stake');
    await textOf(page.getByTestId('position')).toContain(`${inRow(minted, 9)} tsTON ≈ 99.9`);
    await page.getByRole('button', { name: 'Unstake' }).click();
    const paid = await quoteFor('40', 9);
    const [staked, coins] = [await stakedIn(devnet, staking.pool), devnet.balanceOf(devnet.wallet)];
    await review().click();
    expect(await approve(harness)).toContain('Unstake 40 tsTON from Tonstakers');
    await textOf(newestRow()).toContain(`Stake withdrawal Tonstakers −40 tsTON +${inRow(paid, 9)} GRAM`);
    expect(staked - (await stakedIn(devnet, staking.pool))).toBe(paid);
    expect(paid - (devnet.balanceOf(devnet.wallet) - coins)).toBeLessThan(toNano('0.05'));
  });

  test('all the rest, unstaked at the round’s end, shows as a pending payout', async () => {
    const rest = await held(staking.tsTonMaster);
    await go(page, '/stake');
    await page.getByRole('button', { name: 'Unstake' }).click();
    await page.getByLabel('At the round’s end').check();
    await page.getByRole('button', { name: 'Max' }).click();
    await review().click();
    await approve(harness);
    await textOf(newestRow()).toContain(`Unstake requested Tonstakers −${inRow(rest, 9)} tsTON`);
    await go(page, '/stake');
    await textOf(page.getByTestId('position')).toContain(`Pending payout At the round’s end ${inRow(rest, 9)} tsTON`);
  });

  return { quoteFor, main, review, current: () => ({ harness, devnet, page, exchange }) };
}
