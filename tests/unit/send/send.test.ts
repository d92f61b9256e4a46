import { beginCell } from '@ton/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { requestLink } from '../../../src/history';
import { verbatim } from '../../../src/i18n';
import { decodePayload } from '../../../src/payloads';
import { nftAbilities, quantityText } from '../../../src/portfolio';
import { buildSend, checkDraft, destinationOf, emptyDraft, readPayment, withLink } from '../../../src/send';
import { friendlyAddress, parseTransferLink, toBoc, toCell, ZERO_ADDRESS } from '../../../src/ton';
import { said } from '../../support/says';
import { account, FRIEND, holding, ME, raw, token } from '../portfolio/support';
import { seeded } from '../support/seeded';

const UQ = friendlyAddress(FRIEND, 'mainnet');
const EQ = friendlyAddress(FRIEND, 'mainnet', true);
const CELL = toBoc(beginCell().storeUint(0xabcdef12, 32).endCell());
const COINS = 5_000_000_000n;
const JETTON = { kind: 'jetton', master: raw('aa') };
const typed = (text) => ({ type: 'typed', text });
const draft = (changes = {}) => ({ ...emptyDraft({ kind: 'coin' }), recipient: UQ, quantity: typed('1'), ...changes });
const linked = (query, to = UQ) =>
  withLink(emptyDraft({ kind: 'coin' }), parseTransferLink(`ton://transfer/${to}?${query}`, 0));

const fundsOf = (held, jetton = {}) => ({
  coins: COINS,
  holdings: [held],
  jetton: { ...held.token, wallet: held.wallet, ...jetton },
});

async function messageOf(filled, held = holding(), proof = {}) {
  const checked = checkDraft(filled, fundsOf(held));
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems));
  const to = await destinationOf(checked.recipient, 'mainnet', async () => FRIEND);
  return buildSend(account, { ...checked.send, to }, { mintlessProof: async () => proof });
}
const bodyOf = (message) => decodePayload(toCell(message.body));
const problemsOf = (filled) => checkDraft(filled, fundsOf(holding())).problems;

describe('coins', () => {
  test.each([
    ['a non-bounceable address', draft(), false],
    ['a bounceable address', draft({ recipient: EQ }), 'if-active'],
    ['a raw address', draft({ recipient: FRIEND }), 'if-active'],
    ['a name', draft({ recipient: 'alice.ton' }), 'if-active'],
    ['a contract call', linked(`amount=1&bin=${encodeURIComponent(CELL)}`, EQ), true],
  ])('bounce for %s', async (_, filled, bounce) => {
    expect((await messageOf(filled)).bounce).toBe(bounce);
  });

  test('Max sends the whole balance', async () => {
    expect(await messageOf(draft({ quantity: { type: 'max' } }))).toMatchObject({ amount: COINS, wholeBalance: true });
    expect((await messageOf(draft())).wholeBalance).toBeUndefined();
  });

  test('a name goes along with its address', async () => {
    expect(await messageOf(draft({ recipient: '@Alice' }))).toMatchObject({
      to: FRIEND,
      givenAddress: UQ,
      recipientName: 'alice.t.me',
    });
  });

  test('a pasted memo loses what came with it, and a link’s comment stays exact', async () => {
    expect(bodyOf(await messageOf(draft({ comment: '\u200b 00123\n' }))).text).toBe('00123');
    expect(bodyOf(await messageOf(linked('amount=1&text=%20a%20'))).text).toBe(' a ');
    expect((await messageOf(draft({ comment: '  ' }))).body).toBeUndefined();
  });
});

describe('an encrypted comment', () => {
  test.each([
    [draft({ comment: ' ' }), /Write the comment/],
    [draft({ comment: 'я'.repeat(481) }), /962 bytes, and the limit is 960/],
    [linked('amount=1&text=700123'), /asked for this comment/],
  ])('is refused with the reason (%#)', (filled, cause) => {
    expect(said(problemsOf({ ...filled, encrypted: true }).comment)).toMatch(cause);
  });

  test('stays private when a link fills in the rest', () => {
    const filled = withLink(
      draft({ comment: 'secret', encrypted: true }),
      parseTransferLink(`ton://transfer/${EQ}?amount=5`, 0),
    );
    expect(filled).toMatchObject({ comment: 'secret', encrypted: true });
  });
});

describe('tokens', () => {
  test('a jetton goes through the sender’s jetton wallet', async () => {
    const message = await messageOf(draft({ asset: JETTON, quantity: typed('2,5'), comment: 'привет' }));
    expect(message).toMatchObject({ to: raw('bb'), bounce: true, givenRecipient: UQ });
    expect(bodyOf(message)).toMatchObject({
      kind: 'jetton-transfer',
      amount: 2_500_000n,
      recipient: FRIEND,
      refundTo: ME,
      forward: { text: 'привет' },
    });
  });

  test('a scaled amount is typed as shown, and a link’s is in chain units', async () => {
    const scaled = holding({ token: token({ scale: { numerator: 4n, denominator: 1n } }) });
    expect(bodyOf(await messageOf(draft({ asset: JETTON, quantity: typed('2') }), scaled)).amount).toBe(500_000n);
    expect(bodyOf(await messageOf(linked(`jetton=${raw('aa')}&amount=7`), scaled)).amount).toBe(7n);
  });

  test('Max, and the balance typed as it is shown, are exact under any scale', () => {
    const factor = fc.bigInt(1n, 10n ** 4n);
    fc.assert(
      fc.property(fc.bigInt(10n ** 4n, 10n ** 24n), factor, factor, (balance, numerator, denominator) => {
        const held = holding({ balance, token: token({ scale: { numerator, denominator } }) });
        for (const quantity of [{ type: 'max' }, typed(quantityText({ type: 'max' }, held.token, balance))]) {
          expect(checkDraft(draft({ asset: JETTON, quantity }), fundsOf(held)).send.parcel.amount).toBe(balance);
        }
      }),
      seeded(200),
    );
  });

  test('the chain’s decimals, scale and jetton wallet decide, whatever the indexer says', () => {
    const indexed = holding({ token: token({ decimals: 9, scale: { numerator: 5n, denominator: 1n } }) });
    const parcelWith = (jetton) =>
      checkDraft(draft({ asset: JETTON, quantity: typed('0.1') }), fundsOf(indexed, jetton)).send.parcel;
    expect(parcelWith({ decimals: 3, scale: undefined }).amount).toBe(100n);
    expect(parcelWith({ decimals: 3, scale: { numerator: 2n, denominator: 1n } }).amount).toBe(50n);
    expect(parcelWith({ wallet: raw('dd') }).holding.wallet).toBe(raw('dd'));
  });

  test('without the chain’s decimals only Max is sent', () => {
    const check = (quantity, jetton) => checkDraft(draft({ asset: JETTON, quantity }), fundsOf(holding(), jetton));
    for (const quantity of [typed('1'), { type: 'exact', amount: 1n }])
      expect(said(check(quantity, { decimals: undefined }).problems.amount)).toMatch(/decimals could not be read/);
    expect(check(typed('1'), { master: raw('ee') }).ok).toBe(false);
    expect(check({ type: 'max' }, { decimals: undefined }).send.parcel.amount).toBe(100_000_000n);
  });

  test('a mintless jetton carries its proof and deploys its wallet', async () => {
    const message = await messageOf(draft({ asset: JETTON }), holding({ mintless: true }), {
      customPayload: CELL,
      stateInit: CELL,
    });
    expect(message).toMatchObject({ stateInit: CELL, amount: 100_000_000n });
    expect(toCell(message.body).refs[0].equals(toCell(CELL))).toBe(true);
  });

  test('an NFT needs no amount', async () => {
    const message = await messageOf(draft({ asset: { kind: 'nft', address: raw('cc') }, quantity: typed('') }));
    expect([message.to, bodyOf(message).kind, bodyOf(message).recipient]).toEqual([raw('cc'), 'nft-transfer', FRIEND]);
  });
});

describe('problems', () => {
  test.each([
    [draft({ quantity: typed('0') }), 'amount', /above zero/],
    [draft({ quantity: typed('6') }), 'amount', /only 5 GRAM/],
    [draft({ quantity: typed('5') }), 'amount', /Press Max/],
    [draft({ comment: 'я'.repeat(2049) }), 'comment', /4098 bytes/],
    [linked(`jetton=${raw('ee')}&amount=1`), 'amount', /none of this token/],
    [draft({ recipient: `ton://transfer/${UQ}?amount=1&amount=2` }), 'recipient', /amount/],
    [draft({ recipient: `${UQ}:700123` }), 'recipient', /700123/],
    [{ ...linked(`amount=1&bin=${encodeURIComponent(CELL)}`), comment: '700123' }, 'comment', /no room/],
  ])('each names its field and cause (%#)', (filled, field, cause) => {
    expect(Object.keys(problemsOf(filled))).toEqual([field]);
    expect(said(problemsOf(filled)[field])).toMatch(cause);
  });

  test('all are reported at once', () => {
    expect(Object.keys(problemsOf(emptyDraft({ kind: 'coin' })))).toEqual(['recipient', 'amount']);
  });
});

describe('links', () => {
  test('an amount without a token is coins, whatever the form held', () => {
    const before = draft({ asset: JETTON, comment: 'old' });
    expect(withLink(before, parseTransferLink(`ton://transfer/${EQ}?amount=5`, 0))).toMatchObject({
      asset: { kind: 'coin' },
      comment: 'old',
    });
    expect(withLink(linked('text=theirs'), parseTransferLink(`ton://transfer/${EQ}`, 0)).comment).toBe('');
    expect(withLink(before, parseTransferLink(`ton://transfer/${EQ}`, 0))).toMatchObject({ ...before, recipient: EQ });
  });

  test('a deadline is judged by the clock given', async () => {
    const link = `ton://transfer/${UQ}?exp=1000`;
    expect((await readPayment(link, async () => 999)).expiresAt).toBe(1000);
    await expect(readPayment(link, async () => 1000)).rejects.toMatchObject({ code: 'link-expired' });
  });

  test('a request reads back as what was asked', () => {
    expect(requestLink(UQ)).toBe(`ton://transfer/${UQ}`);
    expect(parseTransferLink(requestLink(UQ, 5n, EQ), 0)).toMatchObject({
      amount: 5n,
      jetton: FRIEND,
      recipient: { raw: FRIEND },
    });
  });
});

describe('what can be done with an NFT', () => {
  const reason = verbatim('no');
  const abilities = (accepts) =>
    nftAbilities(account, raw('cc'), async (message) =>
      accepts(bodyOf(message)) ? { state: 'succeeds', attached: 7n } : { state: 'fails', reason },
    );

  test('an ordinary item is burnt by a transfer to the zero address', async () => {
    const found = await abilities(({ kind }) => kind === 'nft-transfer');
    expect([found.refusal, bodyOf(found.burn).recipient]).toEqual([undefined, ZERO_ADDRESS]);
    expect(found.burn.amount).toBe(7n);
  });

  test('an SBT can only be destroyed', async () => {
    const found = await abilities(({ kind }) => kind === 'sbt-destroy');
    expect([found.refusal, found.soulbound, bodyOf(found.burn).kind]).toEqual([reason, true, 'sbt-destroy']);
  });

  test('an item may refuse only the burn, or everything', async () => {
    expect(await abilities(({ recipient }) => recipient === ME)).toEqual({ known: true, soulbound: false });
    expect(await abilities(() => false)).toEqual({ known: true, soulbound: false, refusal: reason });
  });

  test('a run that could not be made decides nothing', async () => {
    expect(await nftAbilities(account, raw('cc'), async () => ({ state: 'unavailable', reason }))).toMatchObject({
      known: false,
      reason,
    });
  });
});
