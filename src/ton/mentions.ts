import type { Cell } from '@ton/core';
import type { RawAddress } from './address';
import { distinctCells } from './boc';

// An address can start at any bit, so one of four 63-digit stretches of it lines up with a cell's hex digits.
function stretchesOf(address: RawAddress): string[] {
  const hash = BigInt(`0x${address.slice(-64)}`);
  return [1n, 2n, 3n, 4n].map((dropped) => (hash >> dropped).toString(16).toUpperCase().padStart(64, '0').slice(-63));
}

/** Whether an address is written out anywhere in a tree of cells, whatever their layout. */
export function mentions(root: Cell, address: RawAddress): boolean {
  const stretches = stretchesOf(address);
  return distinctCells(root).some(({ bits }) => {
    const hex = bits.length < 256 ? '' : bits.toString();
    return stretches.some((stretch) => hex.includes(stretch));
  });
}
