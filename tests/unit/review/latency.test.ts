import { toNano } from '@ton/core';
import { afterAll, expect, test, vi } from 'vitest';
import { openNetwork } from '../../../src/chain';
import { inspect } from '../../../src/evidence';
import type { Review } from '../../../src/review';
import { DEFAULT_SETTINGS } from '../../../src/settings';
import { API_KEYS } from '../../devnet';
import { said } from '../../support/says';
import { memoryCache } from '../chain/scripted';
import { addressNamed, type Message, pay, sendJettons, sendNft } from './messages';
import { levels, openStage } from './stage';

const stage = await openStage();
const { devnet } = stage;
afterAll(() => devnet.close());

const friend = devnet.friend.address;
const terms = { refundTo: devnet.wallet };
const notes = ({ outcome }: Review) => (outcome && 'notes' in outcome ? outcome.notes.map(said).join(' ') : '');

/** A chain of its own that keeps tokens, and notes what it is asked. Only toncenter has a key, to spare the waits. */
function watchedChain(hold: (url: URL) => Promise<void> | undefined = () => undefined) {
  const asked: string[] = [];
  async function fetch(address: string, init?: RequestInit) {
    const url = new URL(address);
    asked.push(url.pathname);
    await hold(url);
    return devnet.fetch(address, init);
  }
  const toncenter = { endpoint: '', apiKey: API_KEYS.toncenter.mainnet };
  const services = async () => ({ ...DEFAULT_SETTINGS.services.mainnet, toncenter });
  // Private, so that a loaded machine does not pass for a late toncenter.
  const options = { fetch, services, cache: memoryCache(), session: memoryCache(), isPrivate: async () => true };
  return { asked, chain: openNetwork({ network: 'mainnet', ...options }).chain('urgent') };
}

const TRANSFERS: [string, Message][] = [
  ['GRAM with no comment', pay(friend, '1')],
  ['a jetton', sendJettons(devnet.jettonWallet, 1n, addressNamed('new'), terms)],
  ['a library-cell jetton', sendJettons(devnet.usdtWallet, 1n, addressNamed('new'), terms)],
  ['an NFT', sendNft(devnet.nft, friend, terms)],
];

test.for(TRANSFERS)('after a prefetch, %s costs one request to each service', async ([, message]) => {
  const { chain, asked } = watchedChain();
  await chain.prefetch(devnet.wallet.toRawString());
  asked.length = 0;
  const review = await stage.review(message, { ports: { chain } });
  expect(asked).toEqual(['/api/v3/accountStates', '/v2/wallet/emulate']);
  expect([review.findings, review.unchecked]).toEqual([[], []]);
});

test('a review keeps a token for the next, but never a counterfeit', async () => {
  const { chain, asked } = watchedChain();
  const fake = await devnet.deployCounterfeitJettonWallet(devnet.jettonMaster, devnet.wallet, toNano(50));
  const send = (wallet: typeof fake) => stage.review(sendJettons(wallet, 1n, friend, terms), { ports: { chain } });
  await send(fake);
  await send(devnet.jettonWallet);
  const kept = await chain.keptTokens(devnet.wallet.toRawString());
  expect(kept.map(({ address }) => address)).toEqual([devnet.jettonWallet.toRawString()]);
  asked.length = 0;
  await send(devnet.jettonWallet);
  expect(asked).toHaveLength(2);

  await chain.keepTokens(devnet.wallet.toRawString(), [{ ...kept[0], address: fake.toRawString() }]);
  expect(levels(await send(fake))).toHaveProperty('counterfeit-jetton');
});

test('without a key for tonapi, a payment with no comment is still screened, and says what was not asked', async () => {
  const [thief, exchange] = [addressNamed('thief'), addressNamed('exchange')];
  devnet.label(thief, { scam: true });
  devnet.label(exchange, { name: 'Big Exchange', memoRequired: true });
  const paying = (to: typeof thief) => stage.review(pay(to, '1'), { ports: { chain: watchedChain().chain } });
  const [toThief, toExchange, toFriend] = await Promise.all([thief, exchange, friend].map(paying));
  expect([levels(toThief), levels(toExchange)]).toEqual([
    { 'scam-recipient': 'danger' },
    { 'memo-required': 'danger' },
  ]);
  expect(notes(toFriend)).toContain('did not ask whether a comment is required');
  expect(notes(await stage.review(pay(friend, '1')))).toBe('');
});

test('while tonapi is late the review is that of a failed tonapi, and is complete only with its answer', async () => {
  const thief = addressNamed('late thief');
  devnet.label(thief, { scam: true });
  let answer = () => {};
  const held = new Promise<void>((resolve) => {
    answer = resolve;
  });
  const { chain } = watchedChain(({ host }) => (host === 'tonapi.io' ? held : undefined));
  const reviews: Review[] = [];
  inspect(stage.requestFor(pay(thief, '1', 'Rent')), stage.portsFor({ ports: { chain } }), (next) =>
    reviews.push(next),
  );
  const provisional = await vi.waitUntil(() => reviews.find((review) => review.provisional), { timeout: 20_000 });
  answer();
  expect([provisional.complete, provisional.findings]).toEqual([false, []]);
  expect(provisional.unchecked.map(said)).toEqual(['Scam reports were not checked for 1 recipient.']);
  expect(notes(provisional)).toContain('tonapi has not answered yet');

  const final = await vi.waitUntil(() => reviews.find((review) => review.complete), { timeout: 20_000 });
  expect([final.provisional, levels(final), final.unchecked]).toEqual([undefined, { 'scam-recipient': 'danger' }, []]);
});
