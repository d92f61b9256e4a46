import { Address, beginCell, toNano } from '@ton/core';
import { sha256_sync } from '@ton/crypto';
import { afterAll, describe, expect, test } from 'vitest';
import { deployCustodian } from '../../contracts/review';
import { offChainContent } from '../../devnet';
import { said } from '../../support/says';
import { addressNamed, call, mintJettons, mintNft, op, padded, pay } from './messages';
import { dangersIn, down, headlines, levels, noEmulator, openStage, sentence, sideOf } from './stage';

const { devnet, review } = await openStage();
afterAll(() => devnet.close());

const me = devnet.wallet;
const thief = (await devnet.addWallet('thief')).address;
const thiefShown = thief.toString({ bounceable: false });

const EVAA = Address.parseRaw('0:bcad466a47fa565750729565253cd073ca24d856804499090c2100d95c809f9e');
await deployCustodian(devnet, EVAA, toNano(5000), 96 + 256 + 64);
const coinPool = await deployCustodian(devnet, addressNamed('coin pool'), toNano(5000), 96);
const usdtPool = await deployCustodian(devnet, addressNamed('usdt pool'), 900_000_000n, 96, devnet.usdtMaster);
const ownMaster = await devnet.deployJetton({ metadata: { symbol: 'MINE' }, admin: me, holders: [[me, toNano(100)]] });
const own = await devnet.deployCollection({ admin: me, owners: [me] });

function evaaWithdrawal(to: Address) {
  const body = op(2).storeBuffer(sha256_sync('TON')).storeUint(toNano(5000), 64).storeAddress(to).storeInt(-1, 2);
  return call(EVAA, body.storeRef(beginCell()));
}
const withdrawal = (pool: Address, to: Address) => call(pool, op(0x7a11ce01).storeAddress(to));

describe.concurrent('a deposit', () => {
  test.each([
    ['with EVAA', evaaWithdrawal, /^5,000|^4,999/],
    ['with an unknown pool', (to: Address) => withdrawal(coinPool, to), /^5,000|^4,999/],
    ['of a jetton', (to: Address) => withdrawal(usdtPool, to), /^900 USD₮/],
  ])(
    '%s is given when it is paid to a stranger, and not when it is paid to the account',
    async (_, withdraw, amount) => {
      const [stolen, honest] = await Promise.all([review(withdraw(thief)), review(withdraw(me))]);
      expect(sideOf(stolen, 'gives')?.[0]).toMatch(amount);
      expect([dangersIn(stolen), sentence(stolen, 'foreign-refund')]).toEqual([
        ['foreign-refund'],
        expect.stringContaining(thiefShown),
      ]);
      expect([levels(honest), sideOf(honest, 'guaranteed')]).toEqual([{}, []]);
    },
  );

  test('may be paid out on a comment, which is a danger while no preview shows what it does', async () => {
    const blind = { network: down(/tonapi/), ports: noEmulator };
    const found = await Promise.all([
      review(pay(coinPool, '0.3', 'Withdraw'), blind),
      review(pay(EVAA, '0.3', 'Withdraw'), blind),
      review(pay(coinPool, '0.3', 'Withdraw'), { network: down(/tonapi|toncenter/) }),
      review(pay(coinPool, '0.3', 'Withdraw'), { ...blind, requester: { via: 'wallet' } }),
      review(pay(thief, '0.3', 'Lunch'), blind),
    ]);
    expect(found.map((each) => levels(each)['preview-unavailable'])).toEqual([
      'danger',
      'danger',
      'danger',
      'warning',
      'warning',
    ]);
  });

  test('with EVAA is withdrawn in so many words', async () => {
    expect(headlines(await review(evaaWithdrawal(me)))).toEqual([
      expect.stringMatching(/^Withdraw or borrow 5,000 GRAM.*EVAA/),
    ]);
  });
});

describe.concurrent('the account’s own token', () => {
  const billion = [300_000_000, 300_000_000, 400_000_000].map((amount) =>
    mintJettons(ownMaster, toNano(amount), thief),
  );

  test('is given when it is minted for a stranger', async () => {
    const found = await review(billion);
    expect(sideOf(found, 'gives')?.[0]).toBe('1,000,000,000 MINE');
    expect(found.bottomLine?.gives[0]?.to?.first.address).toBe(thiefShown);
    expect(levels(found)).toEqual({ 'most-of-balance': 'warning' });
  });

  test('is given by a mint that cannot be read, and not by one for the account', async () => {
    const [hidden, honest] = await Promise.all([
      review(padded(billion[0]!)),
      review(mintJettons(ownMaster, toNano(7), me)),
    ]);
    expect(sideOf(hidden, 'gives')?.[0]).toBe('300,000,000 MINE');
    expect([sideOf(honest, 'gives'), sideOf(honest, 'expected')]).toEqual([
      [expect.stringContaining('GRAM')],
      ['7 MINE'],
    ]);
  });
});

describe.concurrent('the account’s own collection', () => {
  function setRoyalty(percent: number, to: Address) {
    const content = beginCell().storeRef(offChainContent('https://a.example/c')).storeRef(beginCell());
    return call(
      own.address,
      op(4).storeRef(content).storeRef(beginCell().storeUint(percent, 16).storeUint(100, 16).storeAddress(to)),
    );
  }
  const rights = ({ bottomLine }) => bottomLine.control.map(({ what, to }) => [said(what), to?.address]);

  test.each([
    ['as written', setRoyalty(100, thief)],
    ['in a body that cannot be read', padded(setRoyalty(100, thief))],
  ])('gives its royalty to a stranger %s', async (_, message) => {
    const found = await review(message);
    expect([rights(found), dangersIn(found)]).toEqual([
      [['A royalty of 100% on every sale', thiefShown]],
      ['gives-control'],
    ]);
  });

  test('may change its own royalty, and shows what it mints for others', async () => {
    const [changed, minted] = await Promise.all([review(setRoyalty(7, me)), review(mintNft(own.address, 1, thief))]);
    expect([rights(changed), levels(changed)]).toEqual([[], {}]);
    expect([rights(minted), levels(minted)]).toEqual([[['1 new NFT of your collection', thiefShown]], {}]);
  });
});

test.concurrent.each([
  ['by op-code', call(addressNamed('future order'), op(0xa762230f).storeUint(0, 8))],
  ['by an op-code with a spare byte', padded(call(addressNamed('future order'), op(0xa762230f).storeUint(0, 8)))],
  ['by a comment', pay(addressNamed('future order'), '0.1', 'approve')],
])('approving an order that has not been written yet, %s, is a danger', async (_, message) => {
  const found = await review(message);
  expect([sentence(found, 'unchecked-loss'), found.bottomLine?.mayGiveMore]).toEqual([
    expect.stringContaining('multisig order'),
    true,
  ]);
});
