import { toNano } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { isCurrent } from '../../../src/ui/accounts/token-reading';
import { type Funds, sumOf, worthOf } from '../../../src/ui/accounts/worth';
import { type Account, watchedAccount } from '../../../src/wallet';
import { holding, raw, token } from '../portfolio/support';

describe('an account’s worth', () => {
  const coins = toNano(10);
  const balance = { balance: coins, extraCurrencies: {}, lastTransactionLt: 5n };
  const valuation = { coinPrice: 3, hidden: new Set([raw('03')]) };
  const held = (byte: string, price?: number, changes = {}) =>
    holding({ token: token({ master: raw(byte), ...changes }), price });

  test('is its GRAM and its verified tokens, without the unverified and the hidden', () => {
    const jettons = [
      held('01', 2),
      held('02', 5, { trust: 'unverified' }),
      held('03', 7),
      held('04', 9, { trust: 'scam' }),
    ];
    expect(worthOf({ balance, jettons }, valuation)).toEqual({ value: 230 });
  });

  test('lacks a token without a price only if that token would count', () => {
    expect(worthOf({ balance, jettons: [held('01', 2), held('02')] }, valuation)).toEqual({
      value: 230,
      gap: 'unpriced',
    });
    const jettons = [held('03'), { ...held('02'), balance: 0n }];
    expect(worthOf({ balance, jettons }, valuation)).toEqual({ value: 30 });
  });

  test('takes in a payout that Home has read, until the account’s next transaction', () => {
    const reading = (lt: bigint) =>
      ({ pools: [], payouts: [{ worth: coins }], unread: [], beside: { lt, coins } }) as any;
    expect(worthOf({ balance, jettons: [], reading: reading(5n) }, valuation)).toEqual({ value: 60 });
    expect(worthOf({ balance, jettons: [], reading: reading(4n) }, valuation)).toEqual({ value: 30, gap: 'unread' });
  });

  test.each([
    ['the tokens', { balance }, valuation, 30],
    [
      'which are verified',
      { balance, jettons: [held('02', undefined, { trust: 'unverified', unrated: true })] },
      valuation,
      30,
    ],
    ['which are hidden', { balance, jettons: [held('03', 7)] }, { coinPrice: 3 }, 30],
    ['the balance', { jettons: [held('01', 2)] }, valuation, undefined],
    ['the coin’s price', { balance, jettons: [held('01', 2)] }, { hidden: valuation.hidden }, undefined],
  ])('is not whole before knowing %s', (_, holdings, known, value) => {
    expect(worthOf(holdings, known)).toEqual({ value, gap: 'unread' });
  });
});

describe('the sum', () => {
  const key = { publicKey: '00', version: 'v4r2' } as const;
  const own = (byte: string, network = 'mainnet' as const): Account => ({
    ...watchedAccount(raw(byte), network, byte),
    key,
  });
  const sumWith = (...funds: Funds[]) =>
    sumOf(
      funds.map((_, at) => own(`0${at}`)),
      ({ name }) => funds[Number(name)]!,
    );

  test('takes each of the user’s own mainnet addresses once, and nothing else', () => {
    const watched = watchedAccount(raw('03'), 'mainnet', 'Watched');
    const multisig = { ...watchedAccount(raw('04'), 'mainnet', 'Shared'), multisig: true as const };
    const accounts = [own('01'), own('01', 'testnet'), own('05', 'testnet'), own('02'), own('01'), watched, multisig];
    expect(sumOf(accounts, () => ({ coins: 2n ** 60n + 1n, value: 5 }))).toEqual({
      coins: 2n ** 61n + 2n,
      value: 10,
      accounts: 2,
      withCoins: 2,
      whole: 2,
    });
  });

  test('says what it lacks, and how old its oldest part is', () => {
    const sum = sumWith(
      { coins: 1n, value: 1, staleSince: 900 },
      { coins: 2n, value: 2, gap: 'unpriced', staleSince: 700 },
      { gap: 'unread' },
    );
    expect(sum).toEqual({ coins: 3n, value: 3, gap: 'unread', staleSince: 700, accounts: 3, withCoins: 2, whole: 1 });
  });

  test('is not zero while nothing is known', () => {
    expect(sumWith({ gap: 'unread' })).toEqual({ gap: 'unread', accounts: 1, withCoins: 0, whole: 0 });
  });
});

describe('tokens that were read', () => {
  const at = 10_000_000;
  const reading = (wasNew = false, data = [holding()]) => ({
    jettons: { data, at },
    after: { data: { lt: 7n, wasNew }, at },
  });

  test('stand for five minutes, unless the account has a newer transaction or its balance is unknown', () => {
    expect(isCurrent(reading(), 7n, at + 299_000)).toBe(true);
    expect(isCurrent(reading(), 7n, at + 300_000)).toBe(false);
    expect(isCurrent(reading(), 8n, at)).toBe(false);
    expect(isCurrent(reading(), undefined, at)).toBe(false);
  });

  test('just after a transaction are read once more, when the index has caught up', () => {
    expect(isCurrent(reading(true), 7n, at)).toBe(true);
    expect(isCurrent(reading(true), 7n, at + 30_000)).toBe(false);
  });

  test('do not stand if they have no prices, have left the cache, or date from the future', () => {
    expect(isCurrent(reading(false, [holding({ token: token({ unrated: true }) })]), 7n, at)).toBe(false);
    expect(isCurrent({ after: reading().after }, 7n, at)).toBe(false);
    expect(isCurrent(reading(), 7n, at - 3_600_000)).toBe(false);
  });
});
