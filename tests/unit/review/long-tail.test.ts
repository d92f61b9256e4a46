import { beginCell } from '@ton/core';
import { expect, it, onTestFinished } from 'vitest';
import { decodePayload } from '../../../src/payloads';
import { buildReview, type Evidence, noEvidence } from '../../../src/review';
import { keyedAccount } from '../../../src/wallet';
import { compileFunc } from '../../devnet';
import { addressNamed, call, DEDUST_VAULT, type Message, op } from './messages';
import { levels, NO_KNOWLEDGE, openStage, outgoing, SITE } from './stage';

const account = keyedAccount({ publicKey: '11'.repeat(32), version: 'v5r1' }, 'mainnet', 'Main');
const [contract, stranger] = ['contract', 'stranger'].map(addressNamed);

function findings(message: Message, evidence: Partial<Evidence> = {}) {
  const intent = { kind: 'transfer', account, delivery: 'broadcast', messages: [outgoing(message)] } as const;
  return levels(buildReview({ intent, requester: SITE }, NO_KNOWLEDGE, { ...noEvidence(), ...evidence }));
}

const withLongTail = { longTail: decodePayload };

it('calls nothing unreadable until the long tail has had its turn', () => {
  const message = call(contract, op(0x0badc0de), '20');
  expect(findings(message)).toEqual({});
  expect(findings(message, withLongTail)).toHaveProperty('unknown-call');
});

it('calls a rare body unreadable when the long tail never loaded', () => {
  const message = call(contract, op(0xb92965a0));
  expect(findings(message, withLongTail)).toEqual({});
  expect(findings(message, { complete: true })['unknown-call']).toBe('danger');
});

it('does not take a fee collector on a route for the one who is paid', () => {
  const shares = beginCell().storeUint(0, 3 * 18);
  const fees = beginCell().storeUint(0x1a3c2fc3, 32).storeUint(0b100, 3).storeUint(0, 8);
  fees
    .storeBuffer(Buffer.from(account.address.slice(2), 'hex'))
    .storeUint(0, 4)
    .storeRef(shares);
  const params = beginCell().storeUint(0, 32).storeAddress(contract).storeAddress(null).storeMaybeRef(fees.endCell());
  const swap = op(0xea06185d)
    .storeCoins(10n ** 10n)
    .storeAddress(addressNamed('pool'))
    .storeBit(0)
    .storeCoins(9);
  const message = call(DEDUST_VAULT, swap.storeBit(0).storeRef(params.storeBit(0)), '10.2');
  expect(findings(message)).toEqual({});
  expect(findings(message, withLongTail)).toEqual({});
});

it('finds a change of control, and a stranger who is to be paid', () => {
  expect(findings(call(contract, op(0xca61554e).storeAddress(stranger)), withLongTail)['gives-control']).toBe('danger');
  const claimFees = op(0xbe3e3179).storeAddress(stranger).storeAddress(null);
  expect(findings(call(contract, claimFees), { ...withLongTail, complete: true })).toHaveProperty('foreign-refund');
});

it('is not quieted by a protocol’s op-code on a payment to an unknown contract', async () => {
  const { devnet, review } = await openStage();
  onTestFinished(() => devnet.close());
  const keeper = await devnet.deploy({ code: await compileFunc('() recv_internal() impure { }') });
  const gift = op(0x3496db80).storeCoins(0).endCell();
  expect(levels(await review(call(keeper, gift, '40')))).toEqual({ 'unknown-call': 'warning' });
  expect(levels(await review(call(keeper, gift, '0.05')))).toEqual({});
});
