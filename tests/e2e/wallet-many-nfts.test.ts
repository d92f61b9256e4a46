import { Address, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { CODE, type Devnet, json } from '../devnet';
import { findingsOf, type Harness, launch, press } from '../harness';
import { ledgerDevice, plugInto } from '../support/ledger-hid';
import { expectAccessible } from './support/axe';
import { button, field } from './support/controls';
import { approve, eventually, friendly, go, openApp, textOf } from './support/wallet-app';

let harness: Harness;
let devnet: Devnet;
let page: Page;
let gifts: Address[];

const giftsFor = async (owner: Address, count: number): Promise<Address[]> =>
  (await devnet.deployCollection({ name: 'Gifts', itemName: 'Gift', owners: Array(count).fill(owner) })).items;

beforeAll(async () => {
  harness = await launch();
  devnet = harness.devnet;
  gifts = await giftsFor(devnet.wallet, 14);
  await devnet.deploySale({ nft: gifts[13], price: toNano(25) });
  // It needs more gas than the rest.
  await devnet.setBalance(gifts[5], toNano('0.001'));
  await devnet.deploySbt(devnet.wallet);
  await devnet.deployCounterfeitNft(devnet.collection, devnet.wallet, 1);
  page = await openApp(harness);
  await go(page, '/nfts');
});
afterEach(() => devnet.intercept());
afterAll(() => harness?.close());

const link = (name: string | RegExp) => page.getByRole('link', { name, exact: true });
const tick = (name: string) => page.getByRole('checkbox', { name, exact: true });
const search = () => page.getByRole('searchbox');
const found = () => page.locator('.nft-status p');
const bar = () => page.getByRole('region', { name: 'Selection' });
const shown = () => eventually(() => page.locator('.nft-tile bdi').allTextContents());
const ownersOf = (items: Address[]) => Promise.all(items.map(async (item) => `${await devnet.ownerOf(item)}`));

/** Fills in the form for all of an account's items. */
async function sendAllOf({ id }: { id: string }, count: number): Promise<void> {
  await harness.wallet.selectAccount(id);
  await go(page, '/nfts');
  await page.getByRole('link', { name: new RegExp(`^Gifts.* ${count}$`) }).waitFor();
  await button(page, 'Select').click();
  await button(page, `Select all (${count})`).click();
  await button(bar(), 'Send').click();
  await field(page, 'Recipient').fill(friendly(devnet.friend.address));
  await page.getByText(`${count} of ${count} will be sent.`).waitFor();
}

async function approveParts(titles: string[]): Promise<void> {
  for (const title of titles) {
    const approval = await harness.nextApproval();
    await approval.getByText(title).waitFor();
    expect(await findingsOf(approval)).toEqual([]);
    await press(approval, 'Approve');
    await page.getByRole('heading', { name: 'Activity' }).waitFor();
  }
}

test('items are searched, sorted and filtered', async () => {
  await search().pressSequentially('SAPPHÍRE gems #۷');
  await shown().toEqual(['Gem #7']);
  await search().fill('gift 1');
  await button(page, 'Sort and filter').click();
  await page.getByLabel('Sort order').selectOption('Name, Z to A');
  await shown().toEqual(['Gift #13', 'Gift #12', 'Gift #11', 'Gift #10', 'Gift #1']);
  await expectAccessible(page);
  await tick('For sale').check();
  await shown().toEqual(['Gift #13']);
  await search().fill('gem');
  await textOf(found()).toBe('Nothing found.');
  await button(page, 'Sort and filter').click();
  await button(page, 'Clear filters (2)').click();
  await textOf(found()).toBe('4 NFTs found.');
});

test('several are hidden and brought back together, by keyboard', async () => {
  await link(/^Devnet Gems/).click();
  await button(page, 'Select').press('Enter');
  for (const name of ['Gem #2', 'Gem #7']) await tick(name).press('Space');
  await button(bar(), 'Hide').press('Enter');
  await textOf(found()).toBe('2 hidden.');
  await shown().toHaveLength(2);
  expect(await page.locator(':focus').textContent()).toBe('Select');

  await button(page, 'Back').click();
  await link('Hidden (3)').click();
  await button(page, 'Select').click();
  // The counterfeit cannot be brought back.
  await button(page, 'Select all (2)').click();
  await button(bar(), 'Unhide').click();
  await textOf(found()).toBe('2 back in the gallery.');
  expect(await harness.wallet.hiddenAssets()).toEqual([]);
  await button(page, 'Back').click();
});

test('twelve go to one recipient with one review, and those that cannot are named', async () => {
  await search().fill('gifts');
  await button(page, 'Select').click();
  await button(page, 'Select all (14)').click();
  await search().fill('badge');
  await tick('Badge #0').check();
  await textOf(bar()).toContain('15 selected 14 not shown here');
  await expectAccessible(page);

  await link('Badge #0').locator('bdi').click();
  await page.getByRole('heading', { name: 'Badge #0' }).waitFor();
  await button(page, 'Back').click();
  expect(await search().inputValue()).toBe('badge');
  await button(bar(), 'Send').click();
  await button(page, 'Leave out Gift #12').click();
  await field(page, 'Recipient').fill('friend.ton');
  await field(page, 'Comment').fill('Happy birthday');

  // As when the popup closes while an address is copied.
  await eventually(() => page.evaluate(`chrome.storage.session.get('drafts').then(JSON.stringify)`)).toContain(
    'birthday',
  );
  await page.reload();
  await page.getByText('12 of 14 will be sent.').waitFor();
  await textOf(page.locator('section').filter({ hasText: 'Cannot be sent (2)' })).toMatch(
    /Gift #13 It is for sale.* Badge #0 This is a soulbound token/,
  );
  await expectAccessible(page);
  await button(page, 'Review').click();
  const review = await approve(harness);
  for (const part of ['Gift #0', 'Gift #11', friendly(devnet.friend.address)]) expect(review).toContain(part);
  await eventually(() => ownersOf(gifts.slice(0, 12))).toEqual(Array(12).fill(`${devnet.friend.address}`));
  expect(await ownersOf([gifts[12]])).toEqual([`${devnet.wallet}`]);
  const [entry, ...others] = await harness.wallet.outbox(`mainnet/${devnet.wallet.toRawString()}`);
  expect(others).toEqual([]);
  expect(entry.intent.messages.filter(({ body }) => Buffer.from(body!, 'base64').includes('birthday'))).toHaveLength(
    12,
  );

  await page.getByRole('heading', { name: 'Activity' }).waitFor();
  await link('NFTs').click();
  await button(page, 'Select').waitFor();
});

test('a v4r2 account’s later parts outlive the form', async () => {
  const older = await harness.wallet.addVersion(`mainnet/${devnet.wallet.toRawString()}`, 'v4r2', 'mainnet');
  const address = Address.parse(older.address);
  await devnet.fund(address, toNano(10));
  const items = await giftsFor(address, 12);
  await sendAllOf(older, 12);
  await page.getByText('This account signs 4 at a time, so there will be 3 reviews.').waitFor();
  await button(page, 'Review').click();
  await approveParts(['1 to 4', '5 to 8', '9 to 12'].map((part) => `Transfers ${part} of 12`));
  await eventually(() => ownersOf(items)).toEqual(Array(12).fill(`${devnet.friend.address}`));
});

test('a Ledger signs them one at a time, and an item that fails only at the last check stops the form', async () => {
  const device = ledgerDevice();
  device.usb.allowed = true;
  await plugInto(harness.context, device);
  const pair = await device.app.keysAt([44, 607, 0, 0, 0, 0]);
  const items = await giftsFor((await devnet.addWallet(pair, { version: 'v4r2' })).address, 3);
  const publicKey = pair.publicKey.toString('hex');
  const keys = [{ index: 0, publicKey }];
  const [account] = await harness.wallet.addLedger({ keys, firstKey: publicKey, network: 'mainnet' });
  await sendAllOf(account, 3);
  await devnet.deploy({ address: items[2], code: CODE.collection });
  await button(page, 'Review').click();
  await page.getByRole('alert').getByText('Nothing has been sent').waitFor();
  await textOf(page.locator('section').filter({ hasText: 'Cannot be sent (1)' })).toContain('Gift #2');
  expect((await harness.wallet.approvalQueue()).count).toBe(0);

  await page.getByText('This account signs 1 at a time, so there will be 2 reviews.').waitFor();
  await button(page, 'Review').click();
  await approveParts(['Transfer 1 of 2', 'Transfer 2 of 2']);
  await eventually(() => ownersOf(items.slice(0, 2))).toEqual(Array(2).fill(`${devnet.friend.address}`));
});

test('a search reads every page, and finds nothing only once it has', async () => {
  const whale = await devnet.addWallet('whale');
  const path = `/v2/accounts/${whale.address.toRawString()}/nfts`;
  await giftsFor(whale.address, 1);
  const [real] = (await (await devnet.fetch(`https://tonapi.io${path}`)).json()).nft_items;
  const copy = (at: number) => ({
    ...real,
    address: `0:${`${at}`.padStart(64, 'a')}`,
    metadata: { name: `Grain #${at}` },
  });
  let failsFrom = 2_000;
  devnet.intercept(({ url }) => {
    if (decodeURIComponent(url.pathname) !== path) return undefined;
    const offset = Number(url.searchParams.get('offset'));
    if (offset >= failsFrom) return { ...json({ error: 'bad page' }), status: 400 };
    return json({ nft_items: Array.from({ length: Math.min(1_000, 2_500 - offset) }, (_, at) => copy(offset + at)) });
  });
  await go(page, '/settings');
  await harness.wallet.selectAccount((await harness.wallet.addWatched(whale.address.toRawString(), 'mainnet', 'W')).id);
  // Another page caches the list's start after this one has opened.
  const other = await openApp(harness);
  await go(other, '/nfts');
  await other.getByRole('link', { name: 'Grain #0' }).waitFor();
  await other.close();

  await go(page, '/nfts');
  await search().fill('#2400');
  await page.getByText('Only part of the list has been read: 2,000 so far').waitFor();
  expect(await found().textContent()).toBe('');
  await expectAccessible(page);
  failsFrom = Number.POSITIVE_INFINITY;
  await button(page, 'Try again').click();
  await shown().toEqual(['Grain #2400']);
  await textOf(found()).toBe('1 NFT found.');

  // It is watch-only.
  await button(page, 'Select').click();
  await tick('Grain #2400').check();
  expect(await bar().getByRole('button').allTextContents()).toEqual(['Hide']);
  await go(page, '/nfts/send');
  await page.getByText('This account is watch-only').waitFor();
});
