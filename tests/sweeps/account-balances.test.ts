import { Address, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import type { Devnet, DevnetRequest } from '../devnet';
import { button, expectPresentable, field } from '../e2e/support/controls';
import { eventually, failing, friendly, go, openApp, textOf } from '../e2e/support/wallet-app';
import { type Harness, launch } from '../harness';
import { storeMultisig } from '../support/stored-multisig';

let loupe: Harness;
let devnet: Devnet;
let page: Page;
let savings: Address;

const sum = () => page.getByTestId('accounts-sum');
const row = (name: string) => page.locator('.list-row').filter({ hasText: name }).locator('.account-funds');
const isForTokens = ({ path }: DevnetRequest) => /^\/v2\/accounts\/[^/]+\/jettons/.test(path);
const isForStates = ({ path, host }: DevnetRequest) => host === 'toncenter.com' && path.includes('/accountStates');
const settled = () => sum().locator('.spinner').waitFor({ state: 'detached' });

async function openList({ cached = true } = {}): Promise<void> {
  await go(page, '/settings');
  if (!cached) await page.evaluate(() => localStorage.clear());
  await page.reload();
  await page.getByRole('heading', { name: 'Settings' }).waitFor();
  devnet.requests.length = 0;
  await go(page, '/accounts');
  await sum().waitFor();
}

beforeAll(async () => {
  loupe = await launch();
  devnet = loupe.devnet;
  const { wallet } = loupe;
  const own = `mainnet/${devnet.wallet.toRawString()}`;
  await wallet.updateSettings({ developerMode: true });
  const second = await wallet.addVersion(own, 'v4r2', 'mainnet');
  await wallet.renameAccount(second.id, 'Savings');
  savings = Address.parse(second.address);
  await devnet.setBalance(savings, toNano(250));
  await devnet.mintJetton(devnet.usdtMaster, savings, 100_000_000n);
  await devnet.mintJetton(devnet.unverifiedMaster, savings, 500_000n);
  // The same address as Savings.
  await wallet.renameAccount((await wallet.addVersion(own, 'v4r2', 'testnet')).id, 'Trial');
  await (await devnet.testnet()).setBalance(savings, toNano(77));
  await devnet.setBalance(devnet.friend.address, toNano(40));
  await wallet.addWatched(devnet.friend.address.toRawString(), 'mainnet', 'Whale');
  const multisig = await storeMultisig(devnet, { signers: [devnet.wallet], threshold: 1 }, toNano(60));
  await wallet.addMultisig(multisig.address.toRawString(), 'mainnet', 'Shared');
  await wallet.selectAccount(own);
  page = await openApp(loupe);
});
afterEach(() => devnet.intercept());
afterAll(() => loupe?.close());

test('each account has its GRAM and its worth, from one request, and the sum is only of the user’s own', async () => {
  await textOf(page.getByTestId('balance')).toBe('1,000 GRAM');
  await openList({ cached: false });
  await textOf(sum()).toMatch(/^TOTAL ≈ \$5,550\.00 1,250 GRAM Accounts counted in full: 2 of 2 Leaves out/);
  await settled();
  await textOf(row('Wallet 1')).toBe('1,000 GRAM ≈ $4,650.00');
  await textOf(row('Savings')).toBe('250 GRAM ≈ $900.00');
  await textOf(row('Trial')).toBe('77 GRAM');
  await textOf(row('Whale')).toMatch(/^40 GRAM ≈ \$/);
  await textOf(row('Shared')).toBe('60 GRAM ≈ $192.00');
  expect(devnet.requests.filter(isForStates).map(({ url }) => url.searchParams.getAll('address').length)).toEqual([4]);
  await expectPresentable(page);

  await loupe.wallet.setHidden(devnet.usdtMaster.toRawString(), true);
  await textOf(sum()).toContain('$4,200.00');
  await loupe.wallet.setHidden(devnet.usdtMaster.toRawString(), false);
});

test('the next visit asks only for the tokens of an account that has changed', async () => {
  await devnet.fund(savings, toNano(50));
  await devnet.mintJetton(devnet.usdtMaster, savings, 25_000_000n);
  await openList();
  await textOf(row('Savings')).toMatch(/^(300|299\.99) GRAM ≈ \$1,08[45]\./);
  await settled();
  expect(devnet.requests.filter(isForTokens).map(({ path }) => path.includes(savings.toRawString()))).toEqual([true]);
  await devnet.setBalance(savings, toNano(300));
});

test('a sum that lacks an account’s tokens says so while they load and when they fail', async () => {
  let fail = () => {};
  const failed = new Promise<void>((resolve) => {
    fail = resolve;
  });
  devnet.intercept((request) =>
    isForTokens(request) && request.path.includes(savings.toRawString())
      ? failed.then(() => failing(request))
      : undefined,
  );
  await openList({ cached: false });
  const partial = /^PARTIAL TOTAL ≈ \$5,610\.00 1,300 GRAM Accounts counted in full: 1 of 2/;
  await textOf(sum()).toMatch(partial);
  await textOf(row('Savings')).toBe('300 GRAM $960.00 or more');
  fail();
  await textOf(page.getByRole('alert')).toContain('Some balances did not load');
  await textOf(row('Shared')).toBe('60 GRAM ≈ $192.00');
  await textOf(sum()).toMatch(partial);
  await expectPresentable(page);
  devnet.intercept();
  await button(page, 'Try again').click();
  await textOf(sum()).toMatch(/^TOTAL ≈ \$5,735\.00/);
});

test('with the services down, Home’s last figures are dated, and an unknown balance is not zero', async () => {
  await go(page, '/');
  await textOf(page.getByTestId('balance')).toBe('1,000 GRAM');
  devnet.intercept(failing);
  await openList();
  await textOf(page.getByRole('alert')).toContain('Some balances did not load');
  await textOf(sum()).toMatch(/^PARTIAL TOTAL ≈ \$4,650\.00 1,000 GRAM Accounts counted in full: 1 of 2/);
  await textOf(row('Savings')).toBe('—');
  expect(await row('Wallet 1').getByRole('img').getAttribute('aria-label')).toContain('Not updated since');
});

test.each([
  ['in a currency without a price', { currency: 'UZS' }, 'UZS'],
  ['without tonapi', { useTonapi: false }, 'USD'],
])('%s only GRAM is added up, and no tokens are asked for', async (_, settings, currency) => {
  await go(page, '/settings');
  await loupe.wallet.updateSettings(settings);
  await openList();
  await textOf(sum()).toContain(`PARTIAL TOTAL 1,300 GRAM No price in ${currency}: only GRAM is counted.`);
  await settled();
  expect([await page.getByRole('alert').count(), devnet.requests.filter(isForTokens)]).toEqual([0, []]);
  await go(page, '/settings');
  await loupe.wallet.updateSettings({ currency: 'USD', useTonapi: true });
});

test('a link’s choice of sender has each one’s GRAM', async () => {
  await go(page, `/send?link=${encodeURIComponent(`ton://transfer/${friendly(devnet.friend.address)}`)}`);
  await eventually(() => field(page, 'From').getByRole('option', { name: 'Savings' }).innerText()).toContain(
    '300 GRAM',
  );
});

test('while balances are hidden the list asks nothing', async () => {
  await go(page, '/settings');
  await loupe.wallet.updateSettings({ hideBalances: true });
  await openList({ cached: false });
  await textOf(sum()).toBe('TOTAL ••••');
  await expectPresentable(page);
  expect(devnet.requests.filter((request) => isForStates(request) || isForTokens(request))).toEqual([]);
  await button(page, 'Hide balances').click();
  await textOf(sum()).toContain('$5,735.00');
});

test('fifty accounts without keys are listed at once, and their tokens give way to the account that is chosen', async () => {
  const { wallet } = loupe;
  await go(page, '/settings');
  const addresses = Array.from({ length: 46 }, (_, at) => `0:${(at + 16).toString(16).repeat(32)}`);
  for (const [at, address] of addresses.entries()) await wallet.addWatched(address, 'mainnet', `Client ${at + 1}`);
  for (const service of ['tonapi', 'toncenter'] as const)
    await wallet.saveService('mainnet', service, { endpoint: '', apiKey: '' });
  await openList();
  await textOf(row('Client 46')).toBe('0 GRAM $0.00 or more');
  await textOf(row('Client 1').first()).toBe('0 GRAM ≈ $0.00');
  expect(devnet.requests.filter(isForStates).map(({ url }) => url.searchParams.getAll('address').length)).toEqual([50]);

  await page.getByRole('button', { name: /^Client 46/ }).click();
  await page.getByRole('link', { name: 'Receive' }).waitFor();
  const before = devnet.requests.length;
  await page.getByText('Nothing here yet').waitFor();
  // Time for the list's one waiting request, and for another if it had any.
  await page.waitForTimeout(2_500);
  const others = devnet.requests
    .slice(before)
    .filter((each) => isForTokens(each) && !each.path.includes(addresses.at(-1)!));
  expect(others.length).toBeLessThanOrEqual(1);
});
