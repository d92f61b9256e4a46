import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { button, expectPresentable, field } from '../e2e/support/controls';
import { eventually, go, openApp, reject, textOf } from '../e2e/support/wallet-app';
import { findingsOf, type Harness, launch } from '../harness';
import { figuresIn, giveFigures, type Stage } from './hidden-balances/stage';
import { STOPS, type Stop } from './hidden-balances/stops';

let loupe: Harness;
let stage: Stage;
let page: Page;

/** Runs before a page's own script, and keeps every text and attribute that is ever in it, however briefly. */
function recordEverything(): void {
  const seen = new Set<string>();
  function record(node: Node): void {
    if (node instanceof Text) seen.add(node.data);
    // An icon's path is all numbers.
    if (node instanceof HTMLElement) for (const { value } of node.attributes) seen.add(value);
    if (node instanceof HTMLInputElement) seen.add(node.value);
    node.childNodes.forEach(record);
  }
  new MutationObserver((changes) => {
    for (const { type, target, addedNodes, oldValue } of changes) {
      if (oldValue && !(target instanceof SVGElement)) seen.add(oldValue);
      for (const node of type === 'childList' ? addedNodes : [target]) record(node);
    }
  }).observe(document, { subtree: true, childList: true, attributeOldValue: true, characterDataOldValue: true });
  Object.assign(window, { everything: () => [...seen, document.title].join('\n') });
}

beforeAll(async () => {
  loupe = await launch();
  loupe.context.setDefaultTimeout(20_000);
  stage = await giveFigures(loupe);
  page = await loupe.context.newPage();
  await page.addInitScript(recordEverything);
  // Wide enough for Home to show recent activity.
  await page.setViewportSize({ width: 1200, height: 800 });
});
afterAll(() => loupe?.close());

const figuresSeen = async () => figuresIn(await page.evaluate('everything()'), stage);

async function open(
  { route, account = 'own', reach }: Pick<Stop, 'route' | 'account' | 'reach'>,
  hideBalances: boolean,
) {
  await page.goto('about:blank');
  await loupe.wallet.selectAccount(stage.accounts[account]);
  await loupe.wallet.updateSettings({ hideBalances });
  await page.goto(loupe.extensionUrl(`wallet.html#${route(stage)}`));
  await reach(page, stage);
  await page.locator('.skeleton, .spinner').first().waitFor({ state: 'hidden' });
}

// Shown first: that proves that the search would find them, and leaves them in the cache for the first paint.
test.each(STOPS)('$name has figures, and none at any moment while balances are hidden', async (stop) => {
  await open(stop, false);
  await eventually(figuresSeen).not.toEqual([]);
  await open(stop, true);
  expect(await figuresSeen()).toEqual([]);
  expect(await page.getByRole('img', { name: 'Hidden amount' }).or(page.getByText('••••')).count()).toBeGreaterThan(0);
  expect((await page.locator('.discreet').allTextContents()).filter((mask) => mask !== '••••')).toEqual([]);
});

test('the button works by keyboard, and every open page follows it and the switch in Settings', async () => {
  await open({ route: () => '/activity', reach: () => page.getByText('483.19').waitFor() }, false);
  const popup = await openApp(loupe);
  await go(popup, '/accounts');
  const toggle = (pressed: boolean) => popup.getByRole('button', { name: 'Hide balances', pressed });
  await toggle(false).press('Space');
  await toggle(true).waitFor();
  for (const each of [page, popup])
    await eventually(async () => figuresIn(await each.innerText('body'), stage)).toEqual([]);
  await expectPresentable(popup);
  await popup.keyboard.press('Enter');
  await page.getByText('483.19').waitFor();
  await go(popup, '/settings');
  await popup.getByRole('switch', { name: 'Hide balances' }).check();
  await page.getByText('483.19').waitFor({ state: 'detached' });
  await popup.close();
});

describe('while balances are hidden', () => {
  async function reviewed(): Promise<string> {
    const approval = await loupe.nextApproval();
    await findingsOf(approval);
    const shown = (await approval.innerText('body')).replace(/\s+/g, ' ');
    expect(await approval.content()).not.toContain('••••');
    await reject(loupe);
    return shown;
  }

  test('Send shows what is typed and what Max would pay, and its review shows all of it', async () => {
    await open(
      { route: ({ usdt }) => `/send?jetton=${usdt}`, reach: () => page.getByText('Available').waitFor() },
      true,
    );
    await field(page, 'Recipient').fill(stage.friend);
    await field(page, 'Amount').fill('12.5');
    await textOf(page.getByRole('main')).toContain('Available: •••• ≈ $12.50');
    await button(page, 'Max').click();
    expect(await field(page, 'Amount').inputValue()).toBe('1867.25');
    await button(page, 'Review').click();
    expect(await reviewed()).toContain('1,867.25 USD₮');
  });

  test('a list shows each payment and their total, and Swap its quote', async () => {
    await open({ route: () => '/send/many', reach: () => field(page, 'Payments').waitFor() }, true);
    await field(page, 'Payments').fill(`${stage.friend},41.5\n${stage.friend},17`);
    await textOf(page.getByTestId('totals')).toContain('58.5 GRAM');
    await textOf(page.getByRole('table')).toMatch(/41\.5 GRAM.*17 GRAM/);
    await go(page, '/swap');
    await field(page, 'Amount').fill('3');
    await textOf(page.locator('output')).toMatch(/^[1-9]/);
    expect(await page.locator('.discreet').count()).toBe(1);
  });

  test('the review of a multisig’s order shows the payment that its list masks', async () => {
    const reach = () => button(page, 'Review as Wallet 1').click();
    await open({ route: () => '/orders', account: 'multisig', reach }, true);
    expect(await reviewed()).toContain('359.47 GRAM');
  });

  test('a review says how much is held when that is too little', async () => {
    const messages = [
      { to: loupe.devnet.friend.address.toRawString(), givenAddress: stage.friend, amount: 10n ** 14n, bounce: false },
    ];
    await loupe.wallet.requestTransfer(stage.accounts.own, { messages });
    expect(await reviewed()).toContain('you have 7,391.4286 GRAM');
  });
});
