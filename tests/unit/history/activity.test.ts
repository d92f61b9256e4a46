import { Cell } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { dustOf, isSpam, mergeActivity, statusOf } from '../../../src/history';
import { verbatim } from '../../../src/i18n';
import { hashOf, toBoc } from '../../../src/ton';
import { jettonTransferMessage } from '../../../src/wallet';
import { told } from '../../support/history/reading';
import { account, FRIEND, hash, holding, item, ME, nft, operation, raw, token } from '../portfolio/support';

const COIN = { kind: 'coin' };
const payment = { to: FRIEND, givenAddress: FRIEND, bounce: false, amount: 5n };
const intent = (changes = {}) => ({
  kind: 'transfer',
  account,
  delivery: 'broadcast',
  messages: [payment],
  ...changes,
});
const entry = (changes = {}) => ({
  id: 'own',
  intent: intent(),
  boc: toBoc(Cell.EMPTY),
  hash: hash('01'),
  seqno: 1,
  signedAt: 100,
  validUntil: 400,
  status: 'pending',
  ...changes,
});
const event = (changes = {}) => ({
  id: hash('e1'),
  messageHash: hash('01'),
  hashes: [],
  steps: [],
  lt: 1n,
  lastLt: 1n,
  time: 105,
  inProgress: false,
  scam: false,
  extra: -3n,
  operations: [operation('out', COIN, 5n)],
  ...changes,
});
const merge = (outbox, events, hasOlder = false) => mergeActivity({ outbox, events, hasOlder, holdings: [holding()] });
const result = { transactionHash: hash('e1'), fee: 4n };

describe('merging the outbox and the indexer', () => {
  test.each([
    ['not yet indexed', entry(), [], 'pending'],
    [
      'forecast under its message hash',
      entry(),
      [event({ id: hash('01'), messageHash: undefined, inProgress: true })],
      'pending',
    ],
    ['forecast, but expired', entry({ status: 'expired' }), [event({ inProgress: true })], 'expired'],
    ['indexed before the outbox knew', entry(), [event()], 'confirmed'],
    ['indexed after the outbox gave up', entry({ status: 'unverified' }), [event()], 'confirmed'],
    [
      'indexed without a message hash',
      entry({ status: 'confirmed', result }),
      [event({ messageHash: undefined })],
      'confirmed',
    ],
    [
      'forecast under its normalized hash, and indexed under its plain one',
      entry(),
      [event({ id: hash('01'), inProgress: true }), event({ messageHash: hashOf(Cell.EMPTY) })],
      'confirmed',
    ],
    ['both forecast and finished', entry(), [event({ id: hash('01'), inProgress: true }), event()], 'confirmed'],
    ['failed further down than the indexer looks', entry({ status: 'failed', result }), [event()], 'failed'],
  ])('a transfer %s is listed once', (_, own, events, status) => {
    expect(merge([own], events).map((shown) => [shown.id, shown.status])).toEqual([['own', status]]);
  });

  test('an event in progress is pending although its actions say ok, and has no fee yet', () => {
    expect(merge([], [event({ inProgress: true })])).toMatchObject([
      { status: 'pending', fee: undefined, transactionHash: undefined },
    ]);
  });

  test('one failed action fails the event, and the others are still said to have happened', () => {
    const [shown] = merge(
      [],
      [event({ operations: [operation('out', COIN, 1n), operation('out', COIN, 2n, { failed: true })] })],
    );
    expect([shown.status, ...shown.operations.map((part) => statusOf(part, shown))]).toEqual([
      'failed',
      'confirmed',
      'failed',
    ]);
  });

  test('the fee is what the account paid, and the reason comes from the whole trace where Loupe has followed it', () => {
    const failure = verbatim('bounced');
    expect(merge([entry({ status: 'failed', result: { ...result, failure } })], [event()])).toMatchObject([
      { fee: 3n, failure },
    ]);
    expect(merge([], [event()])).toMatchObject([{ fee: 3n }]);
  });

  test('a message that the wallet skipped is in the row, as not moved, and a name that was paid is kept', () => {
    const messages = [
      { ...payment, recipientName: 'friend.ton' },
      { ...payment, amount: 9n },
    ];
    const [shown] = merge([entry({ intent: intent({ messages }), status: 'failed', result })], [event()]);
    expect(told(shown)).toEqual([
      ['sent', -5n],
      ['sent', [-9n]],
    ]);
    expect(shown.operations.map((part) => statusOf(part, shown))).toEqual(['confirmed', 'failed']);
    expect(
      merge([entry({ intent: intent({ messages: [messages[0]] }) })], [event()])[0].operations[0].counterparty.name,
    ).toBe('friend.ton');
  });

  test('a trace counts once, though two entries name it or two pages have parts of it', () => {
    const twice = ['a', 'b'].map((id) => entry({ id, status: 'confirmed', result }));
    expect(merge(twice, [event()]).filter(({ booked }) => booked)).toHaveLength(1);
    const parts = merge([], [event({ lt: 9n }), event()]);
    expect(new Set(parts.map(({ id }) => id)).size).toBe(2);
  });

  test('pending comes first, and an old entry waits for its page', () => {
    const outbox = [
      entry({ id: 'old', status: 'expired', signedAt: 50, hash: hash('02') }),
      entry({ id: 'stuck', signedAt: 40, hash: hash('03') }),
    ];
    expect(merge(outbox, [event()], true).map(({ id }) => id)).toEqual(['stuck', hash('e1')]);
    expect(merge(outbox, [event()], false).map(({ id }) => id)).toEqual(['stuck', hash('e1'), 'old']);
  });

  test('a pending jetton transfer names the token and the real recipient', () => {
    const messages = [jettonTransferMessage(raw('bb'), 9n, { recipient: FRIEND, refundTo: ME }, 'mainnet')];
    expect(merge([entry({ intent: intent({ messages }) })], [])[0].operations).toMatchObject([
      {
        kind: 'sent',
        counterparty: { address: FRIEND },
        moves: [{ amount: 9n, asset: { token: { symbol: 'TUSD' } } }],
      },
    ]);
  });

  test('a message signed for a site is listed until the relayer’s trace takes its place', () => {
    const relayed = { intent: intent({ delivery: 'relay' }), hash: hash('09') };
    expect(merge([entry(relayed)], [])).toMatchObject([{ origin: 'relayed', validUntil: 400 }]);
    expect(merge([entry({ ...relayed, status: 'confirmed' })], [event()])).toMatchObject([{ origin: 'indexed' }]);
  });

  test('a gasless transfer that is indexed before the outbox has settled it is listed once, as pending', () => {
    const relay = raw('33');
    const send = (amount, recipient) =>
      jettonTransferMessage(raw('bb'), amount, { recipient, refundTo: relay }, 'mainnet');
    const messages = [send(9n, FRIEND), send(2n, relay)];
    const gasless = { intent: intent({ delivery: 'relay', gasless: { relay, fee: 2n }, messages }), hash: hash('09') };
    const jetton = { kind: 'jetton', token: token() };
    const fee = operation('out', jetton, 2n, { counterparty: { address: relay } });
    const paying = (amount, time = 105) => event({ time, operations: [operation('out', jetton, amount), fee] });
    const rows = (indexed, changes = {}) =>
      merge([entry({ ...gasless, ...changes })], [indexed]).map(({ status }) => status);
    expect(rows(paying(9n))).toEqual(['pending']);
    expect(rows(paying(8n))).toEqual(['pending', 'confirmed']);
    expect(rows(paying(9n, 99))).toEqual(['pending', 'confirmed']);
    expect(rows(paying(9n), { status: 'expired' })).toEqual(['confirmed', 'expired']);
  });
});

describe('spam', () => {
  const jetton = (changes) => ({ kind: 'jetton', token: token(changes) });
  const scammer = { counterparty: { address: FRIEND, isWallet: true, scam: true } };
  const fromOwn = { counterparty: { address: ME, isWallet: true, scam: false } };
  const context = {
    hidden: new Set([raw('ee')]),
    nfts: new Map([[raw('cc'), nft({ trust: 'scam' })]]),
    known: new Map([[ME, 'Savings']]),
    dust: dustOf([{ token: token({ master: raw('dd') }), price: 1 }], 4),
  };

  test.each([
    ['dust', item([operation('in', COIN, 1_000_000n)]), true],
    ['a small payment', item([operation('in', COIN, 1_000_001n)]), false],
    ['dust from the user’s other account', item([operation('in', COIN, 1_000_000n, fromOwn)]), false],
    ['a scam token that names that account', item([operation('in', jetton({ trust: 'scam' }), 9n, fromOwn)]), true],
    ['as little in a priced token', item([operation('in', jetton({ master: raw('dd') }), 3_999n)]), true],
    ['more of it', item([operation('in', jetton({ master: raw('dd') }), 4_001n)]), false],
    ['a scam token', item([operation('in', jetton({ trust: 'scam' }), 9n)]), true],
    ['an unverified token', item([operation('in', jetton({ trust: 'unverified' }), 9n)]), false],
    ['a hidden token', item([operation('in', jetton({ master: raw('ee') }), 9n)]), true],
    ['a scam NFT', item([operation('in', { kind: 'nft', address: raw('cc') }, 1n)]), true],
    [
      'a token with the dust that announces it',
      item([operation('in', jetton(), 9n), operation('in', COIN, 1n)]),
      false,
    ],
    ['a forged outgoing transfer', item([operation('out', jetton({ trust: 'scam' }), 9n)]), true],
    ['coins sent to a scammer', item([operation('out', COIN, 9n, scammer)], { scam: true }), false],
    ['a scam token sent from Loupe', item([operation('out', jetton({ trust: 'scam' }), 9n)], { origin: 'own' }), false],
  ])('%s', (_, shown, spam) => {
    expect(isSpam(shown, context)).toBe(spam);
  });
});
