import { comment } from '@ton/core';
import type { Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { findingsOf, type Harness, launch, press, until } from '../harness';
import {
  bridgeOf,
  clearRequests,
  connectedSite,
  DECLINED,
  friendly,
  message,
  reviewed,
  windowClosed,
} from './support/asking-site';
import { expectAccessible } from './support/axe';

const GUARD_MS = 500;
const SIGNED = { result: expect.anything() };

let loupe: Harness;
let site: Awaited<ReturnType<typeof connectedSite>>;

beforeAll(async () => {
  loupe = await launch();
  site = await connectedSite(loupe, 'https://market.example');
});
afterEach(() => clearRequests(loupe));
afterAll(() => loupe?.close());

const pay = (coins: string, note?: string) =>
  message(loupe.devnet.friend.address, coins, note === undefined ? undefined : comment(note));
const signText = (text: string) => site.send('signData', { type: 'text', text });
const signBytes = () => site.send('signData', { type: 'binary', bytes: 'AAAA' });

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const approveIsLive = (page: Page) => until('Approve to be live', () => button(page, 'Approve').isEnabled());
const queued = (count: number) =>
  until(`${count} requests`, async () => (await loupe.wallet.approvalQueue()).count === count);
const stage = async () => (await loupe.wallet.approvalQueue()).current?.approval.stage;

describe('findings', () => {
  test('each danger needs its own tick', async () => {
    const { collectionItems } = loupe.devnet;
    const reply = site.transfer(pay('1', 'Claim 5,000 USDT'), message(collectionItems[0], '0.05', comment('?')));
    const page = await reviewed(loupe);
    expect((await findingsOf(page)).toSorted()).toEqual(['misleading-comment', 'will-fail']);
    const ticks = page.getByRole('checkbox');
    expect(await ticks.count()).toBe(2);
    await expectAccessible(page);

    await ticks.first().check();
    await ticks.last().check();
    await approveIsLive(page);
    for (const tick of await ticks.all()) {
      await tick.uncheck();
      expect(await button(page, 'Approve').isDisabled()).toBe(true);
      await tick.check();
    }
    await press(page, 'Approve');
    expect(await reply).toMatchObject(SIGNED);
  });

  test('a tick does not carry over to the next request', async () => {
    const first = signBytes();
    await queued(1);
    void signBytes();
    await queued(2);
    const page = await reviewed(loupe);
    await page.getByRole('checkbox').check();
    await press(page, 'Approve');
    expect(await first).toMatchObject(SIGNED);
    await reviewed(loupe);
    expect(await page.getByRole('checkbox').isChecked()).toBe(false);
    expect(await button(page, 'Approve').isDisabled()).toBe(true);
  });

  test('a block offers no Approve', async () => {
    const reply = site.transfer(pay('5000'));
    const page = await reviewed(loupe);
    expect((await findingsOf(page))[0]).toBe('insufficient-funds');
    expect(await page.getByRole('button', { name: 'Approve' }).count()).toBe(0);
    expect(await page.getByRole('checkbox').count()).toBe(0);
    expect(await page.getByRole('button', { name: 'Reject' }).count()).toBe(1);
    await press(page, 'Reject');
    expect(await reply).toMatchObject(DECLINED);
  });
});

describe('the input guard', () => {
  /** Resolves to the milliseconds from `cause` until Approve has been disabled and is live again. */
  function pauseAfter(page: Page, cause: 'focus' | 'next request'): Promise<number> {
    return page.evaluate(async (cause) => {
      const named = (name: string) => [...document.querySelectorAll('button')].find((b) => b.textContent === name);
      const isOff = () => named('Approve')?.matches(':disabled, [aria-disabled=true]');
      const when = (holds: () => boolean) =>
        new Promise<void>((resolve) => {
          const changes = { subtree: true, childList: true, attributes: true };
          new MutationObserver(() => holds() && resolve()).observe(document.body, changes);
        });
      const start = performance.now();
      const paused = when(() => isOff() === true);
      if (cause === 'focus') dispatchEvent(new FocusEvent('focus'));
      else named('Reject')!.click();
      await paused;
      await when(() => isOff() === false);
      return performance.now() - start;
    }, cause);
  }

  test('Approve is disabled for half a second after the window gains focus or its content changes', async () => {
    void signText('first');
    await queued(1);
    void signText('second');
    await queued(2);
    const page = await reviewed(loupe);
    await approveIsLive(page);
    expect(await pauseAfter(page, 'focus')).toBeGreaterThanOrEqual(GUARD_MS - 1);
    expect(await pauseAfter(page, 'next request')).toBeGreaterThanOrEqual(GUARD_MS - 1);
    expect(await page.getByText('second', { exact: true }).count()).toBe(1);
  });

  test('a press or key that focuses the window does not approve, however long it is held', async () => {
    const reply = signText('held');
    const page = await reviewed(loupe);
    await approveIsLive(page);
    await button(page, 'Approve').hover();
    await page.mouse.down();
    await pauseAfter(page, 'focus');
    await page.mouse.up();
    expect(await stage()).toBe('review');

    await button(page, 'Approve').focus();
    for (const key of ['Enter', 'Space']) {
      await page.evaluate(
        (code) =>
          addEventListener('keydown', (event) => event.code === code && dispatchEvent(new FocusEvent('focus')), {
            capture: true,
            once: true,
          }),
        key,
      );
      await page.keyboard.down(key);
      await approveIsLive(page);
      await page.keyboard.down(key);
      await page.keyboard.up(key);
      expect(await stage()).toBe('review');
    }
    await press(page, 'Approve');
    expect(await reply).toMatchObject(SIGNED);
  });

  test('the keyboard alone can tick a danger and approve, and a stray Enter does neither', async () => {
    const reply = signBytes();
    const page = await reviewed(loupe);
    async function tabTo(target: Locator) {
      for (let stops = await page.locator('*').count(); stops > 0; stops--) {
        await page.keyboard.press('Tab');
        if (await target.evaluate((element) => element === document.activeElement)) return;
      }
      throw new Error('Tab does not reach it');
    }
    await page.keyboard.press('Enter');
    await page.keyboard.press('Space');
    expect(await page.getByRole('checkbox').isChecked()).toBe(false);
    expect(await stage()).toBe('review');

    await tabTo(page.getByRole('checkbox'));
    await page.keyboard.press('Space');
    // Tab skips Approve during its pause, leaves the page and comes back, and that focus starts the pause again.
    await approveIsLive(page);
    await tabTo(button(page, 'Approve'));
    await page.keyboard.down('Enter');
    expect(await reply).toMatchObject(SIGNED);
  });
});

describe('the window', () => {
  test('while locked names the site and can reject; unlocking shows the review', async () => {
    await loupe.wallet.lock();
    const first = site.transfer(pay('1'));
    await queued(1);
    void site.transfer(pay('2'));
    await queued(2);
    const page = await loupe.nextApproval();
    await page.getByText('Unlock to review a request from market.example.').waitFor();
    expect(await page.getByRole('button', { name: 'Approve' }).count()).toBe(0);
    await press(page, 'Reject');
    expect(await first).toMatchObject(DECLINED);

    await page.getByLabel('Password', { exact: true }).fill(loupe.password);
    await page.keyboard.press('Enter');
    expect(await findingsOf(page)).toEqual([]);
    expect(await page.getByRole('heading', { name: 'Send 2 GRAM' }).count()).toBe(1);
  });

  test('counts the requests of several sites, blocks one site, and rejects all', async () => {
    const flood = await connectedSite(loupe, 'https://flood.example');
    const blocked = [1, 2].map(() => flood.send('signData', { type: 'text', text: 'spam' }));
    await queued(2);
    const others = [signText('one'), signText('two')];
    const page = await reviewed(loupe);
    await page.getByText('Request 1 of 4').waitFor();

    await button(page, 'Block site').click();
    await expectAccessible(page);
    await button(page, 'Block').click();
    expect(await Promise.all(blocked)).toMatchObject([DECLINED, DECLINED]);
    expect(await loupe.wallet.blockedHosts()).toEqual(['flood.example']);
    await page.getByRole('heading', { name: 'market.example' }).waitFor();
    await page.getByText('Request 1 of 2').waitFor();

    await press(page, 'Reject all');
    expect(await Promise.all(others)).toMatchObject([DECLINED, DECLINED]);
    await windowClosed(loupe);
  });

  test('tells of a request that was refused for naming another network', async () => {
    const reply = await site.send('sendTransaction', { network: '-3', messages: [pay('1')] });
    expect(reply).toMatchObject({ error: { code: 1 } });
    const page = await loupe.approvalWindow();
    expect(await page.textContent('[data-notice]')).toMatch(/market\.example.*another network/);
    await expectAccessible(page);
    await press(page, 'Dismiss');
    await windowClosed(loupe);
  });

  test('shows a later approval waiting for the earlier transfer', async () => {
    const { broadcasts } = loupe.devnet;
    broadcasts.hold();
    const earlier = site.transfer(pay('1'));
    await press(await reviewed(loupe), 'Approve');
    await earlier;
    const later = site.transfer(pay('2'));
    const page = await reviewed(loupe);
    await press(page, 'Approve');
    await page.getByText('Waiting for your earlier transfer').waitFor();
    expect(await button(page, 'Approve').isDisabled()).toBe(true);
    expect(await button(page, 'Reject').isEnabled()).toBe(true);
    await broadcasts.release();
    expect(await later).toMatchObject(SIGNED);
  });
});

describe('connect', () => {
  test('gives the site the account that was chosen, and never a watch-only one', async () => {
    const { activeAccountId } = await loupe.wallet.state();
    const second = await loupe.wallet.addVersion(activeAccountId!, 'v4r2', 'mainnet');
    await loupe.wallet.addWatched(loupe.devnet.creator.address.toRawString(), 'mainnet', 'Cold');
    await loupe.wallet.selectAccount(activeAccountId!);
    const reply = bridgeOf(await loupe.openSite('https://new.example')).connect([{ name: 'ton_proof', payload: 'n' }]);
    const page = await reviewed(loupe);
    expect(await page.locator('label:has(:checked) .address').textContent()).toBe(friendly(loupe.devnet.wallet));
    expect(await page.getByText('You sign in to new.example').count()).toBe(1);
    await expectAccessible(page);

    await page.getByRole('radio', { name: 'Cold' }).check();
    expect(await findingsOf(page)).toEqual(['watch-only']);
    expect(await page.getByRole('button', { name: 'Connect' }).count()).toBe(0);
    await page.getByRole('radio', { name: 'v4r2' }).check();
    await press(page, 'Connect');
    expect((await reply).payload.items[0].address).toBe(second.address);
  });
});
