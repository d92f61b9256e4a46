import type { Page } from 'playwright-core';
import { renderSVG } from 'uqr';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { barePage } from '../dapp/bare-pages';
import { type Harness, launch, press, until } from '../harness';
import { button, expectPresentable, field, submit } from './support/controls';
import { eventually, friendly, go, openApp, textOf } from './support/wallet-app';

let loupe: Harness;
let page: Page;

beforeAll(async () => {
  loupe = await launch();
  page = await openApp(loupe);
});
afterAll(() => loupe?.close());

const card = (host: string) => page.getByRole('listitem').filter({ hasText: host });
const alert = () => page.getByRole('alert');

function connectInPage(site: Page) {
  return site.evaluate(() =>
    (window as any).loupe.tonconnect.connect(2, {
      manifestUrl: `${location.origin}/tonconnect-manifest.json`,
      items: [{ name: 'ton_addr' }],
    }),
  );
}

/** A site whose stock picker shows its QR code. */
async function siteShowingQr(origin: string, theme = 'LIGHT') {
  const site = await loupe.openSite(origin, barePage('ui5', { uiPreferences: { theme } }));
  await site.getByRole('button', { name: 'Connect Wallet' }).click();
  await site.getByText('Loupe').waitFor();
  return site;
}

async function expectConnection(site: Page) {
  await press(await loupe.nextApproval(), 'Connect');
  await eventually(() => site.evaluate('ui.account?.address')).toBe(loupe.devnet.wallet.toRawString());
  await site.close();
}

async function pasteImage(png: Buffer) {
  await field(page, 'Connection link').evaluate((target, base64) => {
    const clipboardData = new DataTransfer();
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    clipboardData.items.add(new File([bytes], 'image.png', { type: 'image/png' }));
    target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, png.toString('base64'));
}

async function pictureOfQr(content: string) {
  const tab = await loupe.context.newPage();
  await tab.setContent(`<div style="width: 300px">${renderSVG(content, { border: 0 })}</div>`);
  const picture = await tab.locator('svg').screenshot();
  await tab.close();
  return picture;
}

test('a connected site is listed, and told when it is disconnected', async () => {
  await go(page, '/sites');
  await page.getByText('No connected sites').waitFor();
  await expectPresentable(page);
  const site = await loupe.openSite('https://market.example');
  const connected = connectInPage(site);
  await press(await loupe.nextApproval(), 'Connect');
  await connected;
  await site.evaluate('loupe.tonconnect.listen(({ event }) => { window.heard = event; }); 0');
  await page.bringToFront();
  await textOf(card('market.example')).toMatch(/Account: Wallet 1 Connected \w{3} \d+, \d{4}/);
  await expectPresentable(page);
  await button(card('market.example'), 'Disconnect').click();
  await eventually(() => site.evaluate('window.heard')).toBe('disconnect');
  await page.getByText('No connected sites').waitFor();
  await site.close();
});

test('a blocked site is disconnected and refused until it is unblocked', async () => {
  const site = await loupe.openSite('https://pest.example');
  const connected = connectInPage(site);
  await press(await loupe.nextApproval(), 'Connect');
  await connected;
  await page.bringToFront();
  await button(card('pest.example'), 'Block').click();
  await expectPresentable(page);
  await button(page.getByRole('dialog'), 'Block').click();
  await page.getByText('No connected sites').waitFor();
  expect(await connectInPage(site)).toMatchObject({ event: 'connect_error', payload: { code: 300 } });

  await page.getByRole('link', { name: 'Blocked sites 1' }).click();
  await button(page, 'Unblock pest.example').click();
  await page.getByText('No blocked sites').waitFor();
  const again = connectInPage(site);
  await press(await loupe.nextApproval(), 'Connect');
  expect(await again).toMatchObject({ event: 'connect' });
  await site.close();
});

test('a site is blocked ahead by any address on it', async () => {
  await go(page, '/sites/blocked');
  await submit(page, { 'Site to block': 'free coins' }, 'Block');
  await textOf(alert()).toContain('not a site’s address');
  await submit(page, { 'Site to block': ' HTTPS://Airdrop.example/claim?id=1 ' }, 'Block');
  await button(page, 'Unblock airdrop.example').waitFor();
  await expectPresentable(page);
  const site = await loupe.openSite('https://airdrop.example');
  expect(await connectInPage(site)).toMatchObject({ event: 'connect_error', payload: { code: 300 } });
  await site.close();
});

test('a pasted link connects, and one that is cut short says so', async () => {
  const site = await loupe.openSite('https://linked.example', barePage('sdk'));
  const link = await site.evaluate<string>(`connector.connect([{ bridgeUrl: 'https://bridge.tonapi.io/bridge' }])`);
  await go(page, '/sites');
  await page.getByRole('link', { name: 'Connect by link or QR code' }).click();
  await submit(page, { 'Connection link': link.slice(0, -40) }, 'Continue');
  await textOf(alert()).toContain('damaged or cut short');
  await expectPresentable(page);
  await submit(page, { 'Connection link': ` ${link.slice(0, 70)}\n${link.slice(70)}\n` }, 'Continue');
  await press(await loupe.nextApproval(), 'Connect');
  await eventually(() => site.evaluate('connector.connected')).toBe(true);
  await textOf(card('linked.example')).toContain('Connected by link');
  await button(card('linked.example'), 'Disconnect').click();
  await eventually(() => site.evaluate('connector.connected')).toBe(false);
  await site.close();
});

test('the toolbar popup reads the QR code in the visible tab', async () => {
  const site = await siteShowingQr('https://scanned.example');
  await site.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  // Only a press on the toolbar button lets an extension see the tab.
  const browser = await loupe.context.browser()!.newBrowserCDPSession();
  const { targetInfos } = await browser.send('Target.getTargets', { filter: [{ type: 'tab' }] });
  const { targetId } = targetInfos.find(({ url }) => url === site.url())!;
  await browser.send('Extensions.triggerAction', { id: new URL(loupe.extensionUrl('')).host, targetId });
  // Playwright has no page for the real popup, but the extension's other pages can reach into it.
  for (const name of ['Sites', 'Connect by link or QR code', 'Scan the QR code in this tab']) {
    const click = (wanted: string) => {
      const [popup]: Window[] = (window as any).chrome.extension.getViews({ type: 'popup' });
      const controls = [...(popup?.document.querySelectorAll<HTMLElement>('a, button') ?? [])];
      const control = controls.find(({ textContent }) => textContent === wanted);
      control?.click();
      return control !== undefined;
    };
    await until(name, () => page.evaluate(click, name));
  }
  await expectConnection(site);
});

test('a pasted screenshot of the stock picker connects', async () => {
  const site = await siteShowingQr('https://pasted.example');
  const screenshot = await site.screenshot({ animations: 'disabled' });
  await go(page, '/sites/connect');
  await pasteImage(screenshot);
  await expectConnection(site);
});

test('a photo-quality file of the dark picker connects from the full tab', async () => {
  const site = await siteShowingQr('https://chosen.example', 'DARK');
  const buffer = await site.screenshot({ animations: 'disabled', type: 'jpeg', quality: 50 });
  const tab = await loupe.openExtension('wallet.html#/sites/connect');
  const [chooser] = await Promise.all([tab.waitForEvent('filechooser'), button(tab, 'Choose an image').click()]);
  await chooser.setFiles({ name: 'code.jpg', mimeType: 'image/jpeg', buffer });
  await expectConnection(site);
  await tab.close();
});

test('a picture that gives no connection says why', async () => {
  const menu = await pictureOfQr('https://cafe.example/menu');
  await go(page, '/sites/connect');
  await pasteImage(Buffer.from('not a picture'));
  await textOf(alert()).toContain('not a picture that Loupe can read');
  await pasteImage(await page.screenshot());
  await textOf(alert()).toContain('No QR code was found in this image');
  await pasteImage(menu);
  await textOf(alert()).toContain('This is not a TON Connect link');
  expect(await field(page, 'Connection link').inputValue()).toBe('https://cafe.example/menu');
});

test('the QR code of a transfer opens the send form', async () => {
  const recipient = friendly(loupe.devnet.friend.address);
  const picture = await pictureOfQr(`ton://transfer/${recipient}?amount=1500000000`);
  await go(page, '/sites/connect');
  await pasteImage(picture);
  await eventually(() => page.getByRole('main').textContent()).toContain(recipient);
  expect(new URL(page.url()).hash).toMatch(/^#\/send\?link=/);
});
