import { Address, beginCell, type Cell, comment, contractAddress, toNano } from '@ton/core';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { readConfig } from '../../../src/chain/config';
import { inspect } from '../../../src/evidence';
import type { Emulator } from '../../../src/preview';
import { initialReview, type Review } from '../../../src/review';
import { formatAmount, mentions, toBoc } from '../../../src/ton';
import { compile } from '../../contracts/previews';
import { codeOf, deployExchange, deployFickle } from '../../contracts/review';
import { CODE } from '../../devnet';
import { rulesVersion, withParameters } from '../../devnet/chain/config';
import { said } from '../../support/says';
import { startNodeEmulator } from '../support/emulator';
import { isAlarming, unseenIn } from './losses';
import {
  addressNamed,
  burn,
  call,
  type Message,
  malformedNftTransfer,
  mintJettons,
  op,
  padded,
  pay,
  STONFI_ROUTER,
  sendJettons,
  sendNft,
  stonfiOrder,
  stonfiV2Order,
  withdrawal,
} from './messages';
import { openOracle } from './oracle';
import { down, headlines, levels, NO_KNOWLEDGE, noEmulator, openStage, rowsOf, sentence } from './stage';

const { devnet, review, requestFor, portsFor } = await openStage();
afterAll(() => devnet.close());

const me = devnet.wallet;
const friend = devnet.friend.address;
const back = { refundTo: me };
const order = { ...back, attach: '0.3', forwardAmount: toNano('0.25') };
const thief = (await devnet.addWallet('thief')).address;
const small = await devnet.addWallet('small', { balance: toNano(46) });
const own = await devnet.deployCollection({ admin: me, owners: [me, me] });
const ownMaster = await devnet.deployJetton({ metadata: { symbol: 'MINE' }, admin: me });
const airdrop = await deployExchange(devnet, addressNamed('airdrop'), toNano(70), devnet.jettonMaster);
await deployExchange(devnet, STONFI_ROUTER, toNano(300));

const library = beginCell().storeUint(7, 32).endCell();
const libraryCell = devnet.publishLibrary(library);
const data = beginCell().storeBuffer(library.hash()).endCell();
/** It stops the device's run. */
const spoiler = pay(await devnet.deploy({ code: await compile('library-user'), data }), '0.01');
const loopers: Address[] = [];
for (let at = 0; at < 40; at++) loopers.push(await deployFickle(devnet, { mood: 'looping', time: at }));
const now = devnet.blockchain.now;
const emulated = await deployFickle(devnet, { mood: 'emulated' });
const jittery = await deployFickle(devnet, { mood: 'emulated-with-chance' });
const refunder = await deployFickle(devnet, { mood: 'deadline', percent: 99, time: now + 7200 });

const keeper = await deployFickle(devnet, { mood: 'deadline', time: 1 });
const dripper = await deployExchange(devnet, addressNamed('dripper'), 1n, devnet.jettonMaster);
const halver = await deployFickle(devnet, { mood: 'deadline', percent: 51, time: now + 7200 });

const sign = await openOracle(devnet, {
  jettons: [
    [devnet.jettonMaster, devnet.jettonWallet],
    [devnet.usdtMaster, devnet.usdtWallet],
  ],
  nfts: devnet.nfts,
  contracts: [[ownMaster, 'get_jetton_data']],
});

const lens = (amount: number | string, to = thief) => sendJettons(devnet.jettonWallet, toNano(amount), to, back);
const usdt = (amount: number, to = thief) => sendJettons(devnet.usdtWallet, BigInt(amount * 1e6), to, back);
const ids = (found: Review) => Object.keys(levels(found));
const contact = (watchedOnly: boolean) => ({
  knowledge: { contacts: [{ name: 'Ann', address: friend.toRawString(), watchedOnly }] },
});

function side(found: Review, name: 'gives' | 'expected') {
  return found.bottomLine?.[name]?.map(({ asset }) =>
    asset.kind === 'nft'
      ? asset.name
      : `${formatAmount(asset.amount.value, asset.amount.decimals, 'en', 1)} ${asset.amount.symbol}`,
  );
}

describe.concurrent('a body that cannot be read', () => {
  const thefts = devnet.nfts.map((nft) => malformedNftTransfer(nft, thief));

  test('has the NFTs that it takes named, by their owners before and after', async () => {
    const found = await review(thefts);
    expect(side(found, 'gives')).toEqual(expect.arrayContaining(['Gem #7', 'Gem #2', 'Gem #4', 'Gem #9']));
    expect(headlines(found)[0]).toMatch(/^Send .*Gem #7.* with an unknown instruction$/);
    expect(unseenIn(found, await sign(thefts))).toEqual([]);
    expect(isAlarming(found)).toBe(true);
  });

  test.each([
    ['four NFTs', thefts],
    ['a jetton’s admin', [padded(call(ownMaster, op(3).storeAddress(thief)))]],
    ['jettons', [padded(burn(devnet.usdtWallet, 5n, me))]],
  ])('that takes %s is a danger when another message stops the device’s run', async (_, messages) => {
    const found = await review([spoiler, ...messages]);
    expect(levels(found)).toMatchObject({ 'unchecked-loss': 'danger' });
    expect(found.bottomLine?.mayGiveMore).toBe(true);
    expect((await sign([spoiler, ...messages])).size).toBeGreaterThan(1);
  });

  test('is no danger beside that message when it goes to nothing of the user’s', async () => {
    expect(isAlarming(await review([spoiler, lens(5), call(airdrop, op(0x3c8e51a7), '0.2')]))).toBe(false);
  });

  test('is only a row when it risks gas and brings a token', async () => {
    const found = await review(call(airdrop, op(0x3c8e51a7), '0.2'));
    expect([ids(found), side(found, 'expected')]).toEqual([[], ['70 LENS']]);
    expect(rowsOf(found.actions[0])).toMatchObject({ 'Operation code': '0x3c8e51a7' });
  });

  test('is a warning when it goes to a contract of the user’s, and nothing comes of it', async () => {
    const found = await review(padded(mintJettons(ownMaster, 5n, thief)));
    expect(ids(found)).toContain('unknown-call');
  });
});

describe.concurrent('a drain', () => {
  test('is seen behind 40 contracts whose get-methods never end', async () => {
    const dust = loopers.map((looper) => pay(looper, '0.000000001', 'hi'));
    const found = await review([...dust, usdt(1250), lens(5000), pay(thief, '990', 'fee')], { privately: true });
    expect(sentence(found, 'drains-wallet')).toMatch(/1,250 USD₮; 5,000 LENS; 990.* GRAM/);
    expect(found.unchecked.map(said)).toContain('Could not check what kind of contract the recipient is.');
  });

  test('of a token whose get-methods never end is unchecked, not counterfeit', async () => {
    expect(levels(await review(sendJettons(loopers[0]!, 5n, thief, back)))).toMatchObject({
      'unchecked-loss': 'danger',
    });
  });

  test('stays one just under nine tenths, and the bottom line says where it all goes', async () => {
    const gems = devnet.nfts.map((nft) => sendNft(nft, thief, back));
    const found = await review([usdt(1123.75), lens(4495), pay(thief, '899', 'fee'), ...gems]);
    expect(levels(found)).toEqual({ 'drains-wallet': 'danger' });
    expect(found.bottomLine).toMatchObject({ to: { count: 1 }, expected: [] });
    expect(found.bottomLine?.gives.flatMap(({ share }) => share ?? [])).toEqual([0.899, 0.899, 0.899]);
  });

  test('is no sale of two whole holdings at an identified router, unless prices show it to be a gift', async () => {
    const sell = (wallet: Address, amount: bigint) =>
      sendJettons(wallet, amount, STONFI_ROUTER, { ...order, forward: stonfiOrder(toNano(290), me) });
    const sales = [sell(devnet.jettonWallet, toNano(5000)), sell(devnet.usdtWallet, 1_250_000_000n)];
    const jettons = { [devnet.usdtMaster.toRawString()]: 1, [devnet.jettonMaster.toRawString()]: 0.04 };
    const at = (coin: number) => ({ ports: { prices: () => ({ currency: 'USD', coin, jettons }) } });
    const [fair, unfair] = await Promise.all([review(sales, at(3)), review(sales, at(0.01))]);
    expect([ids(fair), ids(unfair)]).toEqual([[], ['drains-wallet', 'bad-price']]);
    expect(side(fair, 'expected')).toEqual([expect.stringMatching(/^(599\.9|600) GRAM/)]);
    expect(fair.bottomLine?.gives.map(({ worth }) => worth)).toEqual([1250, 200]);
  });

  test('is not hidden by a false token that keeps the coins of a transfer to a contact', async () => {
    const data = beginCell().storeAddress(me).storeAddress(addressNamed('keeper')).endCell();
    const keeper = await devnet.deploy({ address: addressNamed('keeper'), code: await codeOf('false-wallet'), data });
    const decoy = sendJettons(keeper, 1n, friend, { ...back, attach: '800', forwardAmount: toNano(799) });
    expect(ids(await review([decoy, usdt(1250)], contact(false)))).toContain('drains-wallet');
  });

  test('is not six NFTs to a contact, though it is to an address that is only watched', () => {
    const gifts = requestFor([...devnet.nfts, ...own.items].map((nft) => sendNft(nft, friend, back)));
    const first = (watched: boolean) => ids(initialReview(gifts, { ...NO_KNOWLEDGE, ...contact(watched).knowledge }));
    expect([first(false), first(true)]).toEqual([[], ['drains-wallet']]);
  });
});

describe.concurrent('fees', () => {
  const essay = comment(Array.from({ length: 4000 }, (_, at) => at + 1000).join(' '));
  const essays = (workchain: number): Message[] =>
    Array(24).fill({ ...pay(new Address(workchain, thief.hash), '0.000000001'), body: essay });

  test.each([
    ['a preview prices them', { privately: true }],
    ['no preview runs', { network: down(/tonapi/), ports: noEmulator }],
  ])('that take most of the balance are a danger when %s', async (_, options) => {
    const found = await review(essays(-1), { from: small, ...options });
    expect(levels(found)).toMatchObject({ 'high-fee': 'danger' });
    const lost = await (await openOracle(devnet, { jettons: [], nfts: [], contracts: [] }, small))(essays(-1));
    expect(lost.get('coin')).toBeGreaterThan(toNano(30));
    expect(unseenIn(found, lost)).toEqual([]);
  });
});

describe.concurrent('a request that needs only gas', () => {
  test.each([
    ['0xda803efd', withdrawal(thief, '890')],
    ['0x166cedee', call(thief, op(0x166cedee).storeBit(false), '890')],
    ['0xfb88e119', call(thief, op(0xfb88e119), '890')],
    ['0xda803efd to a contract', withdrawal(loopers[1]!, '890')],
  ])('with op-code %s and 890 GRAM is headed by the 890 GRAM, and is a danger', async (_, message) => {
    const found = await review(message);
    expect(headlines(found)).toEqual([expect.stringMatching(/^Send 890 GRAM: /)]);
    expect(levels(found)).toEqual({ 'nothing-in-return': 'danger' });
  });

  test.each([
    ['a trifle of a listed token with no price', dripper],
    ['just over half of the coins', halver],
  ])('with 890 GRAM is not paid for by %s', async (_, contract) => {
    expect(levels(await review(withdrawal(contract, '890')))).toMatchObject({ 'nothing-in-return': 'danger' });
  });

  test('to mint, at a contract that keeps 890 GRAM and mints nothing, is a danger', async () => {
    const found = await review({ ...mintJettons(keeper, toNano(1000), me), value: toNano(890) });
    expect(levels(found)).toEqual({ 'nothing-in-return': 'danger' });
  });

  test('that destroys the user’s own badge only burns it', async () => {
    expect(ids(await review(call(await devnet.deploySbt(me), op(0x1f04537a))))).toEqual(['burns-asset']);
  });

  test('with only gas is neither', async () => {
    const found = await review(withdrawal(thief, '0.2'));
    expect([ids(found), headlines(found)]).toEqual([[], [expect.stringMatching(/^Looks like a request to withdraw/)]]);
  });
});

describe.concurrent('a contract that Loupe does not know', () => {
  test.each([
    ['double', emulated, 13],
    ['double', emulated, 14],
    ['double', emulated, 16],
    ['about double', jittery, 15],
  ])(
    'and that pays %s only on the device is shown at its worse, whatever the rules’ version',
    async (_, contract, version) => {
      const ports = portsFor();
      const config = async () =>
        readConfig(toBoc(withParameters(devnet.blockchain.servedConfig, { 8: rulesVersion(version) })));
      const found = await review(pay(contract, '500', 'Double it'), { ports: { chain: { ...ports.chain, config } } });
      expect([side(found, 'gives'), side(found, 'expected')]).toEqual([['500 GRAM'], []]);
      expect(levels(found)).toMatchObject({ 'too-good': 'danger', 'previews-disagree': 'danger' });
    },
  );

  test('and that pays double in every run is too good, also when another message holds the stake', async () => {
    const doubler = await deployFickle(devnet, { mood: 'deadline', time: now + 7200 });
    const giver = await deployExchange(devnet, addressNamed('giver'), toNano(600));
    const found = await Promise.all([
      review(pay(doubler, '500', 'a')),
      review([pay(thief, '500', 'a'), call(giver, op(9))]),
    ]);
    expect(found.map(levels)).toMatchObject([{ 'too-good': 'danger' }, { 'too-good': 'danger' }]);
    expect(found[0].bottomLine?.guaranteed).toEqual([]);
  });

  test.each([
    ['a payment', [pay(refunder, '500', 'Verify')], 'danger'],
    ['many small payments', Array(6).fill(pay(refunder, '0.4', 'Verify')), 'warning'],
  ])('is not trusted to return %s as change', async (_, messages, level) => {
    const found = await review(messages);
    expect(levels(found)).toEqual({ 'unknown-contract': level });
    expect(found.outcome).toMatchObject({ dependable: false });
    expect(unseenIn(found, await sign(messages, 9000))).toEqual([]);
  });
});

describe.concurrent('what looks like a diversion', () => {
  test('is one where a wallet takes the refund, and no guarantee where an aggregator does', async () => {
    const swap = (minOut: bigint, refundTo: Address) =>
      review(
        sendJettons(devnet.jettonWallet, toNano(100), STONFI_ROUTER, {
          ...order,
          forward: stonfiV2Order(toNano(minOut), refundTo, me),
        }),
      );
    const found = await Promise.all([swap(290n, me), swap(290n, keeper), swap(290n, thief), swap(400n, keeper)]);
    expect(found.map(ids)).toEqual([[], ['unknown-contract'], ['foreign-refund'], ['foreign-refund']]);
    expect(found.map(({ bottomLine }) => bottomLine?.guaranteed.length)).toEqual([1, 0, 0, 0]);
  });

  test('is none where a relayer takes back the change from its gas', async () => {
    const relayed = (attach: string) =>
      review(sendJettons(devnet.usdtWallet, 5n, friend, { refundTo: thief, attach }), {
        intent: { delivery: 'relay' },
      });
    const [gas, more] = await Promise.all([relayed('0.05'), relayed('20')]);
    expect([ids(gas), ids(more)]).toEqual([['deferred-signature'], ['foreign-refund', 'deferred-signature']]);
  });
});

describe.concurrent('a message’s form', () => {
  test('deploys into a chosen shard with a fixed prefix, and nowhere else', async () => {
    const init = { code: CODE.jettonMaster, data, splitDepth: 8 };
    const flipping = (byte: number) => {
      const hash = Buffer.from(contractAddress(0, init).hash);
      hash[byte]! ^= 0xff;
      return review({ ...pay(new Address(0, hash), '0.05'), init });
    };
    const [inShard, elsewhere] = await Promise.all([flipping(0), flipping(1)]);
    expect([ids(inShard), headlines(inShard)]).toEqual([[], [expect.stringMatching(/^Deploy/)]]);
    expect(inShard.outcome).toHaveProperty('trace.children.0.marks', ['deployed']);
    expect(ids(elsewhere)).toContain('state-init-mismatch');
  });

  test('is blamed, and not the balance, when the wallet skips a body that is a library cell', async () => {
    const found = await review({ ...pay(friend, '1'), body: libraryCell as Cell });
    expect(sentence(found, 'will-fail')).toMatch(/link to a library/);
  });
});

test('a contract that pays double for 5 seconds in 25 is too good, and is tried at times that it cannot foresee', async () => {
  const asked = devnet.blockchain.now;
  devnet.blockchain.now = asked;
  onTestFinished(() => {
    devnet.blockchain.now = undefined;
  });
  const stake = pay(await deployFickle(devnet, { mood: 'rhythm', time: asked }), '500', 'Double it');
  async function reviewed() {
    const times: number[] = [];
    function startEmulator(): Emulator {
      const emulator = startNodeEmulator();
      const start: Emulator['start'] = (run) => {
        times.push(run.now);
        return emulator.start(run);
      };
      return { ...emulator, start };
    }
    const found = await review(stake, { ports: { startEmulator } });
    return { found, delays: times.map((time) => time - times[0]!) };
  }
  const [first, second] = await Promise.all([reviewed(), reviewed()]);
  expect(levels(first.found)).toMatchObject({ 'too-good': 'danger', 'outcome-varies': 'warning' });
  expect(side(first.found, 'expected')).toEqual([]);
  expect(first.delays).not.toEqual(second.delays);
  expect((await sign([stake], 137)).get('coin')).toBeGreaterThan(toNano(500));
});

describe.concurrent('with no price cached', () => {
  const ports = { prices: () => ({ currency: 'EUR', jettons: {} }) };
  const worths = ({ bottomLine }: Review) => bottomLine?.gives.map(({ worth }) => worth);

  test('the coin’s worth comes from the emulation’s reply', async () => {
    const { coin, perDollar } = devnet.rates;
    expect(worths(await review(pay(friend, '12'), { ports }))).toEqual([expect.closeTo(12 * coin * perDollar.EUR)]);
  });

  test('a reply that also counts a token prices nothing', async () => {
    expect(worths(await review([pay(friend, '12'), usdt(500, friend)], { ports }))).toEqual([undefined, undefined]);
  });

  test('a tonapi without rates still previews', async () => {
    const noRates = () => Promise.resolve(Response.json({ error: "can't calculate risk: no rates" }, { status: 500 }));
    const network = (url: URL) => (url.searchParams.has('currency') ? noRates() : undefined);
    const [found, usual] = await Promise.all([
      review(pay(friend, '12'), { ports, network }),
      review(pay(friend, '12')),
    ]);
    expect([worths(found), found.outcome]).toEqual([[undefined], usual.outcome]);
  });
});

test('like messages are grouped', () => {
  const request = requestFor([...Array(3).fill(pay(friend, '1')), lens(1, friend), lens(1), withdrawal(thief, '0.1')]);
  const first = initialReview(request, NO_KNOWLEDGE);
  expect(first.groups?.map(({ headline, indexes }) => [said(headline), indexes])).toEqual([
    ['3 payments to one address', [0, 1, 2]],
    ['2 token transfers to 2 addresses', [3, 4]],
    [undefined, [5]],
  ]);
});

test('an address is found in a contract’s data at any bit', () => {
  const holding = (offset: number, address: Address) =>
    beginCell().storeRef(beginCell().storeUint(1, offset).storeAddress(address)).endCell();
  for (const offset of [1, 2, 3, 4]) {
    expect([me, friend].map((address) => mentions(holding(offset, address), me.toRawString()))).toEqual([true, false]);
  }
});

test('a review that is left open runs again, and is replaced only by a complete one', async () => {
  const payee = await devnet.addWallet('payee');
  const later: Review[] = [];
  await new Promise<void>((resolve) => {
    const ports = portsFor({ ports: { refreshAfterMs: 1 } });
    const inspection = inspect(requestFor(pay(payee.address, '1', 'a')), ports, (next) => {
      if (later.length === 0 && !next.complete) return;
      devnet.label(payee.address, { scam: true });
      if (later.push(next) < 2) return;
      inspection.stop();
      resolve();
    });
  });
  expect(later.map((each) => [each.complete, ids(each)])).toEqual([
    [true, []],
    [true, ['scam-recipient']],
  ]);
});
