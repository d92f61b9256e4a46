import type { BitString, Cell } from '@ton/core';
import { distinctCells } from '../ton';
import type { Field, FieldValue } from './payload';
import { textIn } from './plain-text';
import type { Constructor } from './tlb/schema';

// A schema can fit its cell exactly and still explain nothing: any bits can be called a nonce, or written as a tag.

const WORD_BITS = 256;
const MAX_TAG_BITS = 128;
/** How much of a shown value is looked for. A dictionary keeps the start of a key apart from the rest. */
const TAIL_BITS = 224;
/** A standard address of the base chain or the masterchain. */
const ADDRESS = /(?=100(?:0{8}|1{8})([01]{256}))/g;

const binaryOf = (hex: string): string =>
  [...hex].map((digit) => Number.parseInt(digit, 16).toString(2).padStart(4, '0')).join('');

function bitsOf(bits: BitString): string {
  return binaryOf(bits.toString().replace('_', '')).slice(0, bits.length);
}

function flatten(fields: Field[]): Field[] {
  return fields.flatMap((field) => [field, ...(field.value.type === 'record' ? flatten(field.value.fields) : [])]);
}

/** Blanks out each of the `tails` in a cell's bits. */
function without(bits: string, tails: Set<string>): string {
  let rest = bits;
  for (let at = 0; tails.size > 0 && at + TAIL_BITS <= rest.length; at += 1) {
    if (tails.has(rest.slice(at, at + TAIL_BITS))) rest = `${rest.slice(0, at)}-${rest.slice(at + TAIL_BITS)}`;
  }
  return rest;
}

/** Small numbers in a row are mostly zeros, and a hash is not. */
function isHashLike(bits: string): boolean {
  return Math.abs(bits.replaceAll('0', '').length - WORD_BITS / 2) < WORD_BITS / 4;
}

function hexOf(value: FieldValue): string {
  if (value.type === 'number') return BigInt.asUintN(WORD_BITS, value.value).toString(16).padStart(64, '0');
  return value.type === 'bits' && /^[\da-f]{64}$/.test(value.hex) ? value.hex : '';
}

/** Whether the cell holds an address that no field shows as one. */
function hidesAddress(root: Cell, fields: Field[]): boolean {
  const cells = distinctCells(root);
  const values = fields.map(({ value }) => value);
  const count = (type: FieldValue['type']): number => values.filter((value) => value.type === type).length;
  const addresses = values.flatMap((value) => (value.type === 'address' ? value.address.slice(-64) : []));
  const keys = fields.flatMap(({ name }) => /[\da-f]{64}$/.exec(name) ?? []);
  // An honest hash and its neighbours look like an address now and then. They fill whole bytes, and an address does not.
  const bitsInAll = cells.reduce((total, { bits }) => total + bits.length, 0);
  const fillsBytes = (bitsInAll - 3 * count('address') - 4 * count('coins')) % 8 === 0;
  const hashes = fillsBytes ? values.map(hexOf).filter(Boolean) : [];
  const tails = new Set([...addresses, ...keys, ...hashes].map((hex) => binaryOf(hex).slice(-TAIL_BITS)));
  const texts = binaryOf(Buffer.from(values.map((value) => textIn(value) ?? '').join('')).toString('hex'));
  return cells.some(({ bits }) =>
    [...without(bitsOf(bits), tails).matchAll(ADDRESS)].some(
      ([, hash = '']) => isHashLike(hash) && !texts.includes(hash.slice(-WORD_BITS / 2)),
    ),
  );
}

/** Longer than any hash or key, and not text. */
function isBlob(value: FieldValue): boolean {
  if (value.type === 'number')
    return value.value >= 1n << BigInt(WORD_BITS) || value.value < -(1n << BigInt(WORD_BITS));
  return value.type === 'bits' && value.hex.length * 4 > WORD_BITS && textIn(value) === undefined;
}

/** Whether a reading that fits `cell` passes off part of it as a tag or as meaningless bits. */
export function isDisguised(cell: Cell, root: Constructor, fields: Field[], constructors: Constructor[]): boolean {
  const all = flatten(fields);
  const variants = new Set(all.map(({ value }) => value.type === 'record' && value.name));
  const tags = constructors.filter((each) => each === root || variants.has(each.name)).map(({ tag }) => tag.bits);
  return (
    tags.reduce((total, bits) => total + bits, 0) > MAX_TAG_BITS ||
    all.some(({ value }) => isBlob(value)) ||
    hidesAddress(cell, all)
  );
}
