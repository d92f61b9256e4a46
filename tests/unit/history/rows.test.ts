import { setTimeout as delay } from 'node:timers/promises';
import { Address, beginCell, Cell, contractAddress, internal, toNano } from '@ton/core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { isSpam, totalsOf } from '../../../src/history';
import { english } from '../../../src/i18n';
import { TONSTAKERS_POOL } from '../../../src/registry';
import { toBoc, ZERO_ADDRESS } from '../../../src/ton';
import { deployClingingNft } from '../../contracts/opponent';
import { CODE, type Devnet, json, startDevnet } from '../../devnet';
import { padV3, saleV3 } from '../../support/getgems';
import { burnOf, coinsTo, jettonsTo, nftTo, payInJettons, sendAs, sendRelayed } from '../../support/history/doings';
import { openHistory, SERVICES, type Services, told } from '../../support/history/reading';

let devnet: Devnet;
let [me, friend]: Address[] = [];

beforeAll(async () => {
  devnet = await startDevnet();
  [me, friend] = [devnet.wallet, devnet.friend.address];
});
afterEach(() => {
  devnet.intercept();
  devnet.lag.catchUp();
});
afterAll(() => devnet.close());

const send = (...messages) => sendAs(devnet.signer, ...messages);
const newest = async (services: Services = 'both') =>
  (await openHistory(devnet, me.toRawString(), services).read()).items[0]!;
const NO_CONTEXT = { hidden: new Set<string>(), nfts: new Map() };

/** Each service alone tells it as both do. Its fee and its coins are all that the account's balance lost. */
async function rowOf(happen: () => Promise<unknown>) {
  const before = devnet.balanceOf(me);
  await happen();
  const [row, ...alone] = await Promise.all(SERVICES.map(newest));
  const gist = ({ status, fee, operations }) => [
    status,
    fee,
    told({ operations }),
    operations.map(({ comment }) => comment),
  ];
  for (const other of alone) expect(gist(other)).toEqual(gist(row));
  const coins = row!.operations
    .flatMap(({ moves }) => moves)
    .filter((move) => move.asset.kind === 'coin' && !move.void);
  const paid = coins.reduce((sum, { direction, amount }) => sum + (direction === 'out' ? amount : -amount), 0n);
  expect(row!.fee).toBe(before - devnet.balanceOf(me) - paid);
  return row!;
}

/** Rewrites each of tonapi's events. */
function tonapiSays(change: (event) => object): void {
  devnet.intercept(async (request, real) => {
    if (!request.url.pathname.endsWith('/events')) return undefined;
    const reply = JSON.parse((await real()).body as string);
    return json({ ...reply, events: reply.events.map(change) });
  });
}

describe('a row says what happened', () => {
  test('a token transfer costs what the account paid', async () => {
    const row = await rowOf(async () =>
      send(await jettonsTo(devnet, devnet.usdtMaster, me, friend, 10_500_000n, { memo: 'rent' })),
    );
    expect([told(row), row.operations[0].comment]).toEqual([[['sent', -10_500_000n]], 'rent']);
  });

  test('a token that comes with no notice has its row and its memo', async () => {
    const row = await rowOf(() => payInJettons(devnet, devnet.usdtMaster, 7n, { memo: 'quietly', forwardAmount: 0n }));
    expect([told(row), row.operations[0].comment, row.fee]).toEqual([[['received', 7n]], 'quietly', 0n]);
  });

  test.each(['0.3', '5'])('%s GRAM that ride along with a token are an amount, not a fee', async (coins) => {
    const row = await rowOf(async () =>
      send(await jettonsTo(devnet, devnet.usdtMaster, me, friend, 1n, { forwardAmount: toNano(coins) })),
    );
    expect(totalsOf(row.operations).map(({ amount }) => amount)).toEqual([1n, toNano(coins)]);
    expect(row.fee).toBeLessThan(toNano('0.05'));
  });

  test('a batch of more payments than a page has is one row, with their total', async () => {
    const messages = [];
    for (let at = 0n; at < 30n; at++)
      messages.push(await jettonsTo(devnet, devnet.usdtMaster, me, friend, (20n + at) * 10n ** 6n));
    const row = await rowOf(() => send(...messages));
    expect(totalsOf(row.operations)).toMatchObject([{ direction: 'out', amount: 1_035_000_000n }]);
    for (const services of SERVICES) {
      const { items } = await openHistory(devnet, me.toRawString(), services).history.events(
        me.toRawString(),
        undefined,
        { short: true },
      );
      expect([items[0].operations.length, items[1].id === items[0].id]).toEqual([30, false]);
    }
  });

  test('a bounced stake is a stake that did not move', async () => {
    const body = toBoc(beginCell().storeUint(0x47d54391, 32).storeUint(0, 64).endCell());
    const row = await rowOf(() =>
      send({ ...coinsTo(Address.parse(TONSTAKERS_POOL), toNano(11), undefined, true), body }),
    );
    expect([row.status, told(row), row.operations[0].counterparty.name]).toEqual([
      'failed',
      [['stake', [-toNano(10)]]],
      'Tonstakers',
    ]);
  });

  test('a swap’s op-code at an unknown address that gives nothing is a call', async () => {
    const order = beginCell().storeUint(0xea06185d, 32).storeUint(0, 64).storeCoins(toNano(1)).storeAddress(friend);
    const body = toBoc(order.storeUint(0, 6).storeRef(beginCell().storeUint(0, 38)).endCell());
    expect(told(await rowOf(() => send({ ...coinsTo(friend, toNano('1.2')), body })))).toEqual([
      ['call', -toNano('1.2')],
    ]);
  });

  test('burns', async () => {
    expect(told(await rowOf(async () => send(await burnOf(devnet, devnet.jettonMaster, 5n))))).toEqual([['burn', -5n]]);
    expect(told(await rowOf(() => send(nftTo(devnet.nfts[1], me, Address.parse(ZERO_ADDRESS)))))).toEqual([
      ['burn', -1n],
    ]);
  });

  test('a listing, on a sale that is there already or that the same transfer deploys, and then its sale', async () => {
    const sale = await devnet.deploySale({ nft: devnet.nfts[2], price: toNano(10), listed: false });
    expect(told(await rowOf(() => send(nftTo(devnet.nfts[2], me, sale, { forwardAmount: toNano('0.02') }))))).toEqual([
      ['listing', -1n, -toNano('0.02')],
    ]);
    const sold = await rowOf(() => sendAs(devnet.friend, coinsTo(sale, toNano(11), undefined, true)));
    expect(told(sold)).toEqual([['sale', expect.toSatisfy((coins) => coins >= toNano(9) && coins < toNano('9.1'))]]);

    const init = {
      code: CODE.sale,
      data: padV3(saleV3({ nft: devnet.nfts[3], price: toNano(10), marketplace: me }), 1),
    };
    const address = contractAddress(0, init);
    const { to, amount, body } = nftTo(devnet.nfts[3], me, address, { forwardAmount: toNano('0.02') });
    const row = await rowOf(() =>
      devnet.signer.send(
        internal({ to: address, value: toNano('0.05'), init, bounce: false }),
        internal({ to, value: amount, body: Cell.fromBase64(body!) }),
      ),
    );
    expect(told(row).map(([kind]) => kind)).toEqual(['deploy', 'listing']);
  });

  test.each([false, true])('an NFT that keeps its owner has not moved (its data changes: %s)', async (counts) => {
    const nft = await deployClingingNft(devnet, me, counts);
    const row = await rowOf(() => send(nftTo(nft, me, friend)));
    expect([row.status, told(row)]).toEqual(['failed', [['sent', [-1n]]]]);
    expect(english(row.failure!)).toContain('not moved');
  });

  test('a relayed transfer has no row for the relayer’s gas', async () => {
    const row = await rowOf(() => sendRelayed(devnet, 9n));
    expect(told(row).map(([kind]) => kind)).toEqual(['sent', 'relayer-fee']);
    const { events } = await (
      await devnet.fetch(`https://tonapi.io/v2/accounts/${me.toRawString()}/events?limit=1`)
    ).json();
    expect(events[0].actions[0].type).toBe('GasRelay');
  });

  test('an extra currency has its amount', async () => {
    await devnet.setExtraCurrencies(friend, { 100: 50n });
    const row = await rowOf(() =>
      devnet.friend.send(internal({ to: me, value: toNano(1), extracurrency: { 100: 7n }, bounce: false })),
    );
    expect(told(row)).toEqual([
      ['received', toNano(1)],
      ['received', 7n],
    ]);
  });
});

describe('whatever tonapi calls it', () => {
  const party = (address: Address) => ({ address: address.toRawString(), is_scam: false, is_wallet: true });

  test.each([
    ['NeverHeardOf', () => ({}), 'sent'],
    ['WithdrawStakeRequest', () => ({ staker: party(me), pool: party(friend) }), 'unstake-request'],
    ['DepositTokenStake', () => ({ staker: party(me) }), 'stake'],
    ['LiquidityDeposit', () => ({ from: party(me), tokens: [] }), 'liquidity-deposit'],
    ['ElectionsDepositStake', () => ({ staker: party(me), amount: 10 ** 15 }), 'stake'],
  ])('%s names the row, and the chain gives its amount', async (type, details, kind) => {
    await send(await jettonsTo(devnet, devnet.usdtMaster, me, friend, 33n));
    const instead = ({ actions }) => ({ ...actions[0], type, [type]: details(), JettonTransfer: undefined });
    tonapiSays((event) => ({ ...event, actions: [instead(event)] }));
    for (const services of ['both', 'tonapi'] as const) expect(told(await newest(services))).toEqual([[kind, -33n]]);
  });

  test('what only tonapi reports is shown, and counts for nothing', async () => {
    await devnet.fund(me, toNano(3));
    const real = await newest();
    tonapiSays((event) =>
      event.event_id === real.id
        ? {
            ...event,
            event_id: 'ab'.repeat(32),
            actions: event.actions.map((action) => ({ ...action, base_transactions: [] })),
          }
        : event,
    );
    const { items } = await openHistory(devnet, me.toRawString(), 'both').read();
    expect(
      items
        .slice(0, 2)
        .map(({ status, booked }) => [status, !!booked])
        .sort(),
    ).toEqual([
      ['confirmed', true],
      ['unverified', false],
    ]);
  });

  test.each([
    ['a first airdrop', async () => devnet.deployJetton({ holders: [[me, 5n]], verification: 'blacklist' })],
    [
      'dust from a fresh wallet',
      async () => sendAs(await devnet.addWallet('duster', { deployed: false }), coinsTo(me, 1n, 'hi')),
    ],
  ])('%s comes with a ContractDeploy, and is spam all the same', async (_, happen) => {
    await happen();
    const { events } = await (
      await devnet.fetch(`https://tonapi.io/v2/accounts/${me.toRawString()}/events?limit=1`)
    ).json();
    expect(events[0].actions.map(({ type }) => type)).toContain('ContractDeploy');
    for (const services of ['both', 'tonapi'] as const) expect(isSpam(await newest(services), NO_CONTEXT)).toBe(true);
  });
});

test.each(['toncenter-index', 'tonapi'] as const)('a payment shows while %s is behind', async (part) => {
  await devnet.lag.freeze(part);
  await devnet.fund(me, 123_456_789n);
  expect(told(await newest())).toEqual([['received', 123_456_789n]]);
  await devnet.fund(me, toNano(1));
});

test('toncenter alone lists the tokens and NFTs that tonapi lists', async () => {
  await devnet.deploySale({ nft: devnet.nft, price: toNano(1) });
  const [tonapi, toncenter] = await Promise.all(
    (['tonapi', 'toncenter'] as const).map(async (services) => {
      const { indexer } = openHistory(devnet, me.toRawString(), services);
      const [holdings, { items }] = [
        await indexer.jettons(me.toRawString()),
        await indexer.ownedNfts(me.toRawString(), 0),
      ];
      return [
        holdings
          .filter(({ token }) => token.trust !== 'scam' && token.symbol !== '?')
          .map(({ token, wallet, balance }) => [token.symbol, token.decimals, wallet, balance]),
        items.map(({ address, name, collection, attributes, sale }) => [
          address,
          name,
          collection,
          attributes,
          sale?.seller,
        ]),
      ];
    }),
  );
  expect(tonapi.map((list) => list.length > 2)).toEqual([true, true]);
  expect(toncenter).toEqual(tonapi);
});

test('tonapi’s list, with its prices, is used again as soon as tonapi is back, though toncenter is quicker', async () => {
  const { indexer } = openHistory(devnet, me.toRawString(), 'both');
  const isPriced = async () => (await indexer.jettons(me.toRawString(), 'USD')).some(({ price }) => price);
  devnet.intercept(({ host }) => (host === 'tonapi.io' ? json({ error: 'down' }, 500) : undefined));
  expect(await isPriced()).toBe(false);
  devnet.intercept(({ host }) => (host === 'tonapi.io' ? delay(100) : undefined));
  expect(await isPriced()).toBe(true);
});
