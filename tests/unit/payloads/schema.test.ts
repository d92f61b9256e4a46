import { crc32 } from 'node:zlib';
import { beginCell, Cell, Dictionary } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { readCellBySchema } from '../../../src/payloads';
import { says } from '../../support/says';
import { ALICE, at, op, plain, sharedTree } from './cells';

const b = beginCell;
const byte = (value: number) => b().storeUint(value, 8);
const reading = (schema: string, builder) => readCellBySchema(schema, builder.asCell());

describe('a cell that fits its schema', () => {
  const bytes = Dictionary.empty(Dictionary.Keys.Uint(16), Dictionary.Values.Uint(8))
    .set(513, 2)
    .set(1, 9)
    .set(65535, 4);
  const owners = Dictionary.empty(Dictionary.Keys.Address(), Dictionary.Values.Bool()).set(at(ALICE), true);

  it.each([
    [
      'a:uint8 b:int8 c:(## 3) d:# e:(uint 4) f:int1',
      byte(200).storeInt(-5, 8).storeUint(5, 3).storeUint(6, 32).storeUint(7, 4).storeBit(1),
      { a: 200n, b: -5n, c: 5n, d: 6n, e: 7n, f: -1n },
    ],
    [
      'a:int257 b:uint256',
      b()
        .storeInt(-(2n ** 256n), 257)
        .storeUint(2n ** 256n - 1n, 256),
      { a: -(2n ** 256n), b: 2n ** 256n - 1n },
    ],
    ['a:(#<= 4) b:(#< 4)', b().storeUint(4, 3).storeUint(3, 2), { a: 4n, b: 3n }],
    [
      'a:bits8 n:(## 2) b:(bits (n * 2 + 1)) c:(4 * Bit)',
      byte(0xab).storeUint(1, 2).storeUint(5, 3).storeUint(12, 4),
      { a: 'ab', n: 1n, b: 'b_', c: 'c' },
    ],
    [
      'a:Bool b:Coins c:Grams d:(VarUInteger 7) e:(VarInteger 4)',
      b()
        .storeBit(1)
        .storeCoins(10n ** 30n)
        .storeCoins(0)
        .storeVarUint(300, 3)
        .storeVarInt(-2, 2),
      { a: true, b: 10n ** 30n, c: 0n, d: 300n, e: -2n },
    ],
    [
      'a:MsgAddress b:MsgAddressInt c:MsgAddress',
      b().storeAddress(at(ALICE)).storeAddress(at(ALICE)).storeAddress(null),
      { a: ALICE, b: ALICE, c: null },
    ],
    [
      'a:(Maybe uint8) b:(Maybe ^uint8) c:(Either Bool ^uint8)',
      b().storeBit(0).storeMaybeRef(byte(1)).storeMaybeRef(byte(2)),
      { a: null, b: 1n, c: 2n },
    ],
    [
      '^[ a:uint8 ] b:^[ c:uint8 ^[ d:uint8 ] ]',
      b()
        .storeRef(byte(1))
        .storeRef(byte(2).storeRef(byte(3))),
      { a: 1n, b: { c: 2n, d: 3n } },
    ],
    [
      'flags:(## 2) a:flags.0?uint8 b:flags.1?uint8 { flags <= 2 }',
      b().storeUint(2, 2).storeUint(9, 8),
      { flags: 2n, a: null, b: 9n },
    ],
    ['a:(2 * uint8)', byte(1).storeUint(2, 8), { a: { 0: 1n, 1: 2n } }],
    [
      'a:(HashmapE 16 uint8) b:(HashmapE 8 Cell)',
      b().storeDict(bytes).storeBit(0),
      { a: { 1: 9n, 513: 2n, 65535: 4n }, b: {} },
    ],
    ['a:(HashmapE 267 Bool)', b().storeDict(owners), { a: { [ALICE]: true } }],
    [
      'a:^Text b:string',
      b().storeStringRefTail('é'.repeat(200)).storeStringTail('end'),
      { a: 'é'.repeat(200), b: 'end' },
    ],
  ])('shows %s', async (fields, cell, values) => {
    const result = await reading(`_ ${fields} = Root;`, cell);
    expect(result).toMatchObject({ ok: true, typeName: 'Root', opaque: false });
    expect(plain(result.fields)).toEqual(values);
  });

  it('follows constructors, recursion and arguments, and reads the last type', async () => {
    const schema = `
      nil$0 {X:Type} = List X;  // no more; really
      cons$1 {X:Type} head:X tail:^(List X) = List X;
      /* counted */ none$_ = Run 0;
      some$_ {n:#} bit:Bool rest:(Run n) = Run (n + 1);
      no#00 = Vote;
      yes#01 why:(List uint8) run:(Run 1) = Vote;`;
    const result = await reading(schema, byte(1).storeBit(1).storeUint(5, 8).storeRef(b().storeBit(0)).storeBit(1));
    expect(result.typeName).toBe('Vote: yes');
    expect(plain(result.fields)).toEqual({
      why: { $: 'cons', head: 5n, tail: { $: 'nil' } },
      run: { $: 'some', bit: true, rest: { $: 'none' } },
    });
  });

  it('takes a missing tag as the checksum of the declaration, or as none', async () => {
    const checksum = crc32('pay amount:VarUInteger 16 = Pay');
    for (const start of [op(checksum), op(checksum & 0x7fffffff), b()]) {
      const result = await reading('pay amount:(VarUInteger 16) = Pay;', start.storeCoins(3));
      expect(plain(result.fields)).toEqual({ amount: 3n });
    }
  });

  it('shows standard types the usual way even when the schema declares them', async () => {
    const schema = 'addr_none$00 = MsgAddress; unary_zero$0 = Unary ~0; _ to:MsgAddress = Root';
    expect(plain((await reading(schema, b().storeAddress(at(ALICE)))).fields)).toEqual({ to: ALICE });
  });

  it.each(['a:^Cell', '^[ a:Any ]', 'a:^(Maybe Cell)'])('marks data that %s passes over', async (fields) => {
    expect(await reading(`_ ${fields} = Root;`, b().storeRef(byte(255)))).toMatchObject({ ok: true, opaque: true });
  });
});

describe('a cell that does not', () => {
  const leafWithMore = Dictionary.empty(Dictionary.Keys.Uint(8), Dictionary.Values.Uint(9)).set(1, 1).set(2, 2);
  const endless = sharedTree(60, 2, () => b().storeBit(1), b().storeBit(0).endCell());
  const endlessMap = sharedTree(64, 2, () => b().storeUint(0, 2), b().storeUint(0, 2).endCell());

  it.each([
    ['_ a:uint4 = R;', byte(1), /bits left: 4, references left: 0/],
    ['_ a:uint8 = R;', byte(1).storeRef(Cell.EMPTY), /references left: 1/],
    ['_ a:^uint4 = R;', b().storeRef(byte(1)), /bits left: 4/],
    ['_ a:(HashmapE 8 uint8) = R;', b().storeDict(leafWithMore), /bits left: 1/],
    ['_ a:uint8 owed:Coins = R;', byte(1), /ends before the field “owed”/],
    ['r#02 = R;', byte(1), /no constructor of “R”/],
    ['_ a:uint8 { a < 1 } = R;', byte(1), /outside the range/],
    ['_ a:Text = R;', byte(0xff), /UTF-8/],
    ['_ a:MsgAddressInt = R;', b().storeAddress(null), /wrong kind/],
    ['_ a:Missing = R;', byte(1), /“Missing” without declaring/],
    ['_ a:(bits n) = R;', byte(1), /“n” as a number/],
    ['_ next:Loop = Loop;', b(), /levels deep/],
    ['_ a:(999999999 * Unit) = R;', b(), /steps/],
    ['leaf$0 = T; fork$1 l:^T r:^T = T;', endless, /steps/],
    ['_ a:(HashmapE 64 Unit) = R;', b().storeMaybeRef(endlessMap), /steps/],
    ['_ {n:#} a:(G (n * n)) = G n; _ a:(G 2) = R;', b(), /outside the range/],
    ['', b(), /no declaration/],
    ['_ = A;\r\n\r\n_ a:uint8 b: = R;', b(), /line 3 is not valid TL-B/],
    ['r#xyz = R;', b(), /tag “#xyz”/],
    [`_ a:${'('.repeat(50)}b${')'.repeat(50)} = R;`, b(), /nested brackets/],
    ['_ = R;'.repeat(2000), b(), /longer than 8192/],
  ])('is refused with the cause (%#)', async (schema, cell, reason) => {
    const result = await readCellBySchema(schema, cell instanceof Cell ? cell : cell.endCell());
    expect(result).toEqual({ ok: false, reason: says(expect.stringMatching(reason)) });
  });
});
