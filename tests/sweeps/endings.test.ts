import { toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { bridgeOf, clearRequests, connectedSite, message, reviewed, windowClosed } from '../e2e/support/asking-site';
import { expectAccessible } from '../e2e/support/axe';
import { friendly, go, openApp, textOf } from '../e2e/support/wallet-app';
import { findingsOf, type Harness, launch, press, until } from '../harness';
import { linkApp } from '../support/link-app';
import { payment, rpc } from '../support/requests';

let loupe: Harness;
let site: Awaited<ReturnType<typeof connectedSite>>;

beforeAll(async () => {
  loupe = await launch();
  site = await connectedSite(loupe, 'https://market.example');
});
afterEach(async () => {
  await loupe.devnet.broadcasts.release();
  await clearRequests(loupe);
});
afterAll(() => loupe?.close());

const pay = (coins: string) => message(loupe.devnet.friend.address, coins);
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const queued = (count: number) =>
  until(`${count} requests`, async () => (await loupe.wallet.approvalQueue()).count === count);

test('a repeated payment is said before Approve, and one that loses its page while it waits is cancelled aloud', async () => {
  const tab = await loupe.openSite('https://market.example');
  const shop = bridgeOf(tab);
  loupe.devnet.broadcasts.hold();
  const first = shop.transfer(pay('3'));
  await press(await reviewed(loupe), 'Approve');
  await first;
  shop.transfer(pay('3')).catch(() => {});
  const window = await reviewed(loupe);
  expect(await findingsOf(window)).toEqual(['repeated-payment']);
  await press(window, 'Approve');
  await window.getByText('Waiting for your earlier transfer').waitFor();
  await tab.reload();
  await textOf(window.getByRole('main')).toMatch(
    /^Request cancelled market.example You approved a transfer.*Nothing was sent/,
  );
  await expectAccessible(window);

  const app = await openApp(loupe);
  await go(app, '/activity');
  await app.locator('.activity-row[data-status="cancelled"]').getByRole('button').click();
  await textOf(app.getByRole('dialog')).toMatch(/Cancelled.*page was closed or reloaded.*−3 GRAM/);
  await Promise.all([app.close(), tab.close()]);
});

test('a request that expires while it is read leaves its reason in the same window', async () => {
  const { devnet } = loupe;
  const late = site.send('sendTransaction', { messages: [pay('1')], valid_until: devnet.blockchain.now + 6 });
  const window = await loupe.nextApproval();
  const next = site.transfer(pay('2'));
  await late;
  await textOf(window.getByRole('main')).toMatch(
    /Request expired market.example The site’s deadline passed.*Send 2 GRAM/i,
  );
  await press(window, 'Reject');
  await next;
  await windowClosed(loupe);
});

test('two quick presses of Reject answer one request', async () => {
  const first = site.transfer(pay('1'));
  const window = await reviewed(loupe);
  const second = site.transfer(pay('2'));
  await queued(2);
  // The second press comes as soon as the next request is drawn, which no pointer could time on a busy machine.
  await window.evaluate(async () => {
    const shown = () => document.querySelector('[data-approval]')!.getAttribute('data-approval');
    const reject = () => document.querySelector<HTMLElement>('.decision .button-row button')!.click();
    const before = shown();
    const swapped = new Promise<void>((resolve) =>
      new MutationObserver(() => shown() !== before && resolve()).observe(document.body, {
        subtree: true,
        childList: true,
        attributes: true,
      }),
    );
    reject();
    await swapped;
    reject();
  });
  await first;
  await press(await reviewed(loupe), 'Approve');
  expect(await second).toHaveProperty('result');
});

test('Approve keeps the focus while the checks run again', async () => {
  const reply = site.transfer(pay('4'));
  const window = await reviewed(loupe);
  await until('Approve to be live', () => button(window, 'Approve').isEnabled());
  await button(window, 'Approve').focus();
  await window.waitForSelector('.decision button[aria-disabled="true"]:focus', { timeout: 90_000 });
  await window.waitForSelector('.decision button:not([aria-disabled]):focus');
  await window.keyboard.press('Enter').catch((error) => expect(window.isClosed(), error.message).toBe(true));
  expect(await reply).toHaveProperty('result');
});

test('a link’s request names its site on the lock screen, and can be rejected there', async () => {
  const app = linkApp(loupe.devnet);
  await loupe.wallet.connectByLink(app.link());
  await press(await loupe.nextApproval(), 'Connect');
  await app.event('connect');
  await windowClosed(loupe);
  await loupe.wallet.lock();
  app.post(rpc('sendTransaction', payment(loupe.devnet)));
  const window = await loupe.approvalWindow();
  await window.getByText('Unlock to review a request from linked.example').waitFor();
  await press(window, 'Reject');
  await windowClosed(loupe);
  await loupe.wallet.unlock(loupe.password);
  expect(await app.answerTo(1)).toMatchObject({ error: { code: 300 } });
});

test('Max sends what its review said, whatever arrives before it lands', async () => {
  const { devnet } = loupe;
  const app = await openApp(loupe);
  await go(app, '/send');
  await app.getByLabel('Recipient').fill(friendly(devnet.friend.address));
  await app.getByRole('button', { name: 'Max' }).click();
  await app.getByRole('button', { name: 'Review' }).click();
  const window = await reviewed(loupe);
  await devnet.fund(devnet.wallet, toNano(300));
  devnet.broadcasts.hold();
  await press(window, 'Approve');
  await queued(0);
  await devnet.fund(devnet.wallet, toNano(50));
  await devnet.broadcasts.release();
  expect(Number(devnet.balanceOf(devnet.wallet)) / 1e9).toBeCloseTo(350, 2);
});
