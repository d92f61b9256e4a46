import { toNano } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { type JettonHolding, sortHoldings, type Token } from '../../../src/portfolio';
import { positionOf, type Reading } from '../../../src/position';
import { whyNoTotal } from '../../../src/position/no-total';
import type { Parts } from '../../../src/position/total';
import { type PendingPayout, TSTON } from '../../../src/staking';
import type { Liquidity, SwapAsset } from '../../../src/swap';

const token = (master: string, trust: Token['trust'] = 'verified'): Token => ({
  master,
  name: master,
  symbol: master,
  decimals: 9,
  trust,
});
const held = (of: Token, amount: number, price?: number): JettonHolding => ({
  token: of,
  wallet: `wallet of ${of.master}`,
  balance: toNano(amount),
  price,
  mintless: false,
});
/** A hundred shares of 1,000 GRAM and 2,000 of the other. */
const poolWith = (asset: SwapAsset): Liquidity => ({
  venue: 'An exchange',
  pool: 'LP',
  supply: toNano(100),
  reserves: [
    { asset: 'coin', amount: toNano(1_000) },
    { asset, amount: toNano(2_000) },
  ],
});
const [USD, JUNK, LP] = [token('USD'), token('JUNK', 'unverified'), token('LP', 'unverified')];
const listing = { count: 0, complete: true, items: [], ltSeenAt: 0, at: 0 };

/** Of an account with 10 GRAM at $2. */
function position(
  holdings: JettonHolding[],
  read: Partial<Reading> = {},
  parts: Partial<Parts> = {},
  hidden: string[] = [],
) {
  return positionOf({
    balance: { balance: toNano(10), extraCurrencies: {}, lastTransactionLt: 5n },
    holdings: sortHoldings(holdings, new Set(hidden)),
    reading: { pools: [], payouts: [], plain: { addresses: [], since: 0 }, masters: [], unread: [], listing, ...read },
    readingIs: 'current',
    prices: { currency: 'USD', coin: 2 },
    ...parts,
  });
}

describe('the total', () => {
  test('is the coin and the priced tokens, and has nothing to add when that is all', () => {
    expect(position([held(USD, 5, 1)])).toMatchObject({ total: 25, leftOut: [] });
  });

  test('names each thing that it leaves out', () => {
    const balance = { balance: toNano(10), extraCurrencies: { 100: 1n }, lastTransactionLt: 5n };
    const holdings = [held(USD, 5, 1), held(JUNK, 9), held(token('NEW'), 9)];
    const read = { listing: { ...listing, count: 1 }, unread: ['shares' as const] };
    expect(position(holdings, read, { balance, readingIs: 'behind' }, ['USD'])).toMatchObject({
      total: 20,
      leftOut: ['unread-shares', 'unverified', 'unpriced', 'hidden', 'extra', 'nfts', 'loading'],
    });
    expect(position([], {}, { holdings: undefined, reading: undefined, readingIs: 'failed' })).toMatchObject({
      total: 20,
      leftOut: ['unread-tokens', 'unread-shares', 'unread-payouts', 'nfts'],
    });
  });

  test('names an added token that was not read, and none that there is nothing of', () => {
    const empty = [
      { ...held(JUNK, 0), added: true },
      { ...held(USD, 0), pin: 1 },
    ];
    expect(position(empty).leftOut).toEqual([]);
    expect(position([], {}, { lacksTokens: true }).leftOut).toEqual(['unread-tokens']);
  });

  test('is missing without the balance or the coin’s price, whatever else has a price', () => {
    expect(position([held(USD, 5, 1)], {}, { prices: { currency: 'USD' } }).total).toBeUndefined();
    expect(position([held(USD, 5, 1)], {}, { balance: undefined }).total).toBeUndefined();
  });
});

describe('a share', () => {
  test.each([held(LP, 10), held(token('LP'), 10, 999)])('counts once, from the reserves, as $token.trust', (share) => {
    const { total, tokens, leftOut } = position([share, held(USD, 5, 1)], { pools: [poolWith('USD')] });
    expect([total, leftOut]).toEqual([20 + 5 + 200 + 200, []]);
    expect([...tokens!.verified, ...tokens!.unverified].map(({ token }) => token)).toEqual([USD]);
  });

  test('gives an unverified token no price, even one that a service has named', () => {
    const sides = { tokens: [{ token: JUNK, price: 7 }], masters: ['JUNK'], currency: 'USD', at: 0 };
    for (const read of [{}, { sides }])
      expect(position([held(LP, 10)], { pools: [poolWith('JUNK')], ...read })).toMatchObject({
        total: 220,
        leftOut: ['pool-side'],
      });
  });

  test('takes no price that was in another currency', () => {
    const sides = { tokens: [{ token: USD, price: 80 }], masters: ['USD'], currency: 'RUB', at: 0 };
    expect(position([held(LP, 10)], { pools: [poolWith('USD')], sides }).total).toBe(220);
  });

  test('is not valued when it is hidden, gone, or more than the pool has issued', () => {
    const read = { pools: [poolWith('USD')] };
    expect(position([held(LP, 10)], read, {}, ['LP'])).toMatchObject({ total: 20, leftOut: ['hidden'] });
    expect(position([], read)).toMatchObject({ total: 20, shares: [] });
    expect(position([held(LP, 101)], read)).toMatchObject({ total: 20, leftOut: ['unverified'] });
  });
});

describe('a payout', () => {
  const payout = { kind: 'withdrawal', amount: toNano(40), worth: toNano(50) } as PendingPayout;
  const read = {
    payouts: [payout],
    beside: { coins: toNano(10), lt: 5n, staked: 0n },
    listing: { ...listing, count: 1 },
  };
  const paid = { balance: toNano(60), extraCurrencies: {}, lastTransactionLt: 6n };

  test('counts, and is not among the NFTs that do not', () => {
    expect(position([], read)).toMatchObject({ total: 120, leftOut: [] });
  });

  test('is not added to the tsTON that a late list still shows', () => {
    expect(position([held(TSTON, 40, 2.5)], read).total).toBe(120);
  });

  test('is not added to the coins that paid it, whichever is read first', () => {
    expect(position([], read, { balance: paid, readingIs: 'behind' }).total).toBe(120);
    expect(position([], { beside: { coins: paid.balance, lt: 6n } }).total).toBe(120);
    expect(position([], read, { balance: paid, readingIs: 'failed' })).toMatchObject({
      total: 120,
      payouts: [],
      leftOut: ['unread-payouts', 'nfts'],
    });
  });
});

test.each([
  [{}, undefined],
  [{ price: { isError: false } }, undefined],
  [{ price: { data: 2, isError: true } }, undefined],
  [{ currency: undefined }, 'ui.position.none.testnet'],
  [{ useTonapi: false }, 'ui.position.none.off'],
  [{ isUnrated: true }, 'ui.position.none.failing'],
  [{ price: { isError: true } }, 'ui.position.none.failing'],
  [{ price: { data: null, isError: false } }, 'ui.position.none.currency'],
])('with %j, the reason for no total is %s', (change, id) => {
  const pricing = { currency: 'USD', useTonapi: true, price: { data: 2, isError: false }, isUnrated: false };
  expect(whyNoTotal({ ...pricing, ...change })?.id).toBe(id);
});
