import { Address, comment, toNano } from '@ton/core';
import { afterAll, describe, expect, test } from 'vitest';
import { holdDangers, inspect } from '../../../src/evidence';
import type { RecentApproval, Review } from '../../../src/review';
import { deployExchange } from '../../contracts/review';
import { standInForDedust } from '../../contracts/trading/dedust';
import { said } from '../../support/says';
import {
  addressNamed,
  call,
  dedustJettonOrder,
  dedustSwap,
  listNft,
  op,
  pay,
  STONFI_ROUTER,
  sendJettons,
  sendNft,
  stonfiV2Order,
  TONSTAKERS,
} from './messages';
import { dangersIn, down, headlines, levels, openStage, rowsOf, sentence, sideOf } from './stage';

const { devnet, review, requestFor, portsFor } = await openStage();
afterAll(() => devnet.close());

const me = devnet.wallet;
const friend = devnet.friend.address;
const thief = (await devnet.addWallet('thief')).address;
const back = { refundTo: me };
const lens = (amount: number, to = thief, more = {}) =>
  sendJettons(devnet.jettonWallet, toNano(amount), to, { ...back, ...more });
const usdt = (amount: number, to = thief, more = {}) =>
  sendJettons(devnet.usdtWallet, BigInt(amount * 1e6), to, { ...back, ...more });
const gems = (count: number) => devnet.nfts.slice(0, count).map((nft) => sendNft(nft, thief, back));
const jettons = { [devnet.usdtMaster.toRawString()]: 1, [devnet.jettonMaster.toRawString()]: 0.04 };
const priced = { ports: { prices: () => ({ currency: 'USD', coin: 3.2, jettons, holdingsWorth: 1450 }) } };

const dedust = await standInForDedust(devnet);
const usdtVault = await dedust.setVault(devnet.usdtMaster);
const stingy = await dedust.addPool([null, toNano(100_000)], [devnet.jettonMaster, toNano(22_000)]);
const unlisted = await devnet.deployJetton({ metadata: { symbol: 'MEME' } });
const shallow = await dedust.addPool([null, toNano(100)], [unlisted, toNano(1_000_000)]);
const exchange = (await devnet.addWallet('exchange')).address;
devnet.label(exchange, { name: 'Big Exchange', memoRequired: true });

describe.concurrent('loss', () => {
  test('is summed across holdings, so staying under each line gains nothing', async () => {
    const found = await review([pay(thief, '890', 'fee'), usdt(612.5), lens(2450), ...gems(2)]);
    expect(levels(found)).toEqual({ 'drains-wallet': 'danger' });
  });

  test('is no drain where one whole holding goes with a small payment', async () => {
    expect(levels(await review([usdt(1250), pay(thief, '1', 'fee')]))).toEqual({ 'most-of-balance': 'warning' });
  });

  test('is summed across a site’s recent requests, and not another’s', async () => {
    const first = await review(usdt(1250));
    const after = (host: string, message = lens(5000)) => {
      const recentApprovals: RecentApproval[] = [{ host, loss: first.loss! }];
      return review(message, { knowledge: { recentApprovals } });
    };
    const found = await Promise.all([
      after('shop.example'),
      after('claim.shop.example'),
      after('other.example'),
      after('shop.example', pay(thief, '0.01', 'hi')),
    ]);
    expect(found.map(levels)).toEqual([
      { 'drains-wallet': 'danger' },
      { 'drains-wallet': 'danger' },
      { 'most-of-balance': 'warning' },
      {},
    ]);
  });

  test('counts a fee of tens of dollars as given, and as a danger', async () => {
    const essay = comment(Array.from({ length: 4000 }, (_, at) => at + 1000).join(' '));
    const found = await review(Array(12).fill({ ...pay(new Address(-1, thief.hash), '0.000000001'), body: essay }));
    expect([levels(found), sideOf(found, 'gives')?.[0]]).toEqual([
      { 'high-fee': 'danger' },
      expect.stringMatching(/^2\d\.\d+ GRAM/),
    ]);
    expect(found.bottomLine?.pays).toEqual([]);
  });
});

describe.concurrent('a price', () => {
  test('far under the market’s is a danger, whatever the minimum', async () => {
    const found = await review(dedustSwap(dedust.nativeVault, '450', toNano(97), null, stingy), priced);
    expect([levels(found), sentence(found, 'bad-price')]).toEqual([
      { 'bad-price': 'danger' },
      expect.stringMatching(/450 GRAM.*97 LENS, far less/),
    ]);
  });

  test('that the swap itself halves is one too, with no service’s prices', async () => {
    const found = await review(dedustSwap(dedust.nativeVault, '100', toNano(494_000), null, shallow), {
      requester: { via: 'wallet' },
    });
    expect([levels(found), sentence(found, 'bad-price')]).toEqual([
      { 'bad-price': 'danger' },
      expect.stringMatching(/pool is too small/),
    ]);
  });
});

describe.concurrent('tokens', () => {
  const order = dedustJettonOrder(toNano(30), dedust.pool);

  test.each([0n, 1n, 2_000n])('with an order that %s nanograms cannot run are stranded', async (forwardAmount) => {
    const found = await review(usdt(100, usdtVault, { attach: '0.3', forwardAmount, forward: order }));
    expect([dangersIn(found), sideOf(found, 'guaranteed')]).toEqual([['stranded-tokens'], []]);
  });

  test.each([
    ['DeDust’s vault', usdtVault],
    ['STON.fi’s router', STONFI_ROUTER],
    ['Tonstakers’ pool', TONSTAKERS],
    ['an NFT collection', devnet.collection],
  ])('with no order for %s are stranded, from a site or from Send', async (_, to) => {
    const found = await Promise.all([
      review(usdt(100, to)),
      review(usdt(100, to, { forward: comment('swap') }), { requester: { via: 'wallet' } }),
    ]);
    expect(found.map(dangersIn)).toEqual([['stranded-tokens'], ['stranded-tokens']]);
  });

  test.each([
    ['is never announced', { forwardAmount: 0n, forward: comment('77120') }, /no notice/],
    ['is in Persian digits', { forward: comment('۷۷۱۲۰') }, /only look like/],
    ['is in full-width digits', { forward: comment('７７１２０') }, /only look like/],
    ['has a hidden character', { forward: comment('771\u200b20') }, /only look like/],
  ])('whose memo %s never reach an exchange’s customer', async (_, options, words) => {
    const [deposit, gift] = await Promise.all([
      review(usdt(100, exchange, options)),
      review(usdt(100, friend, options)),
    ]);
    expect([sentence(deposit, 'memo-required'), levels(gift)]).toEqual([expect.stringMatching(words), {}]);
  });
});

describe.concurrent('a comment', () => {
  test.each([
    ['0.1', 'Claim 15,000 DOGS', 'warning'],
    ['0.008', 'Daily check-in reward #14', undefined],
    ['5', '{"order":"a81","total":"500 USDT"}', 'warning'],
    ['30', 'Prepaid Giveaway: 5000 Telegram Stars\n\nRef#a81Kq', undefined],
    ['3', 'Claim 15,000 DOGS', 'danger'],
  ])('on %s GRAM that says %s is weighed by its stake', async (amount, words, level) => {
    expect(levels(await review(pay(friend, amount, words)))).toEqual(level ? { 'misleading-comment': level } : {});
  });
});

describe.concurrent('the first screen', () => {
  test('starts with what matters, whatever dust and junk come before it', async () => {
    const junk = await devnet.deployCollection({ owners: [me, me, me], itemName: 'Junk'.repeat(9) });
    const dust = [pay(thief, '0.000001', 'a'), usdt(0.000001), lens(0.000001)];
    const found = await review([...dust, ...junk.items.map((item) => sendNft(item, thief, back)), ...gems(1)], priced);
    expect(found.bottomLine?.gives.map(({ asset, trivial }) => [asset.kind, trivial])).toEqual([
      ...Array(4).fill(['nft', false]),
      ...Array(3).fill(['fungible', true]),
    ]);
    expect(sideOf(found, 'gives')?.[0]).toBe('Gem #7');
  });

  test('sums what listings will pay', async () => {
    const found = await review(devnet.nfts.flatMap((nft) => listNft(nft, me, { price: toNano('0.02') })));
    expect(said(found.bottomLine?.later)).toBe('0.068 GRAM in all, if all 4 listings sell');
  });

  test('names the largest recipient', async () => {
    const found = await review([pay(friend, '0.01', 'a'), pay(friend, '0.01', 'b'), pay(thief, '500', 'c')]);
    expect(found.bottomLine?.to).toMatchObject({ count: 2, first: { address: thief.toString({ bounceable: false }) } });
  });

  test('promises no return from an empty address', async () => {
    const found = await review(call(addressNamed('empty'), undefined, '800'));
    expect([sideOf(found, 'gives'), sideOf(found, 'expected'), found.bottomLine?.change]).toEqual([
      ['800 GRAM'],
      [],
      0n,
    ]);
    expect(found.findings.map(({ text }) => said(text)).join()).not.toMatch(/come back/);
  });

  test('says what is still sent when part of a request fails', async () => {
    const found = await review([pay(thief, '100', 'a'), sendNft(devnet.collectionItems[0]!, thief, back)]);
    expect(sentence(found, 'will-fail')).toMatch(/^Part of this will fail. Message 2: .* You still send 100 GRAM\.$/);
    expect(found.outcome).toMatchObject({ state: 'fails', partly: true });
  });

  test('calls a recipient new only when the history has been read up to now', async () => {
    const sentBefore = async (knowledge) =>
      rowsOf((await review(pay(thief, '1', 'a'), { knowledge })).actions[0])['Sent to this address before'];
    const historySeqno = devnet.signer.seqno();
    const known = [
      {},
      { historySeqno: historySeqno - 1 },
      { historySeqno, pastRecipients: [thief.toRawString()] },
      { historySeqno },
    ];
    expect(await Promise.all(known.map(sentBefore))).toEqual([undefined, undefined, undefined, 'Never']);
  });
});

test.concurrent('a router’s wallet for STON.fi’s own proxy of the coin is the router, and nobody else’s is', async () => {
  await deployExchange(devnet, STONFI_ROUTER, 0n);
  const real = await devnet.deployJetton({
    address: Address.parseRaw('0:671963027f7f85659ab55b821671688601cdcf1ee674fc7fbbb1a776a18d34a3'),
  });
  async function swapThrough(master: Address, owner: Address) {
    const body = op(0x01f3835d)
      .storeCoins(toNano(100))
      .storeAddress(me)
      .storeMaybeRef(stonfiV2Order(5n, me, me));
    return headlines(await review(call(await devnet.mintJetton(master, owner, 1n), body, '100.3')))[0];
  }
  const falseOne = 'Send 100.3 GRAM: looks like a STON.fi swap';
  expect([
    await swapThrough(real, STONFI_ROUTER),
    await swapThrough(real, thief),
    await swapThrough(unlisted, STONFI_ROUTER),
  ]).toEqual(['Swap 100 GRAM on STON.fi', falseOne, falseOne]);
});

test.concurrent('a danger stays while tonapi is down, and goes when tonapi clears it', async () => {
  const payee = (await devnet.addWallet('flagged')).address;
  const heldDangers = holdDangers();
  const round = (network?: ReturnType<typeof down>) =>
    new Promise<Review>((resolve) =>
      inspect(
        requestFor(pay(payee, '1', 'a')),
        portsFor({ network, ports: { heldDangers } }),
        (next) => next.complete && resolve(next),
      ),
    ).then(dangersIn);
  devnet.label(payee, { scam: true });
  const flagged = await round();
  devnet.label(payee, { scam: false });
  expect([flagged, await round(down(/tonapi/)), await round()]).toEqual([['scam-recipient'], ['scam-recipient'], []]);
});

test('a list that the user made is no drain, and nothing else can pass for one', async () => {
  const everything = [usdt(1250), lens(5000), ...gems(4)];
  const intent = { part: { before: 0, count: 6, total: 6 } };
  const requester = { via: 'wallet' };
  const reviews = await Promise.all(
    [{ intent, requester }, { intent }, { requester }].map((how) => review(everything, how)),
  );
  expect(reviews.map(({ findings }) => findings.map(({ id }) => id))).toEqual([
    ['most-of-balance'],
    ['drains-wallet'],
    ['drains-wallet'],
  ]);
});
