import { toNano } from '@ton/core';
import jsQR from 'jsqr';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import type { Devnet } from '../devnet';
import { type Harness, launch } from '../harness';
import { expectAccessible } from './support/axe';
import { failing, friendly, openApp, silence, textOf } from './support/wallet-app';

let harness: Harness;
let devnet: Devnet;
let page: Page;

beforeAll(async () => {
  harness = await launch();
  devnet = harness.devnet;
  await devnet.deployJetton({
    metadata: { name: 'Claim at usdt.gift', symbol: 'USDТ', decimals: '6' },
    holders: [[devnet.wallet, 9_000_000_000n]],
    verification: 'blacklist',
    price: 1,
  });
  page = await openApp(harness);
});
afterEach(() => devnet.intercept());
afterAll(() => harness?.close());

const balance = () => page.getByTestId('balance');
const row = (name) => page.getByRole('link', { name });

async function scanQrCode() {
  const side = 240;
  const pixels = await page.getByRole('img', { name: /QR code/ }).evaluate((svg, side) => {
    const context = new OffscreenCanvas(side, side).getContext('2d');
    context.fillStyle = '#fff';
    context.fillRect(0, 0, side, side);
    context.scale(side / svg.viewBox.baseVal.width, side / svg.viewBox.baseVal.width);
    context.fillStyle = '#000';
    context.fill(new Path2D(svg.querySelector('path').getAttribute('d')));
    return context.getImageData(0, 0, side, side).data.join();
  }, side);
  return jsQR(Uint8ClampedArray.from(pixels.split(',')), side, side)?.data;
}

describe('a funded account', () => {
  test('shows coins and verified tokens with their value', async () => {
    await textOf(balance()).toBe('1,000 GRAM');
    await textOf(row(/Tether USD/)).toBe('Tether USD $1.00 1,250 USD₮ $1,250.00');
    await textOf(row(/Lens/)).toBe('Lens $0.04 5,000 LENS $200.00');
    await page.getByText('Total ≈ $4,650.00').waitFor();
    await row(/Lens/).locator('img').waitFor();
    await expectAccessible(page);
  });

  test('sets unverified and scam tokens apart, without price or logo', async () => {
    const apart = page.locator('section', { hasText: 'Unverified tokens' });
    await textOf(apart.getByRole('link').first()).toBe('Pebble Unverified 42 PEBL');
    await textOf(apart.getByRole('link').last()).toBe('Claim at usdt.gift Scam 9,000 USDТ');
    expect(await apart.locator('img').count()).toBe(0);

    await row(/usdt.gift/).click();
    await page.getByText(/This is not USD.: it is another token/).waitFor();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Back' }).click();
  });

  test('a hidden token leaves the list and the total until it is brought back', async () => {
    await row(/Lens/).click();
    await page.getByRole('button', { name: 'Hide' }).click();
    await page.getByRole('button', { name: 'Unhide' }).waitFor();
    await page.getByRole('button', { name: 'Back' }).click();
    await page.reload();
    await page.getByText('Total ≈ $4,450.00').waitFor();
    expect(await row(/Lens/).count()).toBe(0);

    await page.getByRole('button', { name: 'Show hidden (1)' }).click();
    await row(/Lens/).click();
    await page.getByRole('button', { name: 'Unhide' }).click();
    await page.getByRole('button', { name: 'Back' }).click();
    await page.getByText('Total ≈ $4,650.00').waitFor();
  });

  test('the QR code asks for the address, and for an amount of a token', async () => {
    const link = `ton://transfer/${friendly(devnet.wallet)}`;
    await row('Receive').click();
    await page.getByText(friendly(devnet.wallet)).waitFor();
    expect(await scanQrCode()).toBe(link);

    await page.getByRole('button', { name: 'Ask for an amount' }).click();
    await page.getByLabel('Amount').fill('1,5');
    expect(await scanQrCode()).toBe(`${link}?amount=1500000000`);
    await page.getByLabel('Token').selectOption({ label: 'USD₮' });
    expect(await scanQrCode()).toBe(`${link}?jetton=${devnet.usdtMaster}&amount=1500000`);
    await expectAccessible(page);

    await page.getByLabel('Amount').fill('1,000');
    await textOf(page.getByRole('alert')).toContain('could be 1 or 1000');
    expect(await page.getByRole('img', { name: /QR code/ }).count()).toBe(0);
    await page.getByRole('button', { name: 'Back' }).click();
  });

  test('the last balance is on screen before any reply, marked until one comes', async () => {
    const services = silence(devnet);
    await devnet.fund(devnet.wallet, toNano(5));
    await page.reload();
    await textOf(balance()).toBe('1,000 GRAM');
    await row(/Tether USD/).waitFor();
    await page.getByText('Updating…').waitFor();
    expect(await balance().getAttribute('data-stale')).toBe('true');

    services.answer();
    await textOf(balance()).toMatch(/^1,004\.99\d* GRAM$/);
    await page.getByText('Updating…').waitFor({ state: 'detached' });
    expect(await balance().getAttribute('data-stale')).toBe('false');
  });

  test('when the services fail, the last balance stays, with its age', async () => {
    devnet.intercept(failing);
    await page.reload();
    await page.getByText(/^Not updated since/).waitFor();
    await textOf(balance()).toMatch(/^1,004\.99/);
    await expectAccessible(page);

    devnet.intercept();
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByText(/^Not updated since/).waitFor({ state: 'detached' });
  });

  test('speaks Russian, with its numbers and the chosen currency', async () => {
    await harness.wallet.updateSettings({ language: 'ru', currency: 'RUB' });
    await textOf(row(/Tether USD/)).toBe('Tether USD 80,00 ₽ 1 250 USD₮ 100 000,00 ₽');
    await textOf(balance()).toMatch(/^1 004,99\d* GRAM$/);
    await textOf(page.getByRole('navigation')).toBe('Кошелёк NFT История Сайты Настройки');
    await harness.wallet.updateSettings({ language: 'en', currency: 'USD' });
  });

  test('paints with no answer from the worker, but not past the auto-lock’s deadline or once locked', async () => {
    const popup = await harness.context.newPage();
    await popup.addInitScript(`
      chrome.runtime.sendMessage = () => new Promise(() => {});
      const now = Date.now, later = Number(new URLSearchParams(location.search).get('later'));
      Date.now = () => now() + later;
    `);
    async function textAt(query: string): Promise<string> {
      await popup.goto(harness.extensionUrl(`popup.html${query}`), { waitUntil: 'networkidle' });
      return popup.locator('#root').innerText();
    }
    await popup.goto(harness.extensionUrl('popup.html'));
    await textOf(popup.getByTestId('balance')).toMatch(/^1,004\.99/);
    expect(await textAt(`?later=${24 * 3_600_000}`)).toBe('');
    await harness.wallet.lock();
    expect(await textAt('')).toBe('');
    await popup.close();
    await harness.wallet.unlock(harness.password);
  });

  test('opens in a full tab, and locks', async () => {
    const opened = harness.context.waitForEvent('page');
    await page.getByRole('button', { name: 'Open in a tab' }).click();
    const tab = await opened;
    await tab.setViewportSize({ width: 1280, height: 800 });
    await textOf(tab.getByTestId('balance')).toMatch(/^1,004\.99/);
    await tab.getByRole('link', { name: 'Gem #7' }).waitFor();
    await tab.locator('.activity-row').first().waitFor();
    await expectAccessible(tab);
    expect(await page.locator('.home-aside').count()).toBe(0);

    await tab.getByRole('button', { name: 'Lock' }).click();
    await page.getByRole('heading', { name: 'Loupe is locked' }).waitFor();
    expect(await balance().count()).toBe(0);
    await tab.close();
    await page.getByLabel('Password', { exact: true }).fill(harness.password);
    await page.getByRole('button', { name: 'Unlock' }).click();
    await balance().waitFor();
  });
});

describe('other accounts', () => {
  test('a first visit is loading, then an error that is never a zero, then empty', async () => {
    const { address } = await devnet.addWallet('newcomer', { balance: 0n, deployed: false });
    const services = silence(devnet);
    const account = await harness.wallet.addWatched(address.toRawString(), 'mainnet', 'Newcomer');
    await harness.wallet.selectAccount(account.id);
    await page.getByText('Watch-only').waitFor();
    await page.locator('.balance .skeleton').waitFor();
    await expectAccessible(page);

    services.answer(failing);
    await page.getByText('The balance did not load').waitFor();
    await page.getByText('Tokens did not load').waitFor();
    expect(await balance().count()).toBe(0);
    await expectAccessible(page);

    devnet.intercept();
    for (const failure of ['Tokens did not load', 'The balance did not load']) {
      await page.getByRole('alert').filter({ hasText: failure }).getByRole('button').click();
    }
    await page.getByRole('heading', { name: 'Nothing here yet' }).waitFor();
    await textOf(balance()).toBe('0 GRAM');
    expect(await row('Send').count()).toBe(0);
    await expectAccessible(page);

    await row('NFTs').click();
    await page.getByRole('heading', { name: 'No NFTs to show' }).waitFor();
    await row('Activity').click();
    await page.getByRole('heading', { name: 'No transactions yet' }).waitFor();
    await row('Wallet').click();
  });

  test('a testnet account has a banner on every screen, and no prices', async () => {
    await devnet.testnet();
    await harness.wallet.updateSettings({ developerMode: true });
    const { accounts } = await harness.wallet.state();
    const account = await harness.wallet.addVersion(accounts[0].id, 'v5r1', 'testnet');
    await harness.wallet.selectAccount(account.id);

    const banner = page.getByText('Testnet: these coins have no value');
    await banner.waitFor();
    await textOf(row(/Lens/)).toBe('Lens 5,000 LENS');
    expect(await page.getByRole('main').innerText()).not.toContain('$');
    await expectAccessible(page);
    for (const screen of ['Send', 'Receive', 'NFTs', 'Activity']) {
      await row(screen).click();
      await page.getByRole('heading', { name: screen, level: 1 }).waitFor();
      expect(await banner.isVisible()).toBe(true);
      await page.goBack();
    }
  });
});
