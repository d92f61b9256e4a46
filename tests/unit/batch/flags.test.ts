import { Address } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { COIN_ID, isPayable, payeeOf, repeatsOfLast, totalsOf } from '../../../src/batch';
import { withPayees } from '../../../src/batch/progress';
import { USDT } from '../../../src/ton';
import { checkList, holding, payee, type Setting, written } from '../../support/payment-lists';
import { said } from '../../support/says';

const [A, B, C] = ['a', 'b', 'c'].map(written);
const raw = (seed: string) => payee(seed).toRawString();
/** Its raw form starts and ends as A's does. */
const TWIN = Address.parse(`${raw('a').slice(0, 10)}${'7'.repeat(48)}${raw('a').slice(-8)}`).toString();

const flagged = (text: string, setting?: Setting) =>
  checkList(text, setting).flags.map((flags) => flags.map(({ id, level }) => `${id} ${level}`).join());

/** A batch of that text, whose rows were signed and ended so. */
function signed(text: string, states: string[], setting?: Setting) {
  const rows = checkList(text, setting).payments.filter(isPayable);
  return {
    id: text,
    payees: Object.fromEntries(rows.map((row) => [row.sum.key, payeeOf(row)])),
    parts: [{ id: 'part', at: 1, rows: states.map((state, at) => ({ key: rows[at].sum.key, state })) }],
  };
}

it('flags nothing in an ordinary list', () => expect(flagged(`${A},1\n${B},2\n${C},1`)).toEqual(['', '', '']));

it('flags a duplicate however it is written, and a second payment to one address', () => {
  const { flags } = checkList(`${A},1\n${raw('a')},1.0\n${A},2`);
  expect(flags.map((each) => said(each[0]?.text))).toEqual([
    undefined,
    'The same payment as on line 1. Both will be paid.',
    'Line 1 pays this address too.',
  ]);
});

describe('a look-alike', () => {
  it('of a contact or a past recipient is a danger, and the original is not', () => {
    const text = `${A},1\n${TWIN},1`;
    expect(flagged(text, { people: [{ name: 'Ann', address: raw('a') }] })).toEqual(['', 'lookalike danger']);
    expect(flagged(text, { recipients: [raw('a')] })).toEqual(['', 'lookalike danger']);
  });
  it('within the list marks both', () => {
    expect(flagged(`${A},1\n${B},1\n${TWIN},1`)).toEqual(['lookalike danger', '', 'lookalike danger']);
  });
});

it('flags a memo that tonapi or a contact asks for', () => {
  const labels = new Map([[raw('a'), { scam: false, memoRequired: true }]]);
  const people = [{ name: 'Exchange', address: raw('b'), memo: '700123' }];
  const first = (text: string) => flagged(text, { labels, people })[0];
  expect([`${A},1`, `${B},1`, `${B},1,700124`].map(first)).toEqual(Array(3).fill('memo danger'));
  expect([`${A},1,700123`, `${B},1,700123`, 'Exchange,1'].map(first)).toEqual(['', '', '']);
});

describe('since a saved list was last paid', () => {
  function after(paid: string, setting?: Setting): Setting {
    const list = withPayees(
      { name: 'Team' },
      signed(
        paid,
        paid
          .split('\n')
          .filter((line) => /,\d/.test(line))
          .map(() => 'paid'),
        setting,
      ),
    );
    return { lists: [list], listName: 'Team' };
  }

  it('a named payee’s new address is a danger, beside the old one', () => {
    const past = after(`name,wallet,amount\nAnn,${A},1\nBo,${B},2`);
    const { flags } = checkList(`name,wallet,amount\nBo,${B},3\nANN,${C},1`, past);
    expect(flags).toMatchObject([[], [{ id: 'changed', level: 'danger', other: A }]]);
    expect(flagged(`name,wallet,amount\nAnn,${C},1`, { lists: past.lists })).toEqual(['changed danger']);
  });

  it('so is a name or a contact that points elsewhere', () => {
    const past = after('ann.ton,1\nBo,1', {
      names: { 'ann.ton': raw('a') },
      people: [{ name: 'Bo', address: raw('b') }],
    });
    const now = { names: { 'ann.ton': raw('c') }, people: [{ name: 'Bo', address: raw('d') }] };
    expect(flagged('ann.ton,1\nBo,1', { ...past, ...now })).toEqual(['changed danger', 'changed danger']);
  });

  it('without names, an address in the place of another is a danger, and one more is a warning', () => {
    const past = after(`${A},1\n${B},2`);
    expect(flagged(`${A},1\n${C},2`, past)).toEqual(['', 'changed danger']);
    expect(flagged(`${A},1\n${B},2\n${C},2`, past)).toEqual(['', '', 'changed warning']);
  });

  it('the rest of a list that is half paid is not new', () => {
    const batch = signed(`${A},1\n${B},2`, ['paid']);
    expect(
      flagged(`${A},1\n${B},2`, { batch, lists: [withPayees({ name: 'Team' }, batch)], listName: 'Team' }),
    ).toEqual(['', '']);
  });

  it('a payee who was not reached keeps the address of the time before', () => {
    const [list] = after(`Ann,${A},1\nBo,${B},2`).lists;
    const next = `Ann,${A},1\nBo,${C},2`;
    expect(flagged(next, { lists: [withPayees(list, signed(next, ['paid']))], listName: 'Team' })).toEqual([
      '',
      'changed danger',
    ]);
  });
});

describe('rows that were signed', () => {
  const text = `${A},1\n${A},1\n${B},2\n${C},3`;
  const states = (list: string, setting: Setting) => checkList(list, setting).payments.map(({ held }) => held?.state);

  it('are found again in any order and spelling, each once', () => {
    const batch = signed(text, ['paid', 'unpaid', 'pending', 'unknown']);
    expect(states(`Amount;To\n3,00;${C}\n2;${raw('b')}\n1;${A}\n1;${A}`, { batch })).toEqual([
      'unknown',
      'pending',
      'paid',
      undefined,
    ]);
  });

  it('stay paid, and show where they went, when their name points elsewhere', () => {
    const batch = signed('ann.ton,1', ['paid'], { names: { 'ann.ton': raw('a') } });
    const [payment] = checkList('ann.ton,1', { batch, names: { 'ann.ton': raw('b') } }).payments;
    expect(payment).toMatchObject({ held: { state: 'paid' }, to: { address: raw('a') } });
  });

  it('make a danger of their own mended copy', () => {
    expect(flagged(`${B},2.5\n${C},3`, { batch: signed(`${B},2\n${C},3`, ['paid']) })).toEqual(['mended danger', '']);
  });

  it('in the last list are counted, and are each a danger if that was left unfinished', () => {
    const list = `${B},2\n${C},3`;
    const earlier = [signed(list, ['paid', 'paid'])];
    expect(flagged(list, { earlier })).toEqual(['', '']);
    expect(repeatsOfLast(checkList(`${list}\n${A},1`).payments, earlier)).toEqual({ count: 2, at: 1 });
    expect(flagged(list, { earlier: [signed(list, ['paid'])] })).toEqual(['resumed danger', '']);
  });
});

it('totals what is left of each asset, and says what the account lacks', () => {
  const text = `${A},1.5,,GRAM\n${B},2,,GRAM\n${A},7,,USDT\n${B},0.25,,USDT\n${C},1,,GRAM`;
  const { payments } = checkList(text, { batch: signed(text, ['paid']) });
  const totals = (coins: bigint, tokens: bigint, perPart = 255) =>
    totalsOf(payments, { coins, holdings: [holding('USD₮', USDT.master, {}, tokens)], perPart });
  expect(totals(10n ** 10n, 7_250_000n)).toMatchObject([
    { asset: COIN_ID, amount: 3_000_000_000n, count: 2, problem: undefined },
    { asset: USDT.master, amount: 7_250_000n, count: 2, problem: undefined },
  ]);
  expect(totals(2n * 10n ** 9n, 7_000_000n).map(({ problem }) => said(problem))).toEqual([
    'You have only 2 GRAM.',
    'You have only 7 USD₮.',
  ]);
  const gas = (perPart: number) =>
    totalsOf(payments.slice(2, 4), { coins: 70_000_000n, holdings: [holding('USD₮', USDT.master)], perPart })[0]
      .problem;
  expect([said(gas(4)), gas(1)]).toEqual([expect.stringContaining('needs 0.1 GRAM'), undefined]);
});
