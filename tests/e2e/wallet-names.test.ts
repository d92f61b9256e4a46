import { toNano } from '@ton/core';
import { expect, test } from 'vitest';
import { standInForDns } from '../contracts/names';
import type { DevnetRequest } from '../devnet';
import { until } from '../harness';
import { nameScreenTests } from '../support/names/screen-tests';
import { DAY, TON_DNS, walletRecord } from '../support/names/stored';
import { addressNamed } from '../unit/review/messages';
import { expectAccessible } from './support/axe';
import { approve, eventually, failing, go, textOf } from './support/wallet-app';

const context = nameScreenTests(standInForDns);

test('a name on sale cannot be renewed, and is taken off sale from its page, once', async () => {
  const { harness, page, held, main, button } = context();
  const { devnet } = harness;
  await devnet.deploySale({ nft: held.soon, price: toNano(25) });
  await go(page, `/nfts/item/${held.soon.toRawString()}`);
  await page.reload();
  await textOf(main()).toMatch(/For sale.* 25 GRAM .* cannot be renewed or linked while it is for sale/);
  expect(await button('Renew').count()).toBe(0);
  await expectAccessible(page);
  devnet.broadcasts.hold();
  await button('Take off sale').press('Enter');
  expect(await approve(harness)).toContain('Cancel the sale of “harbour.ton”');
  await textOf(main()).toContain('A transaction with this NFT is pending.');
  expect(await button('Take off sale').isDisabled()).toBe(true);
  await until('the broadcast', () => devnet.broadcasts.held.length > 0);
  await devnet.broadcasts.release();
  await button('Renew').waitFor();
  await textOf(main()).toContain('Sale Not for sale');
});

test('with too few coins, the page says how many it takes', async () => {
  const { harness, page, main, button } = context();
  const { devnet } = harness;
  await devnet.deploySale({ nft: devnet.nft, price: toNano(25) });
  await devnet.setBalance(devnet.wallet, toNano('0.5'));
  await go(page, `/nfts/item/${devnet.nft.toRawString()}`);
  await page.reload();
  await textOf(main()).toContain('For this, the account needs 1.011 GRAM.');
  expect(await button('Take off sale').isDisabled()).toBe(true);
});

test('an imitation gets no date and no button, and a failed read says so', async () => {
  const { harness, page, names, held, main, button } = context();
  await go(page, `/nfts/item/${(await names.imitate('meadow', { daysLeft: 1 })).toRawString()}`);
  await textOf(main()).toContain('Not recognised');
  await page.locator('.skeleton').waitFor({ state: 'detached' });
  expect(await main().innerText()).not.toMatch(/Lapses|Renew/);

  const isForState = ({ url }: DevnetRequest) => /accountStates|blockchain\/accounts/.test(`${url}`);
  harness.devnet.intercept((request) => (isForState(request) ? failing(request) : undefined));
  await go(page, `/nfts/item/${held.lapsed.toRawString()}`);
  await textOf(main()).toContain('Could not read when it lapses or where it points');
  expect(await button('Renew').count()).toBe(0);
});

test('Home goes by the services’ clock, and a hidden name is left out of its warnings', async () => {
  const { harness, page, held, warning } = context();
  harness.devnet.passTime(340 * DAY);
  await go(page, '/');
  await page.reload();
  await textOf(warning('lapsing')).toContain('This warning applies to 2 more names.');
  await harness.wallet.setHidden(held.bought.toRawString(), true);
  await textOf(warning('lapsing')).toContain('This warning applies to 1 more name.');
  harness.devnet.passTime(-340 * DAY);
});

test('a watched account is warned, and offered nothing', async () => {
  const { harness, names, main, warning } = context();
  const owner = addressNamed('collector');
  await names.add('watched', { owner, records: { wallet: walletRecord(addressNamed('stranger')) } });
  const { id } = await harness.wallet.addWatched(owner.toRawString(), 'mainnet', 'Collector');
  await harness.wallet.selectAccount(id);
  await warning('elsewhere').getByRole('link').click();
  await textOf(main()).toContain('Name watched.ton');
  expect(await main().innerText()).not.toMatch(/Renew|Link to/);
});

test('an account with no names asks once, starts no emulator, and does not ask at the next opening', async () => {
  const { harness, page } = context();
  const { devnet, wallet } = harness;
  const { id } = await wallet.addWatched(devnet.friend.address.toRawString(), 'mainnet', 'Friend');
  const collection = TON_DNS.toString();
  const asked = () => devnet.requests.filter(({ url }) => decodeURIComponent(`${url}`).includes(collection)).length;
  const before = asked();
  await go(page, '/');
  await wallet.selectAccount(id);
  await eventually(() =>
    page.evaluate((key) => Object.keys(localStorage).some((each) => each.endsWith(key)), `${id} indexed names`),
  ).toBe(true);
  expect(asked() - before).toBe(1);

  const pulses = () => devnet.requests.filter(({ url }) => `${url}`.includes('/api/v3/actions')).length;
  await page.reload();
  await page.getByText(/^Total/).waitFor();
  const seen = pulses();
  await until('Home to have settled', () => pulses() >= seen + 2);
  expect([asked() - before, page.workers().length, await page.getByRole('link', { name: /^Names/ }).count()]).toEqual([
    1, 0, 0,
  ]);
});
