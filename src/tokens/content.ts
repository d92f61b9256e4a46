import type { Cell, Slice } from '@ton/core';
import { type Boc, sha256, toCell } from '../ton';
import { lookUp } from './dictionary';

const ATTRIBUTES = ['uri', 'name', 'description', 'image', 'image_data', 'symbol', 'decimals', 'attributes'] as const;
type Attribute = (typeof ATTRIBUTES)[number];

/** TEP-64 as the chain holds it: a link, attributes, or both. */
export type Content = Partial<Record<Attribute, Buffer>>;

const ON_CHAIN = 0;
const OFF_CHAIN = 1;
const SNAKE = 0;
const CHUNKS = 1;
const MAX_VALUE_BYTES = 262_144;
const MAX_VALUE_CELLS = 4_096;

/** Undefined for a cell that is not TEP-64. A damaged attribute is left out, and the others are kept. */
export function readContent(boc: Boc): Content | undefined {
  return unlessDamaged(() => {
    const slice = toCell(boc).beginParse();
    const layout = slice.loadUint(8);
    if (layout === OFF_CHAIN) return { uri: joined(snake(slice)) };
    if (layout !== ON_CHAIN) return undefined;
    const root = slice.loadMaybeRef();
    return root ? attributesOf(root) : {};
  });
}

function unlessDamaged<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    // The cell library throws on any malformed layout; whoever deployed the contract chose this one.
    return undefined;
  }
}

function attributesOf(root: Cell): Content {
  const content: Content = {};
  for (const name of ATTRIBUTES) {
    const value = unlessDamaged(() => {
      const leaf = lookUp(root, BigInt(`0x${sha256(name).toString('hex')}`), 256);
      return leaf && dataOf(leaf);
    });
    if (value) content[name] = value;
  }
  return content;
}

function dataOf(leaf: Slice): Buffer | undefined {
  // The standard puts the value in a reference; some early minters put it in the leaf itself.
  const data = leaf.remainingBits === 0 ? leaf.loadRef().beginParse() : leaf;
  const format = data.loadUint(8);
  if (format === SNAKE) return joined(snake(data));
  return format === CHUNKS ? joined(chunks(data.loadMaybeRef())) : undefined;
}

function* snake(first: Slice): Generator<Slice> {
  for (let part: Slice | undefined = first; part; part = part.remainingRefs ? part.loadRef().beginParse() : undefined) {
    yield part;
  }
}

function* chunks(root: Cell | null): Generator<Slice> {
  for (let index = 0n; root; index++) {
    const chunk = lookUp(root, index, 32);
    if (!chunk) return;
    yield* snake(chunk.loadRef().beginParse());
  }
}

function joined(parts: Iterable<Slice>): Buffer {
  const buffers: Buffer[] = [];
  let size = 0;
  for (const part of parts) {
    if (part.remainingBits % 8 !== 0) throw new RangeError('The value is not whole bytes');
    size += part.remainingBits / 8;
    if (size > MAX_VALUE_BYTES || buffers.length >= MAX_VALUE_CELLS) throw new RangeError('The value is too large');
    buffers.push(part.loadBuffer(part.remainingBits / 8));
  }
  return Buffer.concat(buffers);
}
