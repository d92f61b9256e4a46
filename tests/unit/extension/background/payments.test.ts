import { toNano } from '@ton/core';
import { expect, it } from 'vitest';
import { english } from '../../../../src/i18n';
import { deployClingingNft } from '../../../contracts/opponent';
import { until } from '../../../harness/until';
import { coinsTo, nftTo, payInJettons, sendAs } from '../../../support/history/doings';
import { paymentRequest } from '../../../support/history/payment-request';
import { type User, useRig } from './rig';

const rig = useRig();
const pay = (amount: bigint, memo?: string) => sendAs(rig.devnet.friend, coinsTo(rig.devnet.wallet, amount, memo));

/** The alarm rings in a worker that has been stopped, and it looks as far as the account's newest event. */
async function round(user: User): Promise<string[]> {
  const { id } = (await user.wallet.indexer('mainnet', 'events', [rig.devnet.wallet.toRawString()])).items[0];
  user.stopWorker();
  user.wake();
  await until('the look', () => JSON.stringify(user.profile.local.get('payments-seen') ?? '').includes(id));
  await user.wallet.state();
  return user.seen.notificationBodies;
}

async function watching(): Promise<User> {
  const user = rig.open();
  await user.wallet.updateSettings({ paymentNotifications: true });
  expect(await round(user)).toEqual([]);
  return user;
}

it('asks the services nothing until the setting is on, and stops when it is off', async () => {
  rig.devnet.requests.length = 0;
  const user = rig.open();
  user.wake();
  await user.wallet.state();
  expect([rig.devnet.requests, user.seen.alarms.has('payments')]).toEqual([[], false]);
  await user.wallet.updateSettings({ paymentNotifications: true });
  await until('the alarm', () => user.seen.alarms.has('payments'));
  await user.wallet.updateSettings({ paymentNotifications: false });
  await until('its end', () => !user.seen.alarms.has('payments'));
});

it('tells of each payment once, also of one that came while the browser was closed, and never quotes a memo', async () => {
  const { devnet } = rig;
  const user = await watching();
  await user.wallet.saveContact({ name: 'Ann', address: devnet.friend.address.toRawString(), network: 'mainnet' });
  await pay(toNano('2.5'), 'visit gram.gift');
  expect(await round(user)).toEqual(['Wallet 1\n+2.5 GRAM\nFrom Ann']);
  await payInJettons(devnet, devnet.usdtMaster, 7_000_000n, { forwardAmount: 0n });
  user.restart();
  expect((await round(user)).slice(1)).toEqual(['Wallet 1\n+7 USD₮\nFrom Ann']);
  for (let count = 0; count < 25; count++) await pay(toNano(1));
  expect((await round(user)).slice(2)).toEqual(['Wallet 1\n+25 GRAM']);
  expect(user.seen.notifications).toEqual(['Payment received', 'Payment received', '25 payments received']);
});

it('tells of a payment without its amount while balances are hidden', async () => {
  const user = await watching();
  await user.wallet.saveContact({ name: 'Ann', address: rig.devnet.friend.address.toRawString(), network: 'mainnet' });
  await user.wallet.updateSettings({ hideBalances: true });
  await pay(toNano('2.5'));
  expect(await round(user)).toEqual(['Wallet 1\nFrom Ann']);
  expect(user.seen.notifications).toEqual(['Payment received']);
});

it('tells of no spam, and of nothing that the account set off itself', async () => {
  const { devnet } = rig;
  const user = await watching();
  await pay(1_000n, 'claim');
  await payInJettons(devnet, devnet.usdtMaster, 100n);
  await payInJettons(devnet, await devnet.deployJetton({ metadata: { symbol: 'USD₮' } }), toNano(500));
  await user.wallet.setHidden(devnet.jettonMaster.toRawString(), true);
  await payInJettons(devnet, devnet.jettonMaster, toNano(500));
  const scammer = await devnet.addWallet('scammer');
  devnet.label(scammer.address, { scam: true });
  await sendAs(scammer, coinsTo(devnet.wallet, toNano(1)));
  await devnet.transferNft(devnet.collectionItems[0], devnet.wallet);
  await sendAs(devnet.signer, coinsTo(devnet.wallet, toNano(1)));
  await pay(toNano(3));
  expect(await round(user)).toEqual(['Wallet 1\n+3 GRAM']);
});

it('keeps requests out of plain sight, never reopens a paid one, and forgets them with their account', async () => {
  const { wallet, accountId, profile } = rig.open();
  const paid = { amount: 1n, time: 1, payments: [] };
  await wallet.savePaymentRequest(paymentRequest(accountId, { paid }));
  await wallet.savePaymentRequest(paymentRequest(accountId));
  expect(await wallet.paymentRequests(accountId)).toMatchObject([{ paid }]);
  expect(JSON.stringify([...profile.local])).not.toContain('Invoice');

  for (let id = 0; id < 100; id++) await wallet.savePaymentRequest(paymentRequest(accountId, { id: `${id}` }));
  await expect(wallet.savePaymentRequest(paymentRequest(accountId))).rejects.toMatchObject({ code: 'requests-full' });
  await wallet.addVersion(accountId, 'v4r2', 'mainnet');
  await wallet.removeAccount(accountId);
  expect(await wallet.paymentRequests(accountId)).toEqual([]);
});

it.each([false, true])('an NFT that keeps its owner is not confirmed (its data changes: %s)', async (counts) => {
  const { devnet } = rig;
  const user = rig.open();
  const messages = [
    nftTo(await deployClingingNft(devnet, devnet.wallet, counts), devnet.wallet, devnet.friend.address),
  ];
  await user.wallet.requestTransfer(user.accountId, { messages });
  await user.approve();
  const { status, result } = await user.settled();
  expect([status, english(result.failure)]).toEqual(['failed', expect.stringContaining('not moved')]);
});

it('with tonapi off, it is asked nothing and the history still loads', async () => {
  const { wallet } = rig.open();
  await wallet.updateSettings({ useTonapi: false });
  const owner = rig.devnet.wallet.toRawString();
  expect((await wallet.indexer('mainnet', 'events', [owner])).items).not.toEqual([]);
  expect(await wallet.indexer('mainnet', 'jettons', [owner])).not.toEqual([]);
  await expect(wallet.indexer('mainnet', 'coinPrice', ['USD'])).rejects.toMatchObject({ code: 'service-off' });
  expect(rig.devnet.requests.filter(({ host }) => host.includes('tonapi'))).toEqual([]);
});
