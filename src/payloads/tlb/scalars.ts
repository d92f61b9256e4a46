import type { Slice } from '@ton/core';
import { LoupeError, msg } from '../../i18n';
import type { FieldValue } from '../payload';
import { type NativeType, open, type Run, restValue } from './run';

export const NONE: FieldValue = { type: 'none' };

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function bitLength(value: number): number {
  return value === 0 ? 0 : value.toString(2).length;
}

export function readBits(slice: Slice, count: number): FieldValue {
  return { type: 'bits', hex: slice.loadBits(count).toString().toLowerCase() };
}

export function readInteger(slice: Slice, bits: number, signed = false): bigint {
  const value = slice.loadUintBig(bits);
  return signed ? BigInt.asIntN(bits, value) : value;
}

export function readAtMost(slice: Slice, limit: number): number {
  const value = Number(slice.loadUintBig(bitLength(Math.max(limit, 0))));
  if (value > limit) throw new LoupeError('tlb-mismatch', msg('tlb.outOfRange'));
  return value;
}

export function readVarInteger(slice: Slice, size: number, signed: boolean): FieldValue {
  const value = readInteger(slice, readAtMost(slice, size - 1) * 8, signed);
  return { type: size === 16 && !signed ? 'coins' : 'number', value };
}

/** The rest of the slice and the chain of cells after it. A character may be split between two cells. */
export function readSnake(slice: Slice, run: Run): Buffer {
  const chunks: Buffer[] = [];
  for (let part = slice; ; part = open(part.loadRef(), run)) {
    if (part.remainingBits % 8 !== 0 || part.remainingRefs > 1)
      throw new LoupeError('tlb-mismatch', msg('tlb.notBytes'));
    chunks.push(part.loadBuffer(part.remainingBits / 8));
    if (part.remainingRefs === 0) return Buffer.concat(chunks);
  }
}

export function textValue(bytes: Buffer): FieldValue {
  try {
    return { type: 'text', text: utf8.decode(bytes) };
  } catch (cause) {
    throw new LoupeError('tlb-mismatch', msg('tlb.notText'), { cause });
  }
}

const [ADDR_NONE, ADDR_EXTERN, ADDR_STD, ADDR_VAR] = [0, 1, 2, 3];

function readAddress(slice: Slice, allowed: number[]): FieldValue {
  const start = slice.clone();
  const asBits = (): FieldValue => readBits(start, start.remainingBits - slice.remainingBits);
  const form = slice.loadUint(2);
  if (!allowed.includes(form)) throw new LoupeError('tlb-mismatch', msg('tlb.wrongAddress'));
  if (form === ADDR_NONE) return NONE;
  if (form === ADDR_EXTERN) {
    slice.skip(slice.loadUint(9));
    return asBits();
  }
  const anycast = slice.loadBit();
  if (anycast) slice.skip(readAtMost(slice, 30));
  const length = form === ADDR_VAR ? slice.loadUint(9) : 256;
  const workchain = slice.loadInt(form === ADDR_VAR ? 32 : 8);
  if (!anycast && length === 256 && (workchain === 0 || workchain === -1)) {
    return { type: 'address', address: `${workchain}:${slice.loadBuffer(32).toString('hex')}` };
  }
  slice.skip(length);
  return asBits();
}

const anyAddress: NativeType = (slice) => readAddress(slice, [ADDR_NONE, ADDR_EXTERN, ADDR_STD, ADDR_VAR]);
const bool: NativeType = (slice) => ({ type: 'bool', value: slice.loadBit() });
const coins: NativeType = (slice) => readVarInteger(slice, 16, false);
const snakeText: NativeType = (slice, run) => textValue(readSnake(slice, run));
const snakeBytes: NativeType = (slice, run) => ({ type: 'bits', hex: readSnake(slice, run).toString('hex') });

/** As in block.tlb, even if a schema declares them again: they show better than their declarations would. */
export const STANDARD_TYPES = new Map<string, NativeType>([
  ['#', (slice) => ({ type: 'number', value: slice.loadUintBig(32) })],
  ['Bit', (slice) => ({ type: 'number', value: slice.loadUintBig(1) })],
  ['Bool', bool],
  ['Coins', coins],
  ['Grams', coins],
  ['MsgAddress', anyAddress],
  ['MsgAddressInt', (slice) => readAddress(slice, [ADDR_STD, ADDR_VAR])],
  ['MsgAddressExt', (slice) => readAddress(slice, [ADDR_NONE, ADDR_EXTERN])],
  ['Cell', restValue],
  ['Any', restValue],
]);

/** Names that schemas use without declaring them. The lower-case ones are Tact's. */
export const CUSTOMARY_TYPES = new Map<string, NativeType>([
  ['Text', snakeText],
  ['SnakeText', snakeText],
  ['SnakeString', snakeText],
  ['String', snakeText],
  ['string', snakeText],
  ['Bytes', snakeBytes],
  ['SnakeData', snakeBytes],
  ['Address', anyAddress],
  ['address', anyAddress],
  ['bool', bool],
  ['coins', coins],
  ['cell', restValue],
  ['slice', restValue],
  ['Unit', () => NONE],
  ['True', () => ({ type: 'bool', value: true })],
]);

/** `uint64`, `int257`, `bits256`. */
export function sizedType(name: string): NativeType | undefined {
  const [, kind, size] = /^(uint|int|bits)(\d{1,4})$/.exec(name) ?? [];
  if (kind === undefined) return undefined;
  if (kind === 'bits') return (slice) => readBits(slice, Number(size));
  return (slice) => ({ type: 'number', value: readInteger(slice, Number(size), kind === 'int') });
}
