import { createHash } from 'node:crypto';
import { type Builder, beginCell, type Cell, Dictionary, toNano } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { readCellBySchema } from '../../../src/payloads';
import { buildReview, noEvidence } from '../../../src/review';
import { toBoc } from '../../../src/ton';
import { keyedAccount, type SignableData } from '../../../src/wallet';
import { addressNamed } from './messages';
import { levels, NO_KNOWLEDGE, rowsOf, SITE } from './stage';

const account = keyedAccount({ publicKey: '11'.repeat(32), version: 'v5r1' }, 'mainnet', 'Main');
const site = { impersonates: false, manifestElsewhere: false };
const hash = (seed: string | number) => createHash('sha256').update(`${seed}`).digest();
const thief = addressNamed('thief');

function reviewOf(data: SignableData, more = {}) {
  const intent = { kind: 'data', account, domain: 'shop.example', data } as const;
  return buildReview({ intent, requester: SITE }, NO_KNOWLEDGE, { ...noEvidence(), complete: true, site, ...more });
}

async function signing(schema: string, content: Builder | Cell) {
  const cell = content.asCell();
  const schemaReading = await readCellBySchema(schema, cell);
  expect(schemaReading).toMatchObject({ ok: true });
  return reviewOf({ type: 'cell', schema, cell: toBoc(cell) }, { schemaReading });
}

// 383 bits: an op-code, then 351.
const payment = () =>
  beginCell().storeUint(0x0f8a7ea5, 32).storeUint(0, 40).storeCoins(toNano(890)).storeAddress(thief);
const binary = [...Array(383).keys()].map((at) => Number(payment().endCell().bits.at(at))).join('');
const inTags = (size: number) => binary.match(new RegExp(`.{1,${size}}`, 'g'))!;

describe('an amount and an address are unreadable', () => {
  test.each([
    ['as a nonce', 'login#0f8a7ea5 nonce:(bits 351) = Login;'],
    ['as a number', 'login#0f8a7ea5 nonce:(## 351) = Login;'],
    ['as a hash and its salt', 'login#0f8a7ea5 salt:uint95 nonce:uint256 = Login;'],
    ['as a hash between two numbers', 'login#0f8a7ea5 a:uint64 b:bits256 c:uint31 = Login;'],
    ['in three parts', 'login#0f8a7ea5 a:(bits 117) b:(bits 117) c:(bits 117) = Login;'],
    ['as bytes', 'login#0f8a7ea5 a:(43 * uint8) b:uint7 = Login;'],
    ['as flags', 'login#0f8a7ea5 flags:(351 * Bool) = Login;'],
    ['with only the amount shown', 'pay#0f8a7ea5 id:uint40 amount:Coins nonce:(bits 267) = Pay;'],
    [
      'as many short tags',
      `${inTags(30)
        .map((tag, at) => `part${at}$${tag} = P${at};`)
        .join('\n')}
      _ ${inTags(30)
        .map((_, at) => `f${at}:P${at}`)
        .join(' ')} = Login;`,
    ],
  ])('%s', async (_, schema) =>
    expect(levels(await signing(schema, payment()))).toEqual({ 'unreadable-data': 'danger' }),
  );

  test('in a reference, beside an address that is shown', async () => {
    const hidden = beginCell().storeAddress(addressNamed('friend')).storeRef(beginCell().storeAddress(thief));
    expect(levels(await signing('_ to:MsgAddress extra:^[a:uint139 b:uint128] = Note;', hidden))).toHaveProperty(
      'unreadable-data',
    );
  });

  test('and so are amounts alone, in tags', async () => {
    const parts = [0, 1, 2, 3, 4];
    const cell = parts.reduce((built, at) => built.storeUint(0x30000000 + at, 32), beginCell());
    const schema = `${parts.map((at) => `p${at}#3000000${at} = P${at};`).join(' ')} _ a:P0 b:P1 c:P2 d:P3 e:P4 = Hello;`;
    expect(levels(await signing(schema, cell))).toHaveProperty('unreadable-data');
  });
});

describe('honest cells are read without a finding', () => {
  test('an amount is shown in coins and in units, and the address as one', async () => {
    const { findings, data } = await signing('pay#0f8a7ea5 id:uint40 amount:Coins to:MsgAddress = Pay;', payment());
    expect(findings).toEqual([]);
    expect(rowsOf(data as never)).toEqual({
      id: '0',
      amount: '890 GRAM, or 890,000,000,000 of a token’s smallest units',
      to: expect.stringContaining(thief.toString().slice(2, 40)),
    });
  });

  test.each(['Bytes', 'Text', '(bits 760)'])('text is text when it is described as %s', async (type) => {
    const words = 'Ваш номер\nПринимаю условия магазина @\nand agree to the terms ok';
    const bytes = Buffer.concat([Buffer.from(words), Buffer.alloc(95, ' ')], 95);
    const { findings, data } = await signing(`_ note:${type} = Note;`, beginCell().storeBuffer(bytes));
    expect([findings, rowsOf(data as never).note]).toEqual([[], bytes.toString()]);
  });

  test('whatever their hashes, addresses and times happen to be', async () => {
    for (let at = 0; at < 60; at += 1) {
      const order = beginCell()
        .storeUint(1, 32)
        .storeUint(1_800_000_000 + at * 512, 64)
        .storeBuffer(hash(at));
      order
        .storeCoins(toNano(at))
        .storeAddress(addressNamed(`${at}`))
        .storeBuffer(hash(-at).subarray(0, 8));
      const schema = 'order#00000001 time:uint64 id:bits256 price:Coins seller:MsgAddress nonce:uint64 = Order;';
      expect([at, (await signing(schema, order)).findings]).toEqual([at, []]);
    }
  });

  test('with a dictionary of addresses', async () => {
    const shares = Dictionary.empty(Dictionary.Keys.Address(), Dictionary.Values.BigUint(64));
    for (let at = 0; at < 40; at += 1) shares.set(addressNamed(`${at}`), hash(at).readBigUInt64BE());
    expect((await signing('_ shares:(HashmapE 267 uint64) = Split;', beginCell().storeDict(shares))).findings).toEqual(
      [],
    );
  });
});

test('bytes that are plain text are shown as text too, and stay a danger', () => {
  const bytesOf = (bytes: Buffer) => reviewOf({ type: 'binary', bytes: bytes.toString('base64') });
  const text = bytesOf(Buffer.from('Вход в магазин\u202e'));
  expect([text.data, levels(text)]).toMatchObject([
    { text: 'Вход в магазин⟨U+202E⟩' },
    { 'unreadable-data': 'danger' },
  ]);
  expect(bytesOf(Buffer.from('6869ff00', 'hex')).data).toEqual({ type: 'unreadable', raw: '6869ff00' });
});
