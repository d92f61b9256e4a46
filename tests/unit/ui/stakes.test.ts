import { expect, it } from 'vitest';
import { verbatim } from '../../../src/i18n';
import type { BottomLineView } from '../../../src/review';
import { stakesOf } from '../../../src/ui/approval/stakes';

const entry = (master: string, value: bigint, worth?: number) => ({
  asset: { kind: 'fungible' as const, master, amount: { value, decimals: 0 } },
  worth,
  approximate: false,
  trivial: false,
  alternatives: [],
});

const RIGHT = { address: 'collection', what: verbatim('Royalties'), to: { address: 'friend' } };
const LINE: BottomLineView = {
  gives: [entry('a', 1000n), entry('b', 5n)],
  control: [RIGHT],
  guaranteed: [entry('c', 300n)],
  expected: [entry('c', 320n), entry('d', 1n)],
  mayGiveMore: false,
  paysAtMost: false,
  change: 0n,
  plain: false,
};

it('the stakes of a tick stay when prices arrive and reorder the entries', () => {
  const gives = [entry('b', 5n, 90), { ...entry('a', 1000n, 0.01), trivial: true }];
  const expected = [entry('d', 1n, 7), entry('c', 320n, 3)];
  expect(stakesOf({ ...LINE, gives, expected, currency: 'USD' })).toBe(stakesOf(LINE));
});

it.each<[string, Partial<BottomLineView>]>([
  ['what is given', { gives: [entry('a', 2000n), entry('b', 5n)] }],
  ['who gets a right', { control: [{ ...RIGHT, to: { address: 'stranger' } }] }],
  ['the guarantee', { guaranteed: [] }],
  ['a route’s other end', { guaranteed: [{ ...entry('c', 300n), alternatives: [entry('d', 1n)] }] }],
  ['the forecast', { expected: [entry('c', 320n)] }],
])('the stakes of a tick change with %s', (_, change) => {
  expect(stakesOf({ ...LINE, ...change })).not.toBe(stakesOf(LINE));
});
