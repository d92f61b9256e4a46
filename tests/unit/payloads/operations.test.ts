import { beginCell } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { annotationsIn } from '../../../build/modules/catalogue';
import { decodeCommon, decodePayload, type Field, traitsOf } from '../../../src/payloads';
import { MEANINGS } from '../../../src/payloads/meanings';
import { longTail } from '../../../src/payloads/meanings/long-tail';
import { OPERATIONS } from '../../../src/payloads/operation';
import { USDT_MASTER } from '../../../src/registry';
import { sha256 } from '../../../src/ton';
import { at, BOB, CAROL, cellOf, comment, op, query } from './cells';
import { CONTEXTS, roots, sample, sampleCalls } from './layouts';

const calls = sampleCalls();
const namesOf = (found) => [...new Set(found.map(({ layout }) => layout.name))];

describe('the catalogue', () => {
  it('declares what every root layout asks for', () => {
    const meanings = { ...MEANINGS, ...longTail };
    const undeclared = roots
      .filter(({ name, annotation }) => !annotation && !meanings[name])
      .filter((layout) => decodePayload(cellOf(sample(layout, 0)), CONTEXTS[layout.type]).kind !== 'change-control');
    expect(undeclared.map(({ name }) => name)).toEqual([]);
    expect(namesOf(calls.filter(({ payload }) => !payload.operation))).toEqual([]);
  });

  it('uses every operation', () => {
    expect(new Set(calls.map(({ payload }) => payload.operation))).toEqual(new Set(OPERATIONS));
  });

  it('takes nothing that comes with a token for a request that needs only gas', () => {
    const carried = calls.filter(({ layout }) => layout.type === 'AnyBody' || CONTEXTS[layout.type].carrier);
    expect(carried.length).toBeGreaterThan(50);
    expect(namesOf(carried.filter(({ payload }) => traitsOf(payload).purpose === 'gas-only'))).toEqual([]);
  });

  it('finds the amount and the recipient that a layout declares', () => {
    const missed = calls.filter(
      ({ layout: { annotation }, payload }) =>
        (annotation?.amount && !payload.amount) || (annotation?.recipient && payload.recipient !== BOB),
    );
    expect(namesOf(missed)).toEqual([]);
  });

  it('leaves no address unexplained in an operation that moves funds', () => {
    const addressesIn = (fields: Field[]): string[] =>
      fields.flatMap(({ name, value }) =>
        value.type === 'record' ? addressesIn(value.fields) : value.type === 'address' ? name : [],
      );
    const PAID = `recipient receiver receiver_address redirect_address liquidator refund_to reject_address excesses_to
      excesses_address send_excesses_to gas_to_address`;
    const ASSETS = `jetton_wallet jetton_wallet_address jetton_wallet0 jetton_wallet1 token_x token_y token_wallet
      minter_address master asset asset_address asset1_id asset2_id asset1_wallet asset2_wallet
      ask_jetton_wallet ask_jetton_minter staking_token_wallet reward_token_wallet jetton0_minter
      jetton1_minter jetton0_wallet jetton1_wallet child_wallet lock_wallet_address`;
    const CONTRACTS = `pool pool_address vault vault_address contract resolver_address unstake_account target notify
      custodial_wallet`;
    // Honestly someone else, as a seller is, or only on record.
    const OTHER_PARTIES = `owner_address counterparty partner_address borrower pay_to referrer resolver custodian_address
      withdraw_address sender customer source`;
    const explained = `${PAID} ${ASSETS} ${CONTRACTS} ${OTHER_PARTIES}`.split(/\s+/);
    const moving = calls.filter(
      ({ payload }) => traitsOf(payload).paysOut || traitsOf(payload).purpose === 'paid-work',
    );
    const unexplained = moving.flatMap(({ layout, payload }) =>
      addressesIn(payload.fields)
        .filter((name) => name !== layout.annotation?.recipient && !explained.includes(name))
        .map((name) => `${layout.name} ${name}`),
    );
    expect([...new Set(unexplained)]).toEqual([]);
  });
});

describe('an annotation', () => {
  it('belongs to the declaration that it follows', () => {
    const source =
      '// One; two.\na#01 = Body;\nb#02 sum:Coins\n  to:MsgAddress = Body; // @withdraw amount:sum recipient:to';
    expect(annotationsIn(source)).toEqual({ 1: { operation: 'withdraw', amount: 'sum', recipient: 'to' } });
  });

  it('fails the build unless it is understood', () => {
    expect(() => annotationsIn('a#01 = Body; // @frobnicate')).toThrow('not an operation');
    expect(() => annotationsIn('a#01 = Body; // @withdraw to:someone')).toThrow('cannot take');
  });
});

describe('EVAA’s one request to supply and withdraw', () => {
  function operation(supplied: bigint, withdrawn: bigint, ticker = 'USDT') {
    return beginCell()
      .storeRef(beginCell().storeUint(supplied, 64))
      .storeRef(beginCell().storeUint(withdrawn, 64).storeBuffer(sha256(ticker)).storeAddress(at(CAROL)))
      .storeRef(
        beginCell()
          .storeUint(0, 2 + 1 + 64)
          .storeRef(beginCell()),
      );
  }

  it.each([
    [
      operation(0n, 5n),
      'gas-only',
      { operation: 'withdraw-or-borrow', amount: 5n, asset: USDT_MASTER, recipient: CAROL },
    ],
    [operation(0n, 2n ** 64n - 1n, 'TON'), 'gas-only', { all: true, asset: 'coin' }],
    [operation(0n, 5n, 'UNHEARD'), 'gas-only', { amount: 5n, asset: undefined }],
    [operation(9n, 0n), 'paid-work', { operation: 'supply', amount: 9n, asset: 'coin' }],
    [operation(9n, 5n), 'paid-work', { operation: 'supply-and-withdraw', amount: 5n, recipient: CAROL }],
  ])('is what its amounts make it, also through the oracle (%#)', (terms, purpose, expected) => {
    const oracle = op(5).storeRef(beginCell()).storeRef(beginCell()).storeUint(0, 128).storeAddress(at(BOB));
    for (const body of [query(4).storeBuilder(terms), oracle.storeRef(query(4).storeRef(terms))]) {
      const payload = decodePayload(body.endCell());
      expect(payload).toMatchObject(expected);
      expect(traitsOf(payload).purpose).toBe(purpose);
    }
  });

  it('supplies the tokens that carry it, whatever amount it gives', () => {
    const body = op(4).storeBuilder(operation(0n, 5n)).endCell();
    expect(decodePayload(body, { carrier: 'jetton' })).toMatchObject({ operation: 'supply-and-withdraw' });
  });
});

it.each([
  ['nominator-pool', 'd', { kind: 'stake', family: 'Nominator pool' }],
  ['nominator-pool', 'w', { kind: 'unstake', all: true }],
  ['nominator-pool', 'constructor', { kind: 'comment' }],
  ['whales-pool', 'Deposit', { kind: 'stake', family: 'TON Whales' }],
  ['whales-pool', 'Withdraw', { kind: 'unstake', all: true }],
  ['whales-pool', 'Stake', { kind: 'comment' }],
  ['multisig-order', 'approve', { kind: 'multisig-approve', family: 'Multisig' }],
  ['item-at-auction', 'hello', { kind: 'auction-bid', family: 'Telemint' }],
  ['wallet', 'w', { kind: 'comment' }],
] as const)('reads a comment to a %s, "%s", as that contract does', (role, text, expected) => {
  expect(decodeCommon(comment(text), { role })).toMatchObject(expected);
});

it('names the two assets of the pool that a deposit is for', () => {
  const usdt = Buffer.from(USDT_MASTER.slice(2), 'hex');
  const pool = query(0xd55e4686).storeCoins(5).storeUint(0, 5).storeUint(1, 4).storeInt(0, 8).storeBuffer(usdt);
  const body = pool.storeRef(beginCell().storeUint(0, 12)).storeUint(0, 2).endCell();
  expect(decodeCommon(body)).toMatchObject({ kind: 'liquidity-deposit', pair: ['coin', USDT_MASTER] });
});
