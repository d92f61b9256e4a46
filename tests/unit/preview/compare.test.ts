import { expect, it } from 'vitest';
import { verbatim } from '../../../src/i18n';
import { type Effects, type Movement, sameEffects } from '../../../src/preview';
import { ONE_COIN } from '../../../src/ton';
import { payment, stillChain } from './still-chain';

const move = (asset: Movement['asset'], amount: bigint, counterparty = 'bob'): Movement => ({
  asset,
  amount,
  counterparty,
  messageIndex: 0,
});
const coins = (amount: bigint, to?: string) => move({ kind: 'coin' }, amount, to);
const jettons = (amount: bigint) => move({ kind: 'jetton', wallet: 'mine' }, amount);
const change = coins(30_000_000n);
const base: Effects = { sent: [coins(ONE_COIN)], received: [change, jettons(1_000n)], fee: 10_000_000n, failures: [] };
const { intent } = stillChain();

it.each<[string, Partial<Effects>, boolean]>([
  ['rent taken from the change', { fee: 25_000_000n, received: [coins(15_000_000n), jettons(1_000n)] }, true],
  ['a price that moved a little', { received: [change, jettons(995n)] }, true],
  ['another order', { received: [jettons(400n), change, jettons(600n)] }, true],
  ['one nanogram more sent', { sent: [coins(ONE_COIN + 1n)] }, false],
  ['another recipient', { sent: [coins(ONE_COIN, 'eve')] }, false],
  ['fewer jettons', { received: [change, jettons(900n)] }, false],
  ['no jettons', { received: [change] }, false],
  ['an NFT as well', { received: [...base.received, move({ kind: 'nft', address: 'gem' }, 1n)] }, false],
  ['a payout excused by a huge fee', { fee: 9n * ONE_COIN, received: [coins(ONE_COIN), jettons(1_000n)] }, false],
  ['a failure', { failures: [{ messageIndex: 0, account: 'bob', reason: verbatim('') }] }, false],
])('%s', (_, difference, same) => {
  const transfer = intent(payment('bob', ONE_COIN));
  const other = { ...base, ...difference };
  expect([sameEffects(base, other, transfer), sameEffects(other, base, transfer)]).toEqual([same, same]);
});

it('lets the fee change what leaves when the whole balance goes', () => {
  const everything = intent(payment('bob', ONE_COIN, { wholeBalance: true }));
  expect(sameEffects(base, { ...base, sent: [coins(ONE_COIN - 5_000n)] }, everything)).toBe(true);
});
