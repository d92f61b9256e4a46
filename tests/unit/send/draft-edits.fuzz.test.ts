import { beginCell, storeStateInit } from '@ton/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkDraft, type Draft, editDraft, emptyDraft, keptOf, recalled, subjectOf } from '../../../src/send';
import { decode, encode } from '../../../src/storage';
import { friendlyAddress, toBoc } from '../../../src/ton';
import { raw } from '../portfolio/support';
import { seeded } from '../support/seeded';

const [A, B] = ['a1', 'b2'].map((byte) => friendlyAddress(raw(byte), 'mainnet'));
const PEOPLE = [[A, raw('a1')], [B], ['alice.t.me', '@alice'], ['alice1.t.me', '@alice1']];
const OWN_TOKEN = { kind: 'jetton', master: raw('ee') } as const;

/** Each recipient's terms are its own, so a field shows whose it is. */
const termsOf = (who: number) => ({
  memo: `70${who}`,
  amount: BigInt(1000 + who),
  master: raw(`c${who}`),
  body: toBoc(beginCell().storeUint(who, 32).endCell()),
  init: toBoc(
    beginCell()
      .store(storeStateInit({ code: beginCell().storeUint(who, 8).endCell() }))
      .endCell(),
  ),
  deadline: 2_000_000_000 + who,
});
const TERMS = PEOPLE.map((_, who) => termsOf(who));

function textsOf(who: number): string[] {
  const [to, other = to] = PEOPLE[who];
  const { memo, amount, master, body, init, deadline } = TERMS[who];
  const link = `ton://transfer/${to}`;
  return [
    to,
    other,
    link,
    `${to} memo ${memo}`,
    `Memo: ${memo} Address: ${to}`,
    `${link}?amount=${amount}`,
    `${link}?jetton=${master}&amount=${amount}&text=${memo}`,
    `${link}?nft=${master}`,
    `${link}?bin=${encodeURIComponent(body)}&init=${encodeURIComponent(init)}`,
    `${link}?exp=${deadline}&text=${memo}`,
  ];
}

const paste = (draft: Draft, text: string): Draft =>
  editDraft(editDraft(draft, { type: 'recipient', text }), {
    type: 'link-in-time',
    text: /exp=/.test(text) ? text : '?',
  });
const leave = (draft: Draft): Draft => editDraft(draft, { type: 'leave-recipient' });
const write = (draft: Draft, text: string): Draft => editDraft(draft, { type: 'comment', text });
const reopen = (draft: Draft): Draft =>
  recalled(decode(encode(keptOf(draft))) as Draft) ?? emptyDraft({ kind: 'coin' });

/** Over a selection of the whole field. */
function type(draft: Draft, text: string): Draft {
  return [...text].reduce((last, _, at) => editDraft(last, { type: 'recipient', text: text.slice(0, at + 1) }), draft);
}

function erase(draft: Draft): Draft {
  return draft.recipient ? erase(editDraft(draft, { type: 'recipient', text: draft.recipient.slice(0, -1) })) : draft;
}

function slip(draft: Draft): Draft {
  const slipped = editDraft(draft, { type: 'recipient', text: draft.recipient.slice(0, -1) });
  return editDraft(slipped, { type: 'recipient', text: draft.recipient });
}

const who = fc.nat(PEOPLE.length - 1);
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ act: fc.constant('paste'), who, text: fc.nat(9) }) },
  { weight: 2, arbitrary: fc.record({ act: fc.constantFrom('type', 'retype'), who, text: fc.nat(3) }) },
  {
    weight: 8,
    arbitrary: fc.record({
      act: fc.constantFrom('write', 'write', 'amount', 'asset', 'encrypt', 'clear', 'slip', 'reopen', 'put-back'),
    }),
  },
);
const shown = ({ asset, recipient, quantity, comment, link }: Draft) =>
  encode([asset, recipient, quantity, comment, link?.body, link?.stateInit, link?.expiresAt]);

test('nothing meant for one recipient is ever in the form beside another, and nothing leaves unannounced', () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 4, maxLength: 16 }), (steps) => {
      let draft = emptyDraft({ kind: 'coin' });
      let current: number | undefined;
      // The user's own comments, and whom each is for: the recipient on screen, or else the next one.
      const meantFor = new Map<string, number | undefined>();
      for (const [index, { act, who, text }] of steps.entries()) {
        const before = draft;
        if (who !== undefined) {
          const written = textsOf(who)[text];
          draft =
            act === 'paste' ? paste(draft, written) : leave(type(act === 'retype' ? erase(draft) : draft, written));
          current = who;
          if (meantFor.has(before.comment)) meantFor.set(before.comment, meantFor.get(before.comment) ?? who);
        } else if (act === 'write') {
          draft = write(draft, `own ${index}`);
          meantFor.set(draft.comment, current);
        } else if (act === 'put-back') {
          draft = editDraft(draft, { type: 'put-comment-back' });
          if (before.aside) meantFor.set(draft.comment, current);
        } else if (act === 'amount')
          draft = editDraft(draft, { type: 'quantity', quantity: { type: 'typed', text: '3' } });
        else if (act === 'asset') draft = editDraft(draft, { type: 'asset', asset: OWN_TOKEN });
        else if (act === 'encrypt') draft = editDraft(draft, { type: 'encrypt', encrypted: !draft.encrypted });
        else if (act === 'clear') draft = paste(draft, '');
        else if (act === 'reopen') draft = reopen(draft);
        else draft = slip(draft);
        if (draft.recipient === '') current = undefined;

        const theirs = current === undefined ? undefined : TERMS[current];
        const { asset, quantity, comment, link } = draft;
        if (meantFor.has(comment)) expect(meantFor.get(comment)).toBe(current);
        else expect(['', theirs?.memo]).toContain(comment);
        expect([undefined, OWN_TOKEN.master, theirs?.master]).toContain(asset.master ?? asset.address);
        expect([undefined, theirs?.amount]).toContain(quantity.amount);
        expect([undefined, theirs?.body]).toContain(link?.body);
        expect([undefined, theirs?.init]).toContain(link?.stateInit);
        expect([undefined, theirs?.deadline]).toContain(link?.expiresAt);

        if (who !== undefined || act === 'clear') {
          if (meantFor.has(before.comment) && comment !== before.comment)
            expect(draft.aside?.text).toBe(before.comment);
          if (before.comment !== '' && comment === '' && (text ?? 0) < 3)
            expect(draft.removed ?? draft.aside).toBeDefined();
          // A figure that the user typed is never left standing under another asset.
          if (quantity.text === '3') expect(asset).toEqual(before.asset);
        }
        if (who !== undefined && [3, 4, 6, 9].includes(text)) expect(comment).toBe(theirs.memo);
        if (act === 'slip') expect(shown(draft)).toBe(shown(before));
        if (shown(draft) !== shown(before)) expect(subjectOf(draft)).not.toBe(subjectOf(before));
        if (draft.encrypted && meantFor.has(comment)) expect(encode(keptOf(draft))).not.toContain(`"${comment}"`);
      }
    }),
    seeded(200),
  );
});

describe('the send form', () => {
  const blank = emptyDraft({ kind: 'coin' });
  const sendOf = (draft: Draft) => checkDraft(draft, { coins: 10n ** 10n, holdings: [] }).send;

  test.each([
    ['typed', (draft) => type(draft, B)],
    ['retyped', (draft) => type(erase(draft), B)],
    ['chosen', (draft) => paste(draft, B)],
    ['pasted after the popup was reopened', (draft) => paste(reopen(draft), B)],
  ])('gives one recipient’s memo and amount to no other that is %s', (_, change) => {
    const changed = change(paste(blank, `${A} memo 700123 amount: 5 GRAM`));
    expect(changed).toMatchObject({ recipient: B, comment: '', quantity: { text: '' }, removed: {} });
  });

  test('keeps a comment that was written first while a name is typed', () => {
    expect(leave(type(write(blank, 'rent'), '@alice12'))).toMatchObject({ comment: 'rent' });
  });

  test('keeps a comment while a key mends an address, and sets it aside when the address is replaced', () => {
    const mistyped = write(paste(blank, `${A}x`), '700123');
    expect(editDraft(mistyped, { type: 'recipient', text: A }).comment).toBe('700123');
    expect(paste(mistyped, B)).toMatchObject({ comment: '', aside: { text: '700123' } });
  });

  test('puts a private comment back as private, and does not keep it meanwhile', () => {
    const secret = editDraft(write(paste(blank, A), 'secret'), { type: 'encrypt', encrypted: true });
    const moved = editDraft(paste(secret, B), { type: 'encrypt', encrypted: false });
    expect(encode(keptOf(moved))).not.toContain('secret');
    expect(editDraft(moved, { type: 'put-comment-back' })).toMatchObject({ comment: 'secret', encrypted: true });
  });

  test('sends a comment without the formatting marks that were pasted with it', () => {
    const filled = paste(blank, `ton://transfer/${A}?amount=1`);
    expect(sendOf(write(filled, '\u202a700\u2060123\u202c')).comment).toBe('700123');
    expect(sendOf(write(filled, 'می\u200cشود ❤️‍🔥')).comment).toBe('می\u200cشود ❤️‍🔥');
  });
});
