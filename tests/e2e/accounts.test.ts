import { type Address, beginCell, Dictionary, toNano } from '@ton/core';
import { mnemonicNew } from '@ton/crypto';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import type { TestWallet } from '../devnet';
import { findingsOf, type Harness, launch, press } from '../harness';
import { button, expectPresentable, field, submit } from './support/controls';
import { eventually, failing, friendly, go, openApp, textOf } from './support/wallet-app';

let loupe: Harness;
let page: Page;

beforeAll(async () => {
  loupe = await launch();
  page = await openApp(loupe);
});
afterEach(() => loupe.devnet.intercept());
afterAll(() => loupe?.close());

const dialog = () => page.getByRole('dialog');
const screen = () => page.getByRole('main');

async function accounts() {
  const state = await loupe.wallet.state();
  return 'accounts' in state ? state.accounts : [];
}
const names = async () => (await accounts()).map(({ name }) => name);

async function manage(name: string) {
  await go(page, '/accounts');
  await button(page, `Manage ${name}`).click();
  await page.getByRole('heading', { name, level: 1 }).waitFor();
}

/** Puts a wallet on the chain as it would be had its owner installed these contracts. */
async function install({ address, init, version, seqno }: TestWallet, spenders: Address[]) {
  const v5 = version === 'v5r1';
  const listed = Dictionary.empty(Dictionary.Keys.BigUint(v5 ? 256 : 264), Dictionary.Values.BitString(v5 ? 1 : 0));
  const mark = (v5 ? beginCell().storeBit(true) : beginCell()).endCell().bits;
  for (const { hash } of spenders) listed.set(BigInt(`0x${hash.toString('hex')}`), mark);
  const initial = init.data.beginParse();
  const data = beginCell()
    .storeBits(initial.loadBits(v5 ? 1 : 0))
    .storeUint(seqno(), 32)
    .storeBits(initial.skip(32).loadBits(32 + 256))
    .storeDict(listed)
    .endCell();
  await loupe.devnet.deploy({ address, code: init.code, data, balance: toNano(100) });
}

async function removeFirstSpender() {
  await button(page, 'Remove').first().click();
  const approval = await loupe.nextApproval();
  expect(await findingsOf(approval)).toEqual([]);
  await press(approval, 'Approve');
  await page.bringToFront();
}

test('an account is renamed, and an empty name is refused', async () => {
  await manage('Wallet 1');
  await textOf(screen()).toContain('None: only your key can spend.');
  await expectPresentable(page);
  await button(page, 'Rename').click();
  await submit(dialog(), { Name: '   ' }, 'Save');
  await textOf(dialog().getByRole('alert')).toBe('Enter a name.');
  await expectPresentable(page);
  await submit(dialog(), { Name: '  Daily \t spending ' }, 'Save');
  await textOf(page.getByRole('heading', { level: 1 })).toBe('Daily spending');
  expect(await names()).toEqual(['Daily spending']);
});

test('the phrase is shown only after the password, each time', async () => {
  await button(page, 'Show recovery phrase').click();
  await submit(dialog(), { Password: 'not the password' }, 'Show');
  await textOf(dialog().getByRole('alert')).toContain('Wrong password');
  await expectPresentable(page);
  await submit(dialog(), { Password: loupe.password }, 'Show');
  await textOf(dialog().getByRole('list')).toBe(loupe.devnet.phrase);
  await expectPresentable(page);
  await button(page, 'Hide').click();
  await button(page, 'Show recovery phrase').click();
  expect(await field(dialog(), 'Password').inputValue()).toBe('');
  expect(await page.content()).not.toContain(loupe.devnet.phrase.split(' ')[0]);
  await button(page, 'Cancel').click();
});

test('a failed read of the extensions is never shown as none', async () => {
  loupe.devnet.intercept(failing);
  await page.reload();
  await textOf(screen()).toContain('Could not check');
  expect(await screen().innerText()).not.toContain('only your key');
  await expectPresentable(page);
  loupe.devnet.intercept();
  await button(page, 'Try again').click();
  await textOf(screen()).toContain('None: only your key can spend.');
});

test('v5r1 extensions are listed with a warning, and one is removed through a review', async () => {
  const { signer, friend, creator } = loupe.devnet;
  await install(signer, [friend.address, creator.address]);
  await page.reload();
  await textOf(screen()).toContain('can spend from this account without asking you');
  const listed = () => screen().locator('section .address').allTextContents();
  const before = await listed();
  expect(before.toSorted()).toEqual([String(friend.address), String(creator.address)].toSorted());
  await expectPresentable(page);
  await removeFirstSpender();
  await eventually(listed).toEqual(before.slice(1));
});

test('another version of the key is added, and its v4 plugin removed', async () => {
  const { addWallet, keyPair, friend } = loupe.devnet;
  const v4 = await addWallet(keyPair, { version: 'v4r2' });
  await install(v4, [friend.address]);
  await button(page, 'Add another version').click();
  expect(await dialog().getByRole('radio', { name: 'v5r1' }).isDisabled()).toBe(true);
  expect(await field(dialog(), 'Network').count()).toBe(0);
  await dialog().getByRole('radio', { name: 'v4r2' }).check();
  await expectPresentable(page);
  await button(dialog(), 'Add').click();
  await textOf(screen()).toMatch(/wallet plugins.*can spend/i);
  expect(await screen().locator('.address').allTextContents()).toEqual([friendly(v4.address), String(friend.address)]);
  await removeFirstSpender();
  await textOf(screen()).toContain('None: only your key can spend.');
  expect(v4.seqno()).toBe(1);
});

test('an address is watched by its name, without a phrase to show', async () => {
  const { friend, wallet } = loupe.devnet;
  await go(page, '/accounts');
  await button(page, 'Watch an address').click();
  for (const [Address, cause] of [
    [friendly(friend.address).slice(0, -1), '47'],
    [friend.address.toString({ testOnly: true }), 'testnet only'],
    ['nobody.ton', 'nobody.ton'],
    [wallet.toRawString(), 'Daily spending'],
  ] as const) {
    await submit(dialog(), { Address, Name: 'Friend' }, 'Watch');
    await textOf(dialog().getByRole('alert')).toContain(cause);
  }
  await expectPresentable(page);
  await submit(dialog(), { Address: ' Friend.TON ' }, 'Watch');
  await textOf(screen()).toContain('cannot send or sign');
  expect(await screen().locator('.address').textContent()).toBe(friendly(friend.address));
  expect(await button(page, 'Show recovery phrase').count()).toBe(0);
  await expectPresentable(page);
});

test('a second phrase is imported, listed apart and switched away from', async () => {
  await go(page, '/accounts');
  const [tab] = await Promise.all([
    loupe.context.waitForEvent('page'),
    button(page, 'Create or import a wallet').click(),
  ]);
  await button(tab, 'Import a recovery phrase').click();
  await submit(tab, { 'Recovery phrase': (await mnemonicNew()).join(' ') }, 'Continue');
  await tab.getByText('Choose your wallets').waitFor();
  await button(tab, 'Continue').click();
  await tab.getByText('Your wallet is ready').waitFor();
  await tab.close();
  await textOf(screen()).toMatch(/phrase 1 Daily spending.*Wallet 2.*phrase 2 Wallet 4.*watch-only Friend/i);
  await expectPresentable(page);
  await page.getByRole('button', { name: /^Daily spending/ }).click();
  await page.getByRole('link', { name: 'Daily spending: switch account' }).waitFor();
});

test('a testnet account exists only in developer mode, under a banner', async () => {
  await go(page, '/settings');
  await page.getByRole('switch', { name: 'Developer mode' }).check();
  await manage('Wallet 4');
  await button(page, 'Add another version').click();
  await field(dialog(), 'Network').selectOption('Testnet');
  await button(dialog(), 'Add').click();
  await page.getByText('Testnet: these coins have no value').waitFor();
  await textOf(screen().locator('.address')).toMatch(/^0Q/);
  await go(page, '/accounts');
  await expectPresentable(page);
  await go(page, '/settings');
  await page.getByRole('switch', { name: 'Developer mode' }).uncheck();
  await page.getByText('Testnet: these coins have no value').waitFor({ state: 'detached' });
  expect(await names()).not.toContain('Wallet 5');
});

test('removal says that a hidden testnet account keeps the phrase', async () => {
  await manage('Wallet 4');
  await button(page, 'Remove account').click();
  await textOf(dialog()).toContain('The recovery phrase stays in Loupe, because “Wallet 5” uses it too.');
  expect(await dialog().innerText()).toContain('developer mode');
  await button(dialog(), 'Cancel').click();
});

test('a watched address and a spare version are removed without a backup warning', async () => {
  for (const [name, said] of [
    ['Friend', 'You can watch it again'],
    ['Wallet 2', 'The recovery phrase stays in Loupe'],
  ] as const) {
    await manage(name);
    await button(page, 'Remove account').click();
    await textOf(dialog()).toContain(said);
    await button(dialog(), 'Remove').click();
    await page.getByRole('heading', { name: 'Accounts' }).waitFor();
  }
  expect(await names()).toEqual(['Daily spending', 'Wallet 4']);
});

test('the last account of a phrase goes only after the backup warning', async () => {
  await manage('Daily spending');
  await button(page, 'Remove account').click();
  await textOf(dialog()).toContain('Its recovery phrase will be erased from this browser');
  expect(await button(dialog(), 'Remove').isDisabled()).toBe(true);
  await expectPresentable(page);
  await button(dialog(), 'Show recovery phrase').click();
  await submit(dialog(), { Password: loupe.password }, 'Show');
  await textOf(dialog().getByRole('list')).toBe(loupe.devnet.phrase);
  await button(dialog(), 'Hide').click();
  await dialog().getByRole('checkbox').check();
  await button(dialog(), 'Remove').click();
  await eventually(names).toEqual(['Wallet 4']);
});
