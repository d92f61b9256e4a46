import { beginCell, type Cell, internal, storeMessageRelaxed } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { decodeCommon, decodePayload } from '../../../src/payloads';
import { ALICE, at, BOB, CAROL, cellOf, jettonTransfer, op, POOL, query, ROUTER } from './cells';

const forwarded = (payload: Cell) => decodePayload(payload, { carrier: 'jetton' });

describe('DeDust’s newer pools', () => {
  const payout = (to: string | null) => beginCell().storeAddress(at(to)).storeCoins(0).storeUint(0, 2);
  const outcomes = beginCell().storeBuilder(payout(BOB)).storeBuilder(payout(CAROL)).storeAddress(at(ALICE));
  const pay = (order: Cell) => query(0xa5a7cbf8).storeCoins(500).storeRef(order).storeRef(outcomes).endCell();

  it('reads a route with its last minimum, and everyone who may be paid', () => {
    const hop = beginCell().storeAddress(at(POOL)).storeCoins(77).storeUint(0, 41).endCell();
    const body = pay(op(0xc442500f).storeCoins(1).storeUint(1234, 40).storeMaybeRef(hop).storeUint(0, 2).endCell());
    expect(decodeCommon(body).kind).toBe('unknown');
    expect(decodePayload(body)).toMatchObject({
      kind: 'swap',
      family: 'DeDust',
      amountIn: 500n,
      minOut: 77n,
      hops: 2,
      deadline: 1234,
      recipient: BOB,
      refundTo: [CAROL, ALICE],
    });
  });

  it('tells a deposit from a swap', () => {
    const body = pay(op(0xc9a015da).storeCoins(1).storeCoins(2).storeCoins(3).storeUint(0, 16).endCell());
    expect(decodePayload(body)).toMatchObject({ kind: 'liquidity-deposit', minLiquidity: 3n, recipient: BOB });
  });
});

it('follows a swap through a contract that takes a fee, and keeps that contract as a stop', () => {
  const shares = beginCell().storeUint(0, 3 * 18);
  const fees = op(0x1a3c2fc3).storeAddress(at(BOB)).storeAddress(at(CAROL)).storeAddress(null).storeRef(shares);
  const params = beginCell().storeUint(0, 32).storeAddress(at(ROUTER)).storeAddress(null).storeMaybeRef(fees.endCell());
  const order = op(0xe3a0d482)
    .storeAddress(at(POOL))
    .storeBit(0)
    .storeCoins(9)
    .storeBit(0)
    .storeRef(params.storeBit(0));
  expect(forwarded(order.endCell())).toMatchObject({ kind: 'swap', recipient: BOB, refundTo: [CAROL], via: [ROUTER] });
});

it('counts a sale to a launchpad as tokens that leave', () => {
  const body = query(0x742b36d8).storeCoins(40).storeCoins(1).storeBit(0).endCell();
  expect(decodePayload(body)).toMatchObject({ kind: 'jetton-burn', amount: 40n });
});

it('names who gets a farm’s position', () => {
  expect(forwarded(op(0x6ec9dc65).storeAddress(at(CAROL)).endCell())).toMatchObject({
    kind: 'stake',
    recipient: CAROL,
  });
  expect(forwarded(op(0x6ec9dc65).endCell())).toMatchObject({ kind: 'stake', recipient: undefined });
});

describe('field names', () => {
  it.each([
    [query(0xca61554e).storeAddress(at(BOB)), { what: 'owner', action: 'give', to: BOB }],
    [query(0x581879bc).storeAddress(null), { what: 'admin', action: 'remove' }],
    [query(0x1001).storeAddress(at(BOB)), { what: 'role', action: 'give', to: BOB }],
    [query(0x9903).storeRef(beginCell()), { what: 'code', action: 'give' }],
    [query(0x53f34cd6).storeUint(1, 256), { what: 'key', action: 'give' }],
  ])('show a change of control (%#)', (body, change) => {
    expect(decodePayload(body.endCell())).toMatchObject({ kind: 'change-control', change });
  });

  it('show whom a call pays, however deep the address is', () => {
    const payout = beginCell().storeAddress(at(BOB)).storeCoins(0).storeUint(0, 2).storeAddress(at(CAROL));
    const body = query(0x20b5ef89).storeCoins(5).storeCoins(0).storeCoins(0).storeBit(0).storeRef(payout).endCell();
    expect(decodePayload(body)).toMatchObject({ kind: 'call', recipient: BOB, refundTo: [CAROL] });
  });

  it('do not pass over a recipient that cannot be shown', () => {
    const elsewhere = `5:${'b0'.repeat(32)}`;
    expect(decodePayload(query(0x53a9192c).storeAddress(at(elsewhere)).endCell()).kind).toBe('unknown');
  });
});

it('opens the message that a nominator contract is told to send', () => {
  const message = internal({ to: at(POOL), value: 3n, body: jettonTransfer(beginCell().endCell()) });
  const body = query(0x7702)
    .storeUint(128, 8)
    .storeRef(cellOf(storeMessageRelaxed(message)));
  expect(decodePayload(body.endCell())).toMatchObject({
    kind: 'wrapped',
    messages: [{ to: POOL, mode: 128, payload: { kind: 'jetton-transfer', recipient: BOB } }],
  });
});
