import { type Builder, beginCell, Dictionary } from '@ton/core';
import { expect, it } from 'vitest';
import { decodePayload, payloadsWithin } from '../../src/payloads';
import { at, BOB } from '../unit/payloads/cells';
import { data } from './data';

const { opcodes, types } = data('opcodes.json');
const CARRIERS = { internal: undefined, jetton_payload: 'jetton', nft_payload: 'nft' };

/** `(Maybe ^X)` gives `['Maybe', '^X']`. */
function wordsOf(type: string): string[] {
  return type.slice(1, -1).match(/\^?\((?:[^()]|\([^()]*\))*\)|\S+/g);
}

const credit = beginCell().storeUint(0x178d4519, 32).storeUint(0, 64).storeCoins(5).storeUint(0, 9).endCell();

/** Writes a value of a type as the table spells it, with optional parts present while `depth` lasts. */
function write(builder: Builder, type: string, depth: number): Builder {
  const inner = (of: string) => write(beginCell(), of, depth - 1);
  const [, kind, size] = /^(u?int|bits)(\d+)$/.exec(type) ?? [];
  if (kind) return builder.storeUint(1, Number(size));
  if (type.startsWith('^')) return builder.storeRef(inner(type.slice(1)));
  if (/^(Coins|Grams|\(VarUInteger 16\))$/.test(type)) return builder.storeCoins(1000);
  if (type.startsWith('MsgAddress')) return builder.storeAddress(at(BOB));
  if (/^(Cell|Any|InMsgBody|JettonPayload|NFTPayload|W5Actions)$/.test(type)) return builder;
  if (types[type]) return writeLayout(builder, types[type][0].tag, types[type][0].fields, depth);
  const [head, first, second] = type.startsWith('(') ? wordsOf(type) : [type];
  switch (head) {
    case 'Bool':
    case '##':
      return builder.storeUint(1, Number(first ?? 1));
    case 'Text':
    case 'Bytes':
    case 'FixedLengthText':
      return builder.storeStringTail('\x02ab');
    case 'CurrencyCollection':
      return builder.storeCoins(1).storeBit(0);
    case 'StateInit':
      return builder.storeUint(0, 5);
    case 'DNSRecord':
      return builder.storeUint(0xba93, 16).storeAddress(at(BOB));
    case 'W5ExtendedActions':
      return builder.storeUint(2, 8).storeAddress(at(BOB));
    case 'MessageRelaxed':
      return write(builder, head, depth);
    case 'Maybe':
      return depth > 0 ? write(builder.storeBit(1), first, depth - 1) : builder.storeBit(0);
    case 'Either':
      return write(builder.storeBit(depth > 0), depth > 0 ? second : first, depth);
  }
  const serialize = (_: unknown, leaf: Builder) => write(leaf, second, depth - 1);
  const map = Dictionary.empty(Dictionary.Keys.BigUint(Number(first)), { serialize, parse: () => 0 }).set(1n, 0);
  return head === 'Hashmap' ? builder.storeDictDirect(map) : builder.storeDict(map);
}

function writeLayout(builder: Builder, tag: string, fields, depth: number): Builder {
  const [digits, radix] = [tag.slice(1), tag.startsWith('#') ? 16 : 2];
  if (digits) builder.storeUint(Number.parseInt(digits, radix), digits.length * Math.log2(radix));
  for (const field of fields) {
    if (field.fields) builder.storeRef(writeLayout(beginCell(), '', field.fields, depth));
    else if (field.name === 'master_msg' && field.tlbType === '^Cell') builder.storeRef(credit);
    else write(builder, field.tlbType, depth);
  }
  return builder;
}

it.each(opcodes)('reads $name ($kind), with and without its optional parts', ({ opcode, name, kind, fields }) => {
  for (const depth of [0, 3]) {
    const body = writeLayout(beginCell(), `#${opcode.slice(2)}`, fields, depth);
    // The table stops short of the message that every real mint carries.
    if (name === 'jetton_mint') body.storeRef(credit);
    const read = payloadsWithin(decodePayload(body.endCell(), { carrier: CARRIERS[kind] }));
    expect(read.map((payload) => payload.kind)).not.toContain('unknown');
  }
});
