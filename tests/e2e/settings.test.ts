import { toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { API_KEYS, content } from '../devnet';
import { findingsOf, type Harness, launch } from '../harness';
import { said } from '../support/says';
import { button, expectPresentable, expectToFit, field, submit } from './support/controls';
import { eventually, friendly, go, openApp, textOf } from './support/wallet-app';

let loupe: Harness;
let page: Page;

beforeAll(async () => {
  loupe = await launch({ apiKeys: false });
  page = await openApp(loupe);
});
afterAll(() => loupe?.close());

const dialog = () => page.getByRole('dialog');
const form = (name: string) => page.getByRole('form', { name });
const toggle = (name: string) => page.getByRole('switch', { name });

async function stored() {
  const state = await loupe.wallet.state();
  if (state.status === 'unreadable') throw new Error(said(state.reason));
  return state;
}
const settings = async () => (await stored()).settings;

test('under keyless limits, a key is checked before it is saved, and then used', async () => {
  loupe.devnet.setRateLimits(true);
  await go(page, '/settings');
  await page.getByRole('link', { name: 'API keys and endpoints' }).click();
  await submit(form('toncenter'), { 'API key': API_KEYS.toncenter.testnet }, 'Check and save');
  await textOf(form('toncenter').getByRole('alert')).toContain('toncenter.com refused the API key');
  expect((await settings()).services.mainnet.toncenter.apiKey).toBe('');
  await expectPresentable(page);

  await submit(form('toncenter'), { 'API key': ` ${API_KEYS.toncenter.mainnet} ` }, 'Check and save');
  await textOf(form('toncenter').getByRole('status')).toBe('Saved');
  await submit(form('tonapi'), { 'API key': `Bearer ${API_KEYS.tonapi}` }, 'Check and save');
  await textOf(form('tonapi').getByRole('status')).toBe('Saved');
  loupe.devnet.setRateLimits(false);
  await loupe.wallet.indexer('mainnet', 'resolveName', ['friend.ton']);
  const lookup = loupe.devnet.requests.findLast(({ path }) => path.includes('friend.ton'));
  expect(lookup?.headers.authorization).toBe(`Bearer ${API_KEYS.tonapi}`);
});

test('an endpoint is saved only if it is that service on that network', async () => {
  loupe.devnet.serve('https://blog.example/', content('text/html', '<p>Hello'));
  for (const [Endpoint, cause] of [
    ['http://tonapi.io', 'must use https://'],
    ['blog.example', 'does not answer as tonapi does'],
  ] as const) {
    await submit(form('tonapi'), { Endpoint }, 'Check and save');
    await textOf(form('tonapi').getByRole('alert')).toContain(cause);
  }
  expect((await settings()).services.mainnet.tonapi.endpoint).toBe('');
  await submit(form('tonapi'), { Endpoint: 'TonAPI.io/v2/' }, 'Check and save');
  await eventually(() => field(form('tonapi'), 'Endpoint').inputValue()).toBe('https://tonapi.io');

  await loupe.wallet.updateSettings({ developerMode: true });
  await field(page, 'Network').selectOption('Testnet');
  await submit(form('tonapi'), { Endpoint: 'tonapi.io' }, 'Check and save');
  await textOf(form('tonapi').getByRole('alert')).toBe('tonapi.io serves another network, not testnet.');
});

test('the gateway and the bridge are tidied, and go back to their defaults when emptied', async () => {
  const { ipfsGateway, bridgeUrl } = await settings();
  await submit(form('IPFS gateway'), { 'Web address': 'files.example' }, 'Save');
  await submit(form('TON Connect bridge'), { 'Web address': 'https://relay.example/bridge/ ' }, 'Save');
  await eventually(settings).toMatchObject({
    ipfsGateway: 'https://files.example/ipfs/',
    bridgeUrl: 'https://relay.example/bridge',
  });
  for (const name of ['IPFS gateway', 'TON Connect bridge']) await submit(form(name), { 'Web address': '' }, 'Save');
  await eventually(settings).toMatchObject({ ipfsGateway, bridgeUrl });
});

test('contacts are added, edited and removed, and none is overwritten unasked', async () => {
  const { friend, creator } = loupe.devnet;
  await go(page, '/settings');
  await page.getByRole('link', { name: 'Address book' }).click();
  await page.getByText('No contacts yet').waitFor();
  await expectPresentable(page);
  await button(page, 'Add a contact').click();
  await submit(dialog(), { Name: '<b>Ann</b>', Address: 'friend.ton' }, 'Save');
  await textOf(page.getByRole('listitem').getByRole('heading')).toBe('<b>Ann</b>');
  expect(await page.locator('.address').textContent()).toBe(friendly(friend.address));
  await expectPresentable(page);

  await button(page, 'Add a contact').click();
  await submit(dialog(), { Name: 'Bob', Address: `https://tonviewer.com/${friend.address}` }, 'Save');
  await textOf(dialog().getByRole('alert')).toBe('This address is already saved as “<b>Ann</b>”.');
  await expectPresentable(page);
  await button(dialog(), 'Cancel').click();

  await button(page, 'Edit <b>Ann</b>').click();
  await submit(dialog(), { Name: 'Ann', Address: String(creator.address) }, 'Save');
  await eventually(loupe.wallet.contacts).toEqual([
    { name: 'Ann', address: creator.address.toRawString(), network: 'mainnet' },
  ]);
  await button(page, 'Remove Ann').click();
  await button(dialog(), 'Remove').click();
  await page.getByText('No contacts yet').waitFor();
});

test('the currency changes the values on the home screen', async () => {
  await go(page, '/settings');
  await field(page, 'Currency').selectOption('EUR');
  await expectPresentable(page);
  await go(page, '/');
  await textOf(page.getByRole('main')).toContain('€');
});

test('the auto-lock time moves the moment of locking', async () => {
  const minutesLeft = async () => {
    const alarms = await page.evaluate(() => (window as any).chrome.alarms.getAll());
    const lock = alarms.find(({ name }: any) => name.includes('lock'));
    return Math.ceil((lock.scheduledTime - Date.now()) / 600_000) * 10;
  };
  await go(page, '/settings');
  await field(page, 'Lock when idle for').selectOption('4 hours');
  await eventually(minutesLeft).toBe(240);
});

test('with private previews, a review sends its message to nobody', async () => {
  const { friend, requests } = loupe.devnet;
  async function emulationsOfAReview() {
    requests.length = 0;
    const to = friend.address.toRawString();
    const messages = [{ to, givenAddress: friendly(friend.address), bounce: false, amount: toNano(1) }];
    await loupe.wallet.requestTransfer((await stored()).activeAccountId!, { messages });
    expect(await findingsOf(await loupe.nextApproval())).toEqual([]);
    await loupe.wallet.rejectAll();
    await eventually(() => loupe.context.pages().some((tab) => tab.url().includes('approval.html'))).toBe(false);
    return requests.filter(({ path }) => path.includes('emulate')).length;
  }
  expect(await emulationsOfAReview()).toBe(1);
  await toggle('Private previews').check();
  await eventually(settings).toMatchObject({ privatePreviews: true });
  expect(await emulationsOfAReview()).toBe(0);
});

test('switched off, Loupe leaves the wallets list alone', async () => {
  const site = await loupe.openSite('https://app.example');
  const list = () => site.evaluate(async () => (await fetch('https://config.ton.org/wallets-v2.json')).text());
  expect(await list()).toContain('loupe');
  await page.bringToFront();
  await toggle('Show Loupe on sites').uncheck();
  await toggle('Notifications').uncheck();
  await eventually(settings).toMatchObject({ appearInPickers: false, notifications: false });
  await eventually(() => site.reload().then(list)).not.toContain('loupe');
  await site.close();
});

test('every screen speaks Russian, and fits the popup in it', async () => {
  await field(page, 'Language').selectOption('Русский');
  await page.getByRole('heading', { name: 'Настройки' }).waitFor();
  expect(await field(page, 'Автоблокировка').locator(':checked').textContent()).toBe('4 часа');
  const account = `/accounts/${encodeURIComponent((await stored()).activeAccountId!)}`;
  for (const [route, title] of [
    ['/accounts', 'Аккаунты'],
    [account, 'Wallet 1'],
    ['/sites', 'Подключённые сайты'],
    ['/sites/blocked', 'Заблокированные сайты'],
    ['/sites/connect', 'По ссылке или QR-коду'],
    ['/settings/contacts', 'Адресная книга'],
    ['/settings/services', 'API-ключи и серверы'],
    ['/settings/contracts', 'Ваши контракты'],
    ['/settings', 'Настройки'],
  ] as const) {
    await go(page, route);
    await page.getByRole('heading', { name: title, level: 1 }).waitFor();
    await expectToFit(page);
  }
  await field(page, 'Язык').selectOption('Как в браузере');
  await page.getByRole('heading', { name: 'Settings' }).waitFor();
});

test('the password is changed, and then only the new one unlocks', async () => {
  const fresh = 'новый пароль, длинный';
  const change = (current: string, next: string, again = next) =>
    submit(dialog(), { 'Current password': current, 'New password': next, 'Type it again': again }, 'Change');
  await button(page, 'Change password').click();
  await change(loupe.password, fresh, `${fresh}!`);
  await textOf(dialog().getByRole('alert')).toBe('The two passwords differ.');
  await change('not the password', fresh);
  await textOf(dialog().getByRole('alert')).toContain('Wrong password');
  await change(loupe.password, 'short');
  await textOf(dialog().getByRole('alert')).toContain('at least 8 characters');
  await expectPresentable(page);
  await change(loupe.password, fresh);
  await page.getByRole('heading', { name: 'Password changed' }).waitFor();
  await expectPresentable(page);
  await button(page, 'Done').click();

  await button(page, 'Lock').click();
  await submit(page, { Password: loupe.password }, 'Unlock');
  await textOf(page.getByRole('alert')).toContain('Wrong password');
  await submit(page, { Password: fresh }, 'Unlock');
  await page.getByRole('heading', { name: 'Settings' }).waitFor();
});

test('the network check reports each step, in words that can be copied', async () => {
  loupe.devnet.setRateLimits(false);
  await go(page, '/settings');
  await page.getByRole('link', { name: 'Check this network' }).click();
  await button(page, 'Start the check').click();
  await page.getByText('The check found nothing wrong.').waitFor();
  expect(await page.getByRole('list', { name: 'Steps of the check' }).getByRole('listitem').count()).toBe(12);
  await expectPresentable(page);

  await page.evaluate(() => {
    navigator.clipboard.writeText = async (text) => void Object.assign(window, { copied: text });
  });
  await button(page, 'Copy report').click();
  expect(await page.evaluate('copied')).toMatch(
    /^Loupe .* mainnet .*(\n\[OK\] .*){12}\nThe check found nothing wrong\.$/,
  );
  await go(page, '/settings');
});

test('a reset says what is lost, and then erases it', async () => {
  await button(page, 'Reset Loupe').click();
  await textOf(dialog()).toContain('every recovery phrase and account');
  expect(await button(dialog(), 'Erase everything').isDisabled()).toBe(true);
  await expectPresentable(page);
  await dialog().getByRole('checkbox').check();
  await button(dialog(), 'Erase everything').click();
  await button(page, 'Set up Loupe').waitFor();
  expect(await stored()).toMatchObject({ status: 'empty', accounts: [], settings: { currency: 'USD' } });
  const left = await page.evaluate(() => (window as any).chrome.storage.local.get());
  expect(JSON.stringify(left)).not.toContain(API_KEYS.tonapi);
});
