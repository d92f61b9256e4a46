import { beginCell, internal, loadMessageRelaxed, storeStateInit } from '@ton/core';
import { afterAll, expect, it } from 'vitest';
import { effectsOf, openSession, sameEffects } from '../../../src/preview';
import { linksOf } from '../../../src/preview/hops';
import { ONE_COIN, toBoc } from '../../../src/ton';
import { jettonTransferMessage, type OutgoingMessage, type TransferIntent } from '../../../src/wallet';
import { compile } from '../../contracts/previews';
import { startDevnet, type TestWallet } from '../../devnet';
import { said, says } from '../../support/says';
import { startNodeEmulator } from '../support/emulator';
import { chainOn, freeze, liveChain, raw } from './live-chain';
import { payment } from './still-chain';

const devnet = await startDevnet();
const chain = chainOn(devnet);
const live = liveChain(devnet, devnet.signer, chain);
afterAll(() => devnet.close());

const friend = raw(devnet.friend.address);
const kinds = (moves: { asset: { kind: string } }[]) => moves.map(({ asset }) => asset.kind);

/** Checks that both previews foretell what the chain then does, and returns that. */
async function foretold(intent: TransferIntent, wallet: TestWallet = devnet.signer) {
  const sender = liveChain(devnet, wallet, chain);
  const { device, tonapi } = await sender.previews(intent);
  const actual = effectsOf(await sender.send(intent), intent);
  for (const { effects } of [device, tonapi]) {
    expect([effects.failures, kinds(effects.received)]).toEqual([actual.failures, kinds(actual.received)]);
    expect(sameEffects(effects, actual, intent)).toBe(true);
  }
  return actual;
}

const sends = (...messages: OutgoingMessage[]) => foretold(live.intent(...messages));

it('a bounce off a frozen account, a payment to it, and its thaw', async () => {
  const { address, init } = await devnet.addWallet('frozen');
  await freeze(devnet, address);
  const bouncing = payment(raw(address), ONE_COIN, { bounce: true });
  const { failures } = await sends(bouncing, payment(raw(address), ONE_COIN));
  expect(failures).toMatchObject([{ messageIndex: 0, reason: says('The account is frozen') }]);

  const stateInit = toBoc(beginCell().store(storeStateInit(init)).endCell());
  expect((await sends({ ...bouncing, stateInit })).failures).toEqual([]);
  expect(devnet.blockchain.stateOf(address).status).toBe('active');
});

it('an extra currency that arrives, and one that bounces', async () => {
  await devnet.setExtraCurrencies(devnet.wallet, { 100: 50n });
  const { sent, received } = await sends(
    payment(friend, ONE_COIN, { extraCurrencies: { 100: 30n } }),
    payment(`0:${'5'.repeat(64)}`, ONE_COIN, { extraCurrencies: { 100: 5n }, bounce: true }),
  );
  expect([kinds(sent), received.at(-1)?.amount]).toEqual([['coin', 'extra', 'coin', 'extra'], 5n]);
  expect(devnet.blockchain.stateOf(devnet.wallet).extraCurrencies).toEqual([[100, 20n]]);
});

it('the whole balance', async () => {
  const wallet = await devnet.addWallet('leaving', { balance: 3n * ONE_COIN });
  const intent = liveChain(devnet, wallet).intent(payment(friend, 3n * ONE_COIN, { wholeBalance: true }));
  expect((await foretold(intent, wallet)).failures).toEqual([]);
  expect(devnet.balanceOf(wallet.address)).toBe(0n);
});

it('the purchase of an NFT', async () => {
  const nft = devnet.collectionItems[0];
  const sale = await devnet.deploySale({ nft, price: 5n * ONE_COIN });
  const { received, failures } = await sends(payment(raw(sale), 6n * ONE_COIN, { bounce: true }));
  expect(failures).toEqual([]);
  expect(received).toContainEqual(expect.objectContaining({ asset: { kind: 'nft', address: raw(nft) } }));
});

it.each([true, false])('signMessage for a wallet with no coins (deployed: %s)', async (deployed) => {
  const wallet = await devnet.addWallet(`gasless ${deployed}`, { deployed, balance: 0n });
  const jettonWallet = await devnet.mintJetton(devnet.usdtMaster, wallet.address, 100n);
  const gasless = liveChain(devnet, wallet, chain);
  const message = jettonTransferMessage(raw(jettonWallet), 40n, { recipient: friend, refundTo: friend }, 'mainnet');
  const intent: TransferIntent = { ...gasless.intent(message), delivery: 'relay' };
  const { device, tonapi } = await gasless.previews(intent);

  const { init, body } = loadMessageRelaxed((await gasless.signed(intent)).beginParse());
  await devnet.creator.send(internal({ to: wallet.address, value: ONE_COIN / 5n, bounce: false, init, body }));
  expect(await devnet.jettonBalance(devnet.usdtMaster, wallet.address)).toBe(60n);
  for (const { effects } of [device, tonapi]) {
    expect(effects).toMatchObject({ sent: [{}, { amount: 40n, counterparty: friend }], received: [], failures: [] });
  }
});

it('a wallet that has nothing to pay the fee with', async () => {
  const empty = liveChain(devnet, await devnet.addWallet('empty', { deployed: false, balance: 0n }), chain);
  const { device, tonapi } = await empty.previews(empty.intent(payment(friend, 1n)));
  expect(said(device.effects.failures[0].reason)).toContain('to pay the fee');
  expect(tonapi.effects.failures[0].reason).toEqual(device.effects.failures[0].reason);
});

it('a trace of 300 transactions in a row', async () => {
  const endless = raw(await devnet.deploy({ code: await compile('endless'), balance: 0n }));
  const { device, tonapi } = await live.previews(live.intent(payment(endless, (ONE_COIN * 3n) / 10n)));
  expect(linksOf(device.trace!).length).toBeGreaterThan(300);
  expect(linksOf(tonapi.trace!)).toHaveLength(linksOf(device.trace!).length);
});

it('years of unpaid rent are no disagreement', async () => {
  const { blockchain } = devnet;
  const { shard } = blockchain.stateOf(devnet.jettonWallet);
  const storageStats = { ...shard.account!.storageStats, lastPaid: blockchain.now - 5 * 365 * 86_400 };
  await blockchain.setShardAccount(devnet.jettonWallet, { ...shard, account: { ...shard.account!, storageStats } });
  const terms = { recipient: friend, refundTo: raw(devnet.wallet) };
  const intent = live.intent(jettonTransferMessage(raw(devnet.jettonWallet), 1n, terms, 'mainnet'));
  const { device, tonapi } = await live.previews(intent);
  expect(tonapi.effects.fee - device.effects.fee).toBeGreaterThan(ONE_COIN / 100n);
  expect(sameEffects(device.effects, tonapi.effects, intent)).toBe(true);
});

it('the device alone runs a library jetton on states from tonapi when toncenter is down', async () => {
  const session = openSession(chainOn(devnet, 'tonapi'), startNodeEmulator(), 120_000);
  const terms = { recipient: friend, refundTo: raw(devnet.wallet) };
  const intent = live.intent(jettonTransferMessage(raw(devnet.usdtWallet), 7n, terms, 'mainnet'));
  const { effects } = await session.onDevice(intent).finally(session.close);
  expect(effects).toMatchObject({ sent: [{}, { amount: 7n, counterparty: friend }], failures: [] });
});
