import { Cell } from '@ton/core';
import { LoupeError, msg } from '../i18n';

/** A one-root bag of cells in standard base64: how a cell is stored and passed between contexts. */
export type Boc = string;

/** What the network accepts in one external message. */
export const MESSAGE_LIMITS = { bytes: 65_535, cells: 8_192, depth: 512 } as const;

export interface BocLimits {
  bytes: number;
  cells: number;
  depth: number;
}

const BASE64 = /^[A-Za-z0-9+/_-]*={0,2}$/;
const BOC_MAGIC = 0xb5ee9c72;

/** Either alphabet, padded or not. Unlike `Buffer.from`, refuses what it would otherwise skip. */
export function readBase64(encoded: string): Buffer {
  if (!BASE64.test(encoded) || encoded.replace(/=+$/, '').length % 4 === 1) {
    throw new LoupeError('base64', msg('ton.notBase64'));
  }
  return Buffer.from(encoded, 'base64');
}

/** Reads a BoC that someone else made. */
export function readBoc(encoded: string | Buffer, limits: BocLimits = MESSAGE_LIMITS): Cell {
  const bytes = typeof encoded === 'string' ? readBase64(encoded) : encoded;
  if (bytes.length > limits.bytes) throw new LoupeError('boc-size', msg('ton.bocTooLarge', { bytes: limits.bytes }));
  checkHeader(bytes, limits);
  const root = parseRoot(bytes);
  if (root.depth() > limits.depth) throw new LoupeError('boc-depth', msg('ton.bocTooDeep', { depth: limits.depth }));
  return root;
}

// The library sizes its loops by the header's counts before it checks them against the bytes.
function checkHeader(bytes: Buffer, limits: BocLimits): void {
  const countSize = (bytes[4] ?? 0) & 7;
  if (countSize < 1 || countSize > 4 || bytes.length < 6 + 2 * countSize || bytes.readUInt32BE(0) !== BOC_MAGIC) {
    throw new LoupeError('boc-form', msg('ton.notBoc'));
  }
  if (bytes.readUIntBE(6, countSize) > limits.cells)
    throw new LoupeError('boc-cells', msg('ton.tooManyCells', { cells: limits.cells }));
  if (bytes.readUIntBE(6 + countSize, countSize) !== 1) throw new LoupeError('boc-roots', msg('ton.notOneRoot'));
}

function parseRoot(bytes: Buffer): Cell {
  try {
    const [root] = Cell.fromBoc(bytes);
    if (!root) throw new Error('No root');
    return root;
  } catch (cause) {
    throw new LoupeError('boc-form', msg('ton.damagedBoc'), { cause });
  }
}

export function toBoc(cell: Cell): Boc {
  return cell.toBoc().toString('base64');
}

/** For a `Boc` that Loupe wrote or has already checked. */
export function toCell(boc: Boc): Cell {
  return Cell.fromBase64(boc);
}

export function hashOf(cell: Cell): string {
  return cell.hash().toString('hex');
}

/** Each cell once. A tree with shared children has exponentially many paths, so never recurse without this. */
export function distinctCells(root: Cell): Cell[] {
  const seen = new Map<string, Cell>();
  const queue = [root];
  for (let cell = queue.pop(); cell; cell = queue.pop()) {
    const hash = hashOf(cell);
    if (seen.has(hash)) continue;
    seen.set(hash, cell);
    queue.push(...cell.refs);
  }
  return [...seen.values()];
}
