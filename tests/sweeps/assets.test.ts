import { type Address, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { type Devnet, type DevnetRequest, json } from '../devnet';
import { expectAccessible } from '../e2e/support/axe';
import { button, expectPresentable, field, submit } from '../e2e/support/controls';
import { approve, eventually, friendly, go, openApp, textOf } from '../e2e/support/wallet-app';
import { type Harness, launch } from '../harness';
import { chartScripts } from '../support/chart-scripts';

const DAY = 86_400;

let loupe: Harness;
let devnet: Devnet;
let page: Page;

const row = (name: string | RegExp) => page.getByRole('link', { name });
const chart = () => page.getByRole('slider', { name: 'Price chart' });
const readout = () => page.getByTestId('chart-readout');
const pageOf = (master: Address) => go(page, `/token/${master.toRawString()}`);
const isChart = ({ url }: DevnetRequest) => url.pathname === '/v2/rates/chart';
const charts = () => devnet.requests.filter(isChart);
const answerCharts = (reply) => devnet.intercept((request) => (isChart(request) ? reply : undefined));

beforeAll(async () => {
  loupe = await launch();
  devnet = loupe.devnet;
  const start = Date.now() / 1000;
  // A fifth lower for the half day around yesterday, and nothing before the last 100 days.
  devnet.rates.past = (time) => (time < start - 100 * DAY ? 0 : Math.abs(start - DAY - time) < DAY / 4 ? 0.8 : 1);
  page = await openApp(loupe);
});
afterEach(() => devnet.intercept());
afterAll(() => loupe?.close());

describe('an asset’s page', () => {
  test('Home has the day’s change, and the chart’s code loads only where there is a chart', async () => {
    const loaded: string[] = [];
    page.on('request', (request) => loaded.push(new URL(request.url()).pathname.slice(1)));
    const ofChart = () => chartScripts(loaded);
    await page.reload();
    await textOf(row(/^GRAM/)).toBe('GRAM $3.20 +25.00% 1,000 GRAM $3,200.00');
    await textOf(row(/Lens/)).toBe('Lens $0.04 +25.00% 5,000 LENS $200.00');
    await row('Activity').click();
    await page.locator('.activity-row').first().waitFor();
    await pageOf(devnet.unverifiedMaster);
    await page.locator('.activity-row').first().waitFor();
    expect(await page.getByRole('main').innerText()).not.toMatch(/[$%]/);
    expect([ofChart(), charts()]).toEqual([[], []]);

    await button(page, 'Back').click();
    await row(/^GRAM/).click();
    await chart().waitFor();
    expect(ofChart()).toHaveLength(1);
  });

  test('the chart is read by keyboard, pointer and screen reader', async () => {
    await textOf(page.getByTestId('price')).toBe('$3.20 +25.00% in 24 hours');
    await button(page, 'Year').focus();
    await page.keyboard.press('Tab');
    const after = async (key: string) => {
      await page.keyboard.press(key);
      return (await chart().getAttribute('aria-valuetext'))!;
    };
    const first = await after('Home');
    expect(first).toMatch(/\d:\d\d.[AP]M: \$2\.56$/);
    await textOf(readout()).toMatch(/^\$2\.56 0\.00% /);
    expect(await after('ArrowRight')).not.toBe(first);
    expect(await after('ArrowLeft')).toBe(first);
    expect(await after('End')).toMatch(/: \$3\.20$/);
    await textOf(readout()).toMatch(/^\$3\.20 \+25\.00% /);
    await textOf(page.locator(`[id="${await chart().getAttribute('aria-describedby')}"]`)).toMatch(
      /^From \$2\.56 \(.+\) to \$3\.20 \(.+\)\. Lowest \$2\.56, highest \$3\.20\.$/,
    );
    await expectPresentable(page);
    await page.locator('.chart-plot').hover({ position: { x: 10, y: 10 } });
    await textOf(readout()).toMatch(/^\$2\.56/);
  });

  test('each period is asked for once, and one longer than the prices says where they start', async () => {
    for (const period of ['Week', 'Month', 'Day', 'Week', 'Year']) {
      await button(page, period).click();
      await chart().waitFor();
    }
    const days = charts().map(
      ({ url: { searchParams: query } }) => (Number(query.get('end_date')) - Number(query.get('start_date'))) / DAY,
    );
    expect(days).toEqual([1, 7, 30, 365]);
    await page.getByText(/^No prices before/).waitFor();
  });

  test('says why it has no chart, and the rest works', async () => {
    const now = Math.floor(Date.now() / 1000);
    answerCharts(json({ points: [[now, 'dear']] }));
    await pageOf(devnet.usdtMaster);
    await page.getByText('The chart did not load').waitFor();
    await page.locator('.activity-row').first().waitFor();
    answerCharts(json({ points: [[now, 1]] }));
    await button(page, 'Try again').click();
    await page.getByText('tonapi has too few prices in USD').waitFor();
    answerCharts(
      json({
        points: [
          [now - 3 * DAY, 1],
          [now - 7 * DAY, 1],
        ],
      }),
    );
    await button(page, 'Week').click();
    await page.getByText(/^No prices after/).waitFor();

    await loupe.wallet.updateSettings({ useTonapi: false });
    await page.getByText('Prices come from tonapi, which is switched off').waitFor();
    expect(await chart().count()).toBe(0);
    await loupe.wallet.updateSettings({ useTonapi: true });
  });

  test('sends and swaps its own asset', async () => {
    expect(await row('Swap').getAttribute('href')).toBe(`#/swap?jetton=${devnet.usdtMaster.toRawString()}`);
    await row('Send').click();
    await field(page, 'Recipient').fill(friendly(devnet.friend.address));
    await field(page, 'Amount').fill('1');
    await go(page, '/token/gram');
    expect(await row('Swap').getAttribute('href')).toBe('#/swap');
    await row('Send').click();
    expect(await page.getByRole('combobox', { name: 'Asset' }).inputValue()).toBe('');
    await button(page, 'Back').click();
    await page.getByRole('heading', { name: 'GRAM', level: 1 }).waitFor();
  });

  test('lists only its own rows, and says how far back it has looked', async () => {
    for (let count = 0; count < 110; count++) await devnet.fund(devnet.wallet, toNano('0.01'));
    await pageOf(devnet.unverifiedMaster);
    await page.reload();
    await button(page, 'Look further back').waitFor();
    await page.getByText(/^Looked back to/).waitFor();
    expect((await page.locator('.activity-row').count()) + (await page.getByText('No transactions yet').count())).toBe(
      0,
    );
    await button(page, 'Look further back').click();
    await textOf(page.locator('.activity-row')).toContain('+42 PEBL');
    await page.locator('.activity-row').click();
    await page.getByRole('dialog').getByText('Transaction hash').waitFor();
    await page.keyboard.press('Escape');
  });
});

describe('adding and pinning', () => {
  let moss: Address;
  const unlisted = () =>
    devnet.intercept(async ({ url: { pathname: path } }, real) => {
      if (path === `/v2/jettons/${moss.toRawString()}`) return { ...json({ error: 'not found' }), status: 404 };
      if (!/^\/v2\/accounts\/[^/]+\/jettons$/.test(path)) return undefined;
      const { balances } = JSON.parse(String((await real()).body));
      return json({ balances: balances.filter(({ jetton }) => jetton.address !== moss.toRawString()) });
    });
  const order = () => page.locator('a[href^="#/token/"] .list-row-title').allInnerTexts();

  test('a token that no indexer lists is added, shown with the chain’s balance, and sent', async () => {
    moss = await devnet.deployJetton({
      metadata: { name: 'Moss', symbol: 'MOSS', decimals: '2' },
      verification: 'none',
      price: 5,
    });
    await loupe.wallet.setHidden(moss.toRawString(), true);
    unlisted();
    await go(page, '/');
    await button(page, 'Add a token').click();
    await field(page, 'Token address').fill(`${devnet.usdtWallet}`);
    await textOf(page.getByRole('alert')).toContain('This is a jetton wallet');
    await expectAccessible(page);
    await field(page, 'Token address').fill(` https://tonviewer.com/${moss} `);
    await textOf(page.getByRole('dialog')).toContain('Moss Unverified 0 MOSS Anyone can make a token');
    await page.keyboard.press('Enter');
    await textOf(row(/Moss/)).toBe('Moss Unverified 0 MOSS');

    await devnet.mintJetton(moss, devnet.wallet, 900n);
    await textOf(row(/Moss/)).toBe('Moss Unverified 9 MOSS');
    await row(/Moss/).click();
    await row('Send').click();
    await submit(page, { Recipient: friendly(devnet.friend.address), Amount: '2.5' }, 'Review');
    expect(await approve(loupe)).toContain('2.5 MOSS');
    await eventually(() => devnet.jettonBalance(moss, devnet.friend.address)).toBe(250n);
  });

  test('pinned tokens come first with their marks, also after a restart', async () => {
    unlisted();
    for (const master of [moss, devnet.jettonMaster]) {
      await pageOf(master);
      await button(page, 'Pin').click();
      await button(page, 'Unpin').waitFor();
    }
    await page.evaluate(() => localStorage.clear());
    await loupe.restart();
    await loupe.wallet.unlock(loupe.password);
    page = await openApp(loupe);
    await eventually(order).toEqual(['GRAM', 'Moss', 'Lens', 'Tether USD', 'Pebble']);
    await textOf(row(/^Pinned Moss/)).toBe('Moss Unverified 6.5 MOSS');
    await expectAccessible(page);

    await row(/Lens/).click();
    await button(page, 'Unpin').click();
    await button(page, 'Pin').waitFor();
    await pageOf(moss);
    await button(page, 'Remove').click();
    await eventually(order).toEqual(['GRAM', 'Tether USD', 'Lens', 'Pebble']);
    expect(await loupe.wallet.tokenChoices()).toEqual([]);
  });

  test('what a backup added and is no token can be removed', async () => {
    await loupe.wallet.setTokenAdded('mainnet', devnet.nft.toRawString(), true);
    await row(/could not be read/).click();
    await page.getByText('does not answer as a token should').waitFor();
    await button(page, 'Remove').click();
    await eventually(order).toHaveLength(4);
  });
});
