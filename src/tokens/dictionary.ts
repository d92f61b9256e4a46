import type { Cell, Slice } from '@ton/core';

/**
 * One value of a dictionary. The library loads every entry, and a few cells with shared children hold 2^256 of them;
 * this follows one path.
 */
export function lookUp(root: Cell, key: bigint, keyBits: number): Slice | undefined {
  let rest = key.toString(2).padStart(keyBits, '0');
  for (let node = root.beginParse(); ; ) {
    const label = readLabel(node, rest.length);
    if (!rest.startsWith(label)) return undefined;
    if (label.length === rest.length) return node;
    const [left, right] = [node.loadRef(), node.loadRef()];
    node = (rest[label.length] === '1' ? right : left).beginParse();
    rest = rest.slice(label.length + 1);
  }
}

function readLabel(node: Slice, maxLength: number): string {
  const bits = (length: number): string => (length ? node.loadUintBig(length).toString(2).padStart(length, '0') : '');
  if (!node.loadBit()) {
    let length = 0;
    while (node.loadBit()) length++;
    return bits(length);
  }
  const lengthBits = Math.ceil(Math.log2(maxLength + 1));
  if (!node.loadBit()) return bits(node.loadUint(lengthBits));
  const repeated = node.loadBit() ? '1' : '0';
  return repeated.repeat(node.loadUint(lengthBits));
}
