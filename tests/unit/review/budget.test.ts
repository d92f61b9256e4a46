import { comment, toNano } from '@ton/core';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { said, says } from '../../support/says';
import { addressNamed, type Message, pay, sendJettons, sendNft } from './messages';
import { levels, openStage, type ReviewOptions } from './stage';

const { devnet, review } = await openStage();
afterAll(() => devnet.close());
beforeEach(() => devnet.setRateLimits(false));

const friend = devnet.friend.address;
const back = { refundTo: devnet.wallet };

async function costOf(messages: Message | Message[], options?: ReviewOptions) {
  devnet.requests.length = 0;
  const found = await review(messages, options);
  const to = (host: string) => devnet.requests.filter((request) => request.host === host);
  return { found, tonapi: to('tonapi.io'), toncenter: to('toncenter.com') };
}

test('the very first review of USDT also fetches the config and its library, in four requests to toncenter', async () => {
  devnet.setRateLimits(true);
  const { tonapi, toncenter } = await costOf(sendJettons(devnet.usdtWallet, 1n, friend, back), { keyless: true });
  expect(tonapi).toHaveLength(1);
  expect(toncenter.length).toBeLessThanOrEqual(4);
});

test.each([
  ['an NFT', sendNft(devnet.nft, friend, back)],
  ['an NFT with no notice', sendNft(devnet.nft, friend, { ...back, forwardAmount: 0n })],
  ['USDT', sendJettons(devnet.usdtWallet, 5n, friend, back)],
  ['a jetton with no notice', sendJettons(devnet.jettonWallet, 5n, friend, { ...back, forwardAmount: 0n })],
])('without keys, the whole review of %s takes one request to tonapi and two to toncenter', async (_, message) => {
  devnet.setRateLimits(true);
  const { found, tonapi, toncenter } = await costOf(message, { keyless: true });
  expect(found).toMatchObject({ unchecked: [], actions: [{ asset: { provenance: 'verified' } }] });
  expect(tonapi.map(({ path }) => path)).toEqual(['/v2/wallet/emulate']);
  expect(toncenter.length).toBeLessThanOrEqual(2);
});

test.each([
  ['toncenter answers', undefined],
  ['toncenter is down', 'toncenter.com'],
])('with private previews the message goes to nobody, when %s', async (_, failing) => {
  devnet.intercept(({ host }) => (host === failing ? { status: 500, body: '' } : undefined));
  const secret = { ...back, forward: comment('a private note') };
  const { found } = await costOf([sendNft(devnet.nft, friend, secret), pay(friend, '1')], { privately: true });
  devnet.intercept();
  expect(found.outcome).toMatchObject({ state: 'succeeds', source: says('Previewed on this device only') });
  expect(found.unchecked.map(said)).toEqual([expect.stringContaining('private previews')]);
  for (const { path, body } of devnet.requests) {
    expect(path).not.toMatch(/emulate|message|sendBoc|\/v2\/accounts\//i);
    // Every BoC starts so, in base64 or in hex.
    expect(path + body).not.toMatch(/te6cc|b5ee9c72/i);
  }
});

test('255 messages are all shown and added up, for a handful of requests', async () => {
  const payments = Array.from({ length: 254 }, (_, at) => pay(addressNamed(`payee ${at}`), '3.6', `Invoice ${at}`));
  const theft = sendJettons(devnet.jettonWallet, toNano(5000), friend, back);
  const { found, tonapi, toncenter } = await costOf(payments.toSpliced(200, 0, theft));
  expect(found.actions).toHaveLength(255);
  expect(said(found.actions[200]?.headline)).toBe('Send 5,000 LENS');
  expect(levels(found)).toEqual({ 'drains-wallet': 'danger' });
  expect(tonapi).toHaveLength(1);
  expect(toncenter.length).toBeLessThanOrEqual(6);
});

test('a payroll in jettons is not taken for hidden value', async () => {
  const wages = Array.from({ length: 64 }, (_, at) =>
    sendJettons(devnet.jettonWallet, 5n, addressNamed(`${at}`), back),
  );
  expect((await review(wages, { privately: true })).findings).toEqual([]);
});

test('the items of one collection share one download of its file', async () => {
  await costOf(devnet.nfts.map((nft) => sendNft(nft, friend, back)));
  expect(devnet.requests.filter(({ path }) => path.endsWith('/collection.json'))).toHaveLength(1);
});
