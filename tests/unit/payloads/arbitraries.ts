import { type Builder, beginCell, type Cell } from '@ton/core';
import fc from 'fast-check';
import { at, raw } from './cells';

export const address = fc.integer({ min: 0, max: 255 }).map(raw);
export const coins = fc.bigInt(0n, 2n ** 120n - 1n);

// Uniform bits almost never get past an address or an amount, so cells are made of plausible pieces.
const piece = fc.oneof(
  fc.boolean().map((bit) => beginCell().storeBit(bit)),
  fc.constantFrom(2, 4, 8, 32, 64).map((bits) => beginCell().storeUint(0, bits)),
  coins.map((amount) => beginCell().storeCoins(amount)),
  address.map((each) => beginCell().storeAddress(at(each))),
  fc.uint8Array({ maxLength: 8 }).map((bytes) => beginCell().storeBuffer(Buffer.from(bytes))),
);

function assemble(pieces: Builder[], refs: Cell[]): Cell {
  const cell = beginCell();
  for (const each of pieces) if (each.bits <= cell.availableBits) cell.storeBuilder(each);
  for (const ref of refs) cell.storeRef(ref);
  return cell.endCell();
}

/** Cells of which each may start with one of `starts`. */
export function cells(starts: Builder[] = [beginCell()], depth = 2): fc.Arbitrary<Cell> {
  const refs = depth === 0 ? fc.constant([]) : fc.array(cells([...starts, beginCell()], depth - 1), { maxLength: 2 });
  return fc
    .tuple(fc.constantFrom(...starts), fc.array(piece, { maxLength: 8 }), refs)
    .map(([start, pieces, children]) => assemble([start, ...pieces], children));
}

/** `cell` with one bit flipped, in itself or in the cell that `path` leads to. */
export function flipped(cell: Cell, path: number[], bit: number): Cell {
  const [step, ...rest] = path;
  const down = step === undefined || cell.refs.length === 0 ? -1 : step % cell.refs.length;
  const copy = beginCell();
  for (let index = 0; index < cell.bits.length; index += 1) {
    copy.storeBit(cell.bits.at(index) !== (down < 0 && index === bit % cell.bits.length));
  }
  for (const [index, ref] of cell.refs.entries()) copy.storeRef(index === down ? flipped(ref, rest, bit) : ref);
  return copy.endCell();
}
