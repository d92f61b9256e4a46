import { expect, test } from 'vitest';
import { activityCsv } from '../../../src/history';
import { english, verbatim } from '../../../src/i18n';
import { friendlyAddress } from '../../../src/ton';
import { rowsIn } from '../../support/history/reading';
import { FRIEND, hash, item, nft, operation, raw, token } from '../portfolio/support';

const COIN = { kind: 'coin' };
const csv = (items, nfts = [], more = {}) =>
  activityCsv(items, {
    network: 'mainnet',
    t: english,
    hidden: new Set(),
    nfts: new Map(nfts.map((one) => [one.address, one])),
    ...more,
  });
const withComment = (comment) => csv([item([operation('in', COIN, 10n ** 9n, { comment })])]);

test('amounts are exact, signed and scaled, and the fee is counted once', () => {
  const scaled = { kind: 'jetton', token: token({ scale: { numerator: 2n, denominator: 1n } }) };
  const sent = item([operation('out', COIN, 9_007_199_254_740_993n), operation('in', scaled, 1_500_000n)], {
    fee: 5n,
    transactionHash: hash('ab'),
  });
  const [friend, master] = [friendlyAddress(FRIEND, 'mainnet'), friendlyAddress(raw('aa'), 'mainnet', true)];
  expect(csv([sent]).split('\r\n')).toEqual([
    '\ufeffTime (UTC),Status,Type,Amount,Asset,Asset address,Counterparty,Counterparty name,Comment,Fee (GRAM),Spam,Transaction hash,Contact,Not counted,Balance,Worth at the time,Currency,Note',
    `2023-11-14 22:13:20,Confirmed,Sent,-9007199.254740993,"GRAM",,${friend},,,0.000000005,,${hash('ab')},,,,,,`,
    `2023-11-14 22:13:20,Confirmed,Received,3,"TUSD",${master},${friend},,,,,${hash('ab')},,,,,,`,
    '',
  ]);
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t1', ' =1', '＝1', '00123', '1e5', '1/2', 'TRUE', 'MAR1', 'май 5'])(
  'the comment %j stays text',
  (comment) => {
    expect(withComment(comment)).toContain(`,"'${comment}",`);
  },
);

test.each([
  ['order 12', '"order 12"'],
  ['спасибо, друг', '"спасибо, друг"'],
  ['say "hi"', '"say ""hi"""'],
  ['a;=1+1', `"a;'=1+1"`],
  ['a\n=1+1', `"a\n'=1+1"`],
  ['a\u202eb', '"a⟨U+202E⟩b"'],
])('the comment %j is written as %s', (comment, cell) => {
  expect(withComment(comment)).toContain(`,${cell},`);
});

test('names that others chose stay text too', () => {
  const counterparty = { address: FRIEND, name: '=A', isWallet: true, scam: false };
  const operations = [
    operation('in', { kind: 'jetton', token: token({ symbol: '=B' }) }, 1n, { counterparty }),
    operation('in', { kind: 'nft', address: raw('cc') }, 1n),
  ];
  expect(csv([item(operations)], [nft({ name: '=C' })]).match(/.=./g)).toEqual(["'=B", "'=A", "'=C"]);
});

test('so do a contact’s name, a reason, and a symbol in a note', () => {
  const asset = { kind: 'jetton', token: token({ symbol: 'x;=D' }) };
  const failed = item([operation('out', COIN, 1n, { failed: true, reason: verbatim('=B') })], { status: 'failed' });
  const balances = [{ asset, opening: 0n, closing: 1n, difference: 1n, checked: true }];
  const file = csv([item([operation('in', COIN, 1n)]), failed], [], { known: new Map([[FRIEND, '=A']]), balances });
  expect(file.match(/.=./g)).toEqual(["'=A", "'=D", "'=A", "'=B"]);
});

test('what has not moved is outside the Amount column, and what a failed transfer cost is in it', () => {
  const bounced = {
    ...operation('out', COIN, 4n),
    moves: [{ direction: 'out', asset: COIN, amount: 4n, void: true }],
    failed: true,
  };
  const items = [
    item([operation('out', COIN, 7n)], { status: 'expired', booked: undefined }),
    item([operation('out', COIN, 6n)], { status: 'pending', booked: undefined }),
    item([bounced], { status: 'failed', fee: 1n }),
    item([operation('out', COIN, 3n, { failed: true })], { status: 'failed' }),
  ];
  expect(rowsIn(csv(items)).map((row) => [row.Amount, row['Not counted']])).toEqual([
    ['', '-0.000000007'],
    ['', '-0.000000006'],
    ['', '-0.000000004'],
    ['-0.000000003', ''],
  ]);
});
