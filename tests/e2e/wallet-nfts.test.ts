import { Address, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import type { Devnet } from '../devnet';
import { json } from '../devnet';
import { type Harness, launch } from '../harness';
import { expectAccessible } from './support/axe';
import { approve, eventually, failing, friendly, go, openApp, textOf } from './support/wallet-app';

let harness: Harness;
let devnet: Devnet;
let page: Page;
let badge: Address;
let counterfeit: Address;

beforeAll(async () => {
  harness = await launch();
  devnet = harness.devnet;
  badge = await devnet.deploySbt(devnet.wallet);
  counterfeit = await devnet.deployCounterfeitNft(devnet.collection, devnet.wallet, 1);
  await devnet.deployCollection({ name: 'Free Vouchers', itemName: 'Voucher', owners: [devnet.wallet] });
  await devnet.deployCollection({ name: 'Plush Рepes', itemName: 'Frog', owners: [devnet.wallet] });
  await devnet.deploySale({ nft: devnet.collectionItems[9], price: toNano(25) });
  page = await openApp(harness);
});
beforeEach(() => go(page, '/nfts'));
afterEach(() => devnet.intercept());
afterAll(() => harness?.close());

const tile = (name) => page.getByRole('link', { name });
const tiles = () => page.locator('.nft-tile');
const button = (name) => page.getByRole('button', { name, exact: true });
const details = () => page.locator('.details');

describe('the gallery', () => {
  test('groups items by collection, with their pictures', async () => {
    await tile('Gem #7').locator('img').waitFor();
    await textOf(page.getByRole('heading', { level: 2 }).first()).toMatch(/^Devnet Gems .* 4$/);
    await textOf(tile('Gem #9')).toContain('For sale');
    await expectAccessible(page);
  });

  test('without tonapi’s copies, shows the issuer’s own pictures for a listed collection only', async () => {
    devnet.intercept(({ host }) => (host === 'cache.tonapi.io' ? { status: 404, body: '' } : undefined));
    await page.reload();
    await tile('Gem #7').locator('img').waitFor();
    await tile(/^Voucher/).scrollIntoViewIfNeeded();
    await tile('Gem #9').locator('img').waitFor();
    expect(
      await tile(/^Voucher/)
        .locator('img')
        .count(),
    ).toBe(0);
  });

  test('lists a whole collection, whose other items offer nothing', async () => {
    await tile(/^Devnet Gems/).click();
    await eventually(() => tiles().count()).toBe(4);
    await tile('Whole collection').click();
    await eventually(() => tiles().count()).toBe(12);
    await expectAccessible(page);

    await tile('Gem #3').click();
    await textOf(details()).toContain(friendly(devnet.creator.address));
    expect(await tile('Send').count()).toBe(0);
    await button('Back').click();
    await tile('Gem #11').waitFor();
  });

  test('is gone by the end of the click that leaves it', async () => {
    await tile('Gem #7').waitFor();
    const heading = await tile('Hidden (1)').evaluate(async (link) => {
      link.click();
      await Promise.resolve();
      return document.querySelector('h1')?.textContent;
    });
    expect(heading).toBe('Hidden and spam');
  });

  test('sets a counterfeit aside, without the picture it claims', async () => {
    await tile('Hidden (1)').click();
    await tiles().click();
    await page.getByText('A counterfeit: the collection it names does not recognise it.').waitFor();
    await textOf(details()).toMatch(/Claims to be of Devnet Gems Provenance Not recognised/);
    await textOf(details()).toContain(counterfeit.toString());
    expect(await page.locator('.nft-item img').count()).toBe(0);
    await expectAccessible(page);
  });

  test('marks a collection that borrows a well-known name', async () => {
    await tile(/^Voucher/).scrollIntoViewIfNeeded();
    await tile('Frog #0 Imitation').click();
    await page.getByText('This is not the real “Plush Pepes”').waitFor();
    await textOf(details()).toContain('Provenance Unlisted');
  });

  test('hides spam without a transaction', async () => {
    await tile('Voucher #0').click();
    await button('Hide').click();
    await button('Unhide').waitFor();
    await button('Back').click();
    await tile('Hidden (2)').waitFor();
    expect(await tile('Voucher #0').count()).toBe(0);
    await tile('Hidden (2)').click();
    await tile('Voucher #0').waitFor();
    expect(devnet.signer.seqno()).toBe(1);
  });

  test('brings back one item of a hidden collection, and no other', async () => {
    const collection = devnet.collection.toRawString();
    await harness.wallet.setHidden(collection, true);
    await tile('Hidden (6)').click();
    await tile('Gem #7').click();
    await button('Unhide').click();
    await button('Hide').waitFor();
    await go(page, '/nfts');
    await tile('Hidden (5)').waitFor();
    await tile('Gem #7').waitFor();
    expect(await tile(/^Gem #/).count()).toBe(1);
    await harness.wallet.setHidden(collection, false);
    await tile('Hidden (2)').waitFor();
  });
});

describe('an item', () => {
  test('shows its picture, attributes, provenance and royalty, and is sent', async () => {
    await tile('Gem #7').click();
    await textOf(details()).toContain(
      'Collection Devnet Gems Provenance Verified by its collection Royalty 5% Sale Not for sale Owner This account',
    );
    await textOf(page.locator('.nft-attributes')).toContain('Sapphire');
    await page.locator('.nft-item img').waitFor();
    await tile('Send').waitFor();
    await expectAccessible(page);

    await tile('Send').click();
    await page.getByLabel('Recipient').fill('friend.ton');
    await page.getByLabel('Comment').fill('Happy birthday');
    await page.getByTestId('destination').waitFor();
    await expectAccessible(page);
    await button('Review').click();
    const shown = await approve(harness);
    for (const part of ['Gem #7', friendly(devnet.friend.address), 'Happy birthday']) expect(shown).toContain(part);
    await eventually(async () => `${await devnet.ownerOf(devnet.nft)}`).toBe(`${devnet.friend.address}`);

    await page.getByRole('heading', { name: 'Activity' }).waitFor();
    await tile('NFTs').click();
    await textOf(page.getByRole('heading', { level: 2 }).first()).toMatch(/^Devnet Gems .* 3$/);
    expect(await tile('Gem #7').count()).toBe(0);
  });

  test('that is for sale shows its price, and cannot be sent', async () => {
    await tile('Gem #9').click();
    await textOf(page.locator('.banner')).toMatch(/For sale.* 25 GRAM .*first cancel the sale/);
    expect(await tile('Send').count()).toBe(0);
  });

  test('is burnt by giving it to the zero address', async () => {
    await tile('Gem #2').click();
    await button('Burn').click();
    await expectAccessible(page);
    await button('Review').click();
    expect(await approve(harness, ['burns-asset'])).toContain('Gem #2');
    const nobody = new Address(0, Buffer.alloc(32));
    await eventually(async () => `${await devnet.ownerOf(devnet.collectionItems[2])}`).toBe(`${nobody}`);
    await button('Burn').waitFor({ state: 'detached' });
  });

  test('that is soulbound cannot be sent, only destroyed', async () => {
    await tile('Badge #0').click();
    await page.getByText('This is a soulbound token (SBT)').waitFor();
    expect(await tile('Send').count()).toBe(0);
    await expectAccessible(page);

    await button('Burn').click();
    await button('Review').click();
    await approve(harness, ['burns-asset']);
    await eventually(() => devnet.ownerOf(badge)).toBe(null);
  });

  test('says so when its checks could not run', async () => {
    await tile('Gem #4').waitFor();
    devnet.intercept(failing);
    await tile('Gem #4').click();
    await page.getByText('Could not check whether it can be sent').waitFor();
    await textOf(details()).toContain('Provenance Could not check Royalty Could not check');
  });
});

test('5,000 items come a page at a time, and only those in view are drawn or have their pictures fetched', async () => {
  const whale = await devnet.addWallet('whale');
  const path = `/v2/accounts/${whale.address.toRawString()}/nfts`;
  // Running 5,000 contracts would take the devnet longer than the whole suite may, so one real item is multiplied.
  await devnet.deployCollection({ name: 'Grains', owners: [whale.address] });
  const [grain] = (await (await devnet.fetch(`https://tonapi.io${path}`)).json()).nft_items;
  const copy = (index) => ({
    ...grain,
    address: `0:${String(index).padStart(64, 'a')}`,
    metadata: { name: `Grain #${index}` },
    previews: [{ resolution: '500x500', url: `${grain.previews[0].url}?grain=${index}` }],
  });
  devnet.intercept(({ url }) => {
    if (decodeURIComponent(url.pathname) !== path) return undefined;
    const offset = Number(url.searchParams.get('offset'));
    const length = Math.min(Number(url.searchParams.get('limit')), 5_000 - offset);
    return json({ nft_items: Array.from({ length }, (_, index) => copy(offset + index)) });
  });
  // Until tonapi has answered again after the last test's outage, toncenter may stand in, with the one real item.
  await harness.wallet.indexer('mainnet', 'coinPrice', ['USD']);
  devnet.requests.length = 0;
  const asked = (part) => devnet.requests.filter((request) => request.path.includes(part)).length;

  const account = await harness.wallet.addWatched(whale.address.toRawString(), 'mainnet', 'Whale');
  await harness.wallet.selectAccount(account.id);
  await tile('Grain #0').locator('img').waitFor();
  expect(asked('offset=1000')).toBe(0);

  await eventually(async () => {
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    return tile('Grain #4999').count();
  }).toBe(1);
  expect(await tiles().count()).toBeLessThan(50);
  expect(asked('?grain=')).toBeLessThan(300);

  await tile('Grain #4999').click();
  await page.getByRole('heading', { name: 'Grain #4999' }).waitFor();
  await button('Back').click();
  await tile('Grain #4999').waitFor();
});
