import { beginCell, Cell } from '@ton/core';

export function deepCell(depth: number): Cell {
  let cell = Cell.EMPTY;
  for (let level = 0; level < depth; level++) cell = beginCell().storeUint(level, 16).storeRef(cell).endCell();
  return cell;
}
