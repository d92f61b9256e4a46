import { beginCell, toNano } from '@ton/core';
import { afterAll, describe, expect, test } from 'vitest';
import { inspect } from '../../../src/evidence';
import type { Review } from '../../../src/review';
import { codeOf } from '../../contracts/review';
import { onChainContent } from '../../devnet';
import { said, says } from '../../support/says';
import { addressNamed, multisigOrder, pay, sendJettons, sendNft } from './messages';
import { down, headlines, levels, noEmulator, openStage, type ReviewOptions, sentence } from './stage';

const { devnet, review, requestFor, portsFor } = await openStage();
afterAll(() => devnet.close());

const me = devnet.wallet;
const friend = devnet.friend.address;
const back = { refundTo: me };
const gem = sendNft(devnet.nft, friend, back);
const usdt = sendJettons(devnet.usdtWallet, 25_000_000n, friend, back);
const unchecked = (found: Review) => found.unchecked.map(said);

describe.concurrent('provenance', () => {
  test('verified: the NFT gets its name, picture and collection', async () => {
    expect((await review(gem)).actions[0]?.asset).toMatchObject({
      provenance: 'verified',
      name: 'Gem #7',
      collection: 'Devnet Gems',
      imageUrl: 'https://assets.example/gems/7.png',
    });
  });

  test('failed: a counterfeit gets none of them', async () => {
    const fake = await devnet.deployCounterfeitNft(devnet.collection, me, 7);
    const { actions } = await review(sendNft(fake, friend, back));
    expect(actions[0]?.asset).toEqual({ kind: 'nft', address: fake.toString(), provenance: 'failed' });
  });

  test('an order for a whole balance that cannot be read is a danger', async () => {
    const order = multisigOrder(addressNamed('multisig'), [pay(devnet.friend.address, '0')], 128);
    const found = await review(order, { network: down(/tonapi|toncenter/) });
    expect([sentence(found, 'unchecked-loss'), found.bottomLine?.mayGiveMore]).toEqual([
      expect.stringMatching(/whole balance/),
      true,
    ]);
  });

  test('could not check: with both services down nothing is verified, and nothing is called counterfeit', async () => {
    const found = await review([gem, usdt], { network: down(/tonapi|toncenter/) });
    expect(found.actions.map(({ asset }) => asset?.provenance)).toEqual(['unchecked', 'unchecked']);
    expect(levels(found)).toEqual({ 'unchecked-loss': 'danger', 'preview-unavailable': 'warning' });
    expect(unchecked(found)).toEqual([
      'Your balance and the recipients’ accounts could not be read.',
      'Could not check that the NFT belongs to its collection.',
      'Could not check that the token is genuine.',
      'Scam reports were not checked for 1 recipient.',
      'Whether a comment is required was not checked for 1 recipient.',
    ]);
  });

  test.each([
    ['toncenter', { network: down(/toncenter/) }],
    ['the emulator', { ports: noEmulator }],
  ])('is verified without %s', async (_, options) => {
    const { actions } = await review([gem, usdt], options);
    expect(actions.map(({ asset }) => asset?.provenance)).toEqual(['verified', 'verified']);
  });

  test('without tonapi, only what the registry holds is verified', async () => {
    const { actions } = await review([gem, usdt], { network: down(/tonapi/) });
    expect(actions.map(({ asset }) => asset?.provenance)).toEqual(['unlisted', 'verified']);
  });

  test('an NFT outside any collection is never shown as verified', async () => {
    const data = beginCell()
      .storeAddress(me)
      .storeRef(onChainContent({ name: 'Gem #7' }))
      .endCell();
    const found = await review(sendNft(await devnet.deploy({ code: await codeOf('greedy-nft'), data }), friend, back));
    expect(found.actions[0]?.asset?.provenance).toBe('unlisted');
    expect(unchecked(found)).toEqual(['The NFT belongs to no collection, so nobody vouches for its name or picture.']);
  });

  test('a failure is explained from the token’s own state', async () => {
    const [foreign, short] = await Promise.all([
      review(sendNft(devnet.collectionItems[0]!, friend, back)),
      review([gem, sendJettons(devnet.jettonWallet, toNano(6000), friend, back)]),
    ]);
    expect(sentence(foreign, 'will-fail')).toContain('This asset does not belong to this account.');
    expect(sentence(short, 'will-fail')).toContain('Message 2: You hold only 5,000 LENS.');
  });
});

describe.concurrent('metadata', () => {
  const pebbles = async () => sendJettons(await devnet.jettonWalletOf(devnet.unverifiedMaster, me), 150n, friend, back);

  test('on IPFS comes through the gateway in the settings', async () => {
    const hosts = new Set<string>();
    const settings = { privatePreviews: false, ipfsGateway: 'https://gate.example/ipfs/' };
    const found = await review(await pebbles(), { network: (url) => void hosts.add(url.host), ports: { settings } });
    expect(headlines(found)).toEqual(['Send 1.5 PEBL']);
    expect([...hosts].sort()).toEqual(['gate.example', 'tonapi.io', 'toncenter.com']);
  });

  test('that cannot be read leaves raw units, never a guess at the decimals', async () => {
    const found = await review(await pebbles(), { network: down(/ipfs/) });
    expect(headlines(found)).toEqual(['Send 150 raw units of a token']);
    expect(unchecked(found)).toEqual(['The token’s description could not be read, so its name was not checked.']);
  });

  test('of an item and of its collection are read apart, so one can be too large', async () => {
    const itemMetadata = () => ({ description: 'x'.repeat(300_000) });
    const { items } = await devnet.deployCollection({ name: 'Heavy', owners: [me], itemMetadata, storage: 'ipfs' });
    const found = await review(sendNft(items[0]!, friend, back));
    expect(headlines(found)).toEqual(['Send an NFT']);
    expect(found.actions[0]?.asset).toMatchObject({ collection: 'Heavy', provenance: 'unlisted' });
  });
});

describe.concurrent('an inspection', () => {
  test('ends at its time limit, whatever stays silent', async () => {
    const found = await review(gem, { network: () => new Promise(() => {}), ports: { timeLimitMs: 50 } });
    expect(found.outcome).toMatchObject({ state: 'unavailable', reason: says(expect.stringContaining('in time')) });
    expect(found.actions[0]?.asset?.provenance).toBe('unchecked');
  });

  test('raises a danger while a token’s host still withholds its metadata', async () => {
    const silence: ReviewOptions['network'] = (url) =>
      url.host === 'assets.example' ? new Promise(() => {}) : undefined;
    const request = requestFor([sendJettons(devnet.usdtWallet, 1_250_000_000n, friend, back), pay(friend, '950', 'a')]);
    const found = await new Promise<Review>((resolve) => {
      const inspection = inspect(request, portsFor({ network: silence }), (next) => {
        if (!levels(next)['drains-wallet'] && !next.complete) return;
        inspection.stop();
        resolve(next);
      });
    });
    expect(found.complete).toBe(false);
  });

  test('can be retried once the services are back', async () => {
    let network = down(/tonapi|toncenter/);
    const states = await new Promise<string[]>((resolve) => {
      const seen: string[] = [];
      const inspection = inspect(requestFor(gem), portsFor({ network: (...call) => network?.(...call) }), (next) => {
        if (!next.complete) return;
        if (seen.push(next.outcome!.state) === 2) return resolve(seen);
        network = undefined;
        inspection.retry();
      });
    });
    expect(states).toEqual(['unavailable', 'succeeds']);
  });
});
