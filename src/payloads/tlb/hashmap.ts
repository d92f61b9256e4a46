import type { Slice } from '@ton/core';
import { LoupeError, msg } from '../../i18n';
import type { Field, FieldValue } from '../payload';
import { close, open, type Run, spend } from './run';
import { readAtMost } from './scalars';

const MAX_KEY_BITS = 1023;

function readLabel(slice: Slice, limit: number): { length: number; value: bigint } {
  if (!slice.loadBit()) {
    let length = 0;
    while (slice.loadBit()) length += 1;
    if (length > limit) throw new LoupeError('tlb-mismatch', msg('tlb.outOfRange'));
    return { length, value: slice.loadUintBig(length) };
  }
  if (!slice.loadBit()) {
    const length = readAtMost(slice, limit);
    return { length, value: slice.loadUintBig(length) };
  }
  const ones = slice.loadBit();
  const length = readAtMost(slice, limit);
  return { length, value: ones ? (1n << BigInt(length)) - 1n : 0n };
}

/** A standard address as a key: its tag, no anycast, workchain and hash. */
const ADDRESS_KEY_BITS = 267;

/** Decimal up to 64 bits, then hex; an address as its raw form. */
export function keyName(key: bigint, bits: number): string {
  if (bits === ADDRESS_KEY_BITS && key >> 264n === 0b100n) {
    return `${BigInt.asIntN(8, key >> 256n)}:${BigInt.asUintN(256, key).toString(16).padStart(64, '0')}`;
  }
  return key < 1n << 64n ? key.toString() : `0x${key.toString(16).padStart(Math.ceil(bits / 4), '0')}`;
}

/** The entries of a `Hashmap` whose root starts at `root`, in key order. Every cell below the root is read to its end. */
export function readHashmap(
  root: Slice,
  keyBits: number,
  run: Run,
  readValue: (slice: Slice, isLast: boolean) => FieldValue,
  nameOf: (key: bigint, bits: number) => string = keyName,
): FieldValue {
  if (keyBits > MAX_KEY_BITS) throw new LoupeError('tlb-mismatch', msg('tlb.outOfRange'));
  const fields: Field[] = [];
  const pending = [{ slice: root, prefix: 0n, bitsLeft: keyBits }];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { slice } = node;
    const label = readLabel(slice, node.bitsLeft);
    spend(run, label.length >> 6);
    const key = (node.prefix << BigInt(label.length)) | label.value;
    const bitsLeft = node.bitsLeft - label.length;
    if (bitsLeft === 0) {
      fields.push({ name: nameOf(key, keyBits), value: readValue(slice, slice !== root) });
    } else {
      const [left, right] = [open(slice.loadRef(), run), open(slice.loadRef(), run)];
      pending.push(
        { slice: right, prefix: (key << 1n) | 1n, bitsLeft: bitsLeft - 1 },
        { slice: left, prefix: key << 1n, bitsLeft: bitsLeft - 1 },
      );
    }
    if (slice !== root) close(slice);
  }
  return { type: 'record', fields };
}
