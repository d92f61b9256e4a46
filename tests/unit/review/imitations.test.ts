import { type Address, beginCell, contractAddress, toNano } from '@ton/core';
import { afterAll, describe, expect, test } from 'vitest';
import { inspect } from '../../../src/evidence';
import type { Prices, Review } from '../../../src/review';
import { deployExchange } from '../../contracts/review';
import { CODE, onChainContent } from '../../devnet';
import { until } from '../../harness/until';
import { addressNamed, dedustSwap, type Message, op, sendJettons, sendNft } from './messages';
import { headlines, levels, openStage, rowsOf, sentence } from './stage';

const { devnet, review, portsFor, requestFor } = await openStage();
afterAll(() => devnet.close());

const me = devnet.wallet;
const friend = devnet.friend.address;
const back = { refundTo: me };
type Labels = { symbol?: string; name?: string };
type Listing = 'whitelist' | undefined;

/** Every token's view, wherever in the review it is. */
function marks(found: Review) {
  const views: object[] = [];
  JSON.stringify(found, (_, value) => {
    if (value?.provenance) views.push(value);
    return typeof value === 'bigint' ? `${value}` : value;
  });
  return views;
}

async function sending(metadata: Labels, verification?: Listing): Promise<Message> {
  const master = await devnet.deployJetton({ metadata, verification, holders: [[me, toNano(100)]] });
  return sendJettons(await devnet.jettonWalletOf(master, me), toNano(1), friend, back);
}

async function swapFor(metadata: Labels, verification?: Listing): Promise<Message> {
  const master = await devnet.deployJetton({ metadata, verification });
  return dedustSwap(
    await deployExchange(devnet, addressNamed(master.toString()), toNano(40), master),
    '10',
    toNano(39),
  );
}

async function buying(name: string, verification?: Listing, item = '@wallet'): Promise<Message> {
  const owners = [devnet.creator.address];
  const { items } = await devnet.deployCollection({
    name,
    owners,
    verification,
    itemMetadata: () => ({ name: item }),
  });
  return { to: await devnet.deploySale({ nft: items[0]!, price: toNano(800) }), value: toNano(801) };
}

function newMinter(symbol: string, mintTo?: Address): Message {
  const data = beginCell()
    .storeCoins(0)
    .storeAddress(me)
    .storeRef(onChainContent({ symbol }))
    .storeRef(CODE.jettonWallet);
  const init = { code: CODE.jettonMaster, data: data.endCell() };
  const credit = op(0x178d4519)
    .storeCoins(toNano(5000))
    .storeAddress(null)
    .storeAddress(null)
    .storeCoins(0)
    .storeBit(false);
  const body = mintTo && op(21).storeAddress(mintTo).storeCoins(toNano('0.03')).storeRef(credit).endCell();
  return { to: contractAddress(0, init), value: toNano('0.1'), init, body };
}

function newCollection(name: string, mints: boolean): Message {
  const content = beginCell().storeRef(onChainContent({ name })).storeRef(beginCell());
  const royalty = beginCell().storeUint(0, 16).storeUint(100, 16).storeAddress(me);
  const data = beginCell().storeAddress(me).storeUint(0, 64).storeRef(content).storeRef(CODE.nftItem).storeRef(royalty);
  const init = { code: CODE.collection, data: data.endCell() };
  const item = beginCell().storeAddress(me).storeRef(beginCell());
  const body = mints ? op(1).storeUint(0, 64).storeCoins(toNano('0.03')).storeRef(item).endCell() : undefined;
  return { to: contractAddress(0, init), value: toNano('0.1'), init, body };
}

describe('a token’s name', () => {
  test.each([
    [{ symbol: 'USDⲦ' }, 'USD₮'],
    [{ symbol: 'GRAϺ' }, 'GRAM'],
    [{ symbol: 'TⲞN' }, 'TON'],
    [{ symbol: 'UST', name: 'Tether USD' }, 'USD₮'],
  ])('a swap that pays in %o is a counterfeit of %s', async (metadata, original) => {
    const found = await review(await swapFor(metadata));
    expect(levels(found)['counterfeit-jetton']).toBe('danger');
    expect(sentence(found, 'counterfeit-jetton')).toContain(`not the real ${original}`);
    expect(marks(found)).toContainEqual(expect.objectContaining({ provenance: 'failed', imitates: original }));
  });

  test.each([
    ['unlisted', undefined],
    ['verified', 'whitelist'],
  ] as const)('a swap that pays in a name of its own is %s', async (provenance, listing) => {
    const found = await review(await swapFor({ symbol: 'КОТ', name: 'Котик' }, listing));
    expect(levels(found)).not.toHaveProperty('counterfeit-jetton');
    expect(new Set(marks(found).map((view: any) => view.provenance))).toEqual(new Set([provenance]));
  });

  test.each(['1TON', '5TON', '1GRAM'])('%s is no imitation when it is listed, and is one when not', async (symbol) => {
    const [listed, unlisted] = [await sending({ symbol }, 'whitelist'), await sending({ symbol, name: 'Other' })];
    expect((await review(listed)).findings).toEqual([]);
    expect(levels(await review(unlisted))).toEqual({ 'counterfeit-jetton': 'danger' });
  });
});

test('with private previews, a token that the wallet last saw listed is still no imitation', async () => {
  const master = await devnet.deployJetton({ metadata: { symbol: '2TON' }, holders: [[me, 5n]] });
  const prices = () => ({ currency: 'USD', jettons: {}, listed: { [master.toRawString()]: '2TON' } });
  const message = sendJettons(await devnet.jettonWalletOf(master, me), 1n, friend, back);
  const found = await review(message, { privately: true, ports: { prices } });
  expect([found.findings, found.actions[0]?.asset?.provenance]).toEqual([[], 'verified']);
});

describe('a copy of a listed token', () => {
  const master = devnet.jettonMaster.toRawString();
  const held = { currency: 'USD', jettons: {}, listed: { [master]: 'LENS' }, listedNames: { [master]: 'Lens Token' } };

  test.each([{ symbol: 'LЕNS' }, { symbol: 'ABC', name: 'Lens Token' }])(
    '%o copies one that is held',
    async (metadata) => {
      const found = await review(await swapFor(metadata), { ports: { prices: () => held } });
      expect(sentence(found, 'counterfeit-jetton')).toContain('not the real LENS');
    },
  );

  test('also when the prices come after the review is complete', async () => {
    let prices: Prices | undefined;
    let latest: Review | undefined;
    const ports = portsFor({ ports: { prices: () => prices } });
    const inspection = inspect(requestFor(await swapFor({ symbol: 'LENS' })), ports, (next) => {
      latest = next;
    });
    await until('the review', () => latest?.complete);
    expect(levels(latest!)).not.toHaveProperty('counterfeit-jetton');
    prices = held;
    inspection.reprice();
    expect(levels(latest!)['counterfeit-jetton']).toBe('danger');
  });

  test('or one that the same request moves', async () => {
    const found = await review([await sending({ symbol: 'OPAL' }, 'whitelist'), await swapFor({ symbol: '0PAL' })]);
    expect(sentence(found, 'counterfeit-jetton')).toContain('not the real OPAL');
  });
});

describe('a collection’s name', () => {
  test.each(['Telegram Usernames', 'TON DNS Domains', 'Anonymous Telegram Numbers', 'Telegram Usernаmеs'])(
    'buying from a home-made “%s” is buying a counterfeit',
    async (name) => {
      const found = await review(await buying(name));
      expect(levels(found)['counterfeit-nft']).toBe('danger');
      expect(found.actions[0]?.asset).toMatchObject({ provenance: 'failed', imageUrl: undefined });
    },
  );

  test.each([
    ['Cat Handles', undefined, 'unlisted'],
    ['Telegram Username', 'whitelist', 'verified'],
  ] as const)('“%s” with the listing %s is %s', async (name, listing, provenance) => {
    const found = await review(await buying(name, listing));
    expect(levels(found)).not.toHaveProperty('counterfeit-nft');
    expect(found.actions[0]?.asset).toMatchObject({ name: '@wallet', provenance });
  });

  test.each([
    ['Tether USD', '5,000 USD₮', undefined, 'danger'],
    ['Usernames', '@durov', undefined, 'danger'],
    ['100 TON Club', '100 TON Club #4', 'whitelist', undefined],
  ] as const)('in “%s”, an item “%s” with the listing %s is a %s', async (name, item, listing, level) => {
    expect(levels(await review(await buying(name, listing, item)))['counterfeit-nft']).toBe(level);
  });

  test('an issuer cannot list itself in its metadata', async () => {
    const claims = { verification: 'whitelist', trust: 'whitelist', verified: true };
    const { items } = await devnet.deployCollection({ owners: [me], metadata: claims, itemMetadata: () => claims });
    expect((await review(sendNft(items[0]!, friend, back))).actions[0]?.asset?.provenance).toBe('unlisted');
  });
});

describe('what the request itself deploys', () => {
  test.each([me, friend])('a minter is named and judged, whoever it mints to (%#)', async (owner) => {
    const [fake, honest] = await Promise.all([review(newMinter('USDT', owner)), review(newMinter('MINE', owner))]);
    expect([headlines(fake)[0], headlines(honest)[0]]).toEqual([
      expect.stringContaining('5,000 USDT (counterfeit)'),
      expect.stringContaining('5,000 MINE'),
    ]);
    expect([levels(fake)['counterfeit-jetton'], levels(honest)['counterfeit-jetton']]).toEqual(['danger', undefined]);
  });

  test('so is one that mints nothing yet', async () => {
    const found = await review(newMinter('UЅDT'));
    expect(rowsOf(found.actions[0])).toMatchObject({ 'Creates the token': '“UЅDT”' });
    expect(levels(found)['counterfeit-jetton']).toBe('danger');
  });

  test.each([true, false])('and a collection (minting: %s)', async (mints) => {
    const fake = await review(newCollection('Telegram Usernames', mints));
    const honest = await review(newCollection('My Sketches', mints));
    expect([levels(fake)['counterfeit-nft'], levels(honest)['counterfeit-nft']]).toEqual(['danger', undefined]);
    if (!mints) expect(rowsOf(honest.actions[0])).toMatchObject({ 'Creates the collection': '“My Sketches”' });
  });
});
