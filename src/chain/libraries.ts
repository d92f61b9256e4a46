import { type Cell, CellType } from '@ton/core';
import { distinctCells } from '../ton';

/** The hashes of the libraries that a cell names. */
export function librariesIn(root: Cell): string[] {
  return distinctCells(root)
    .filter((cell) => cell.type === CellType.Library)
    .map((cell) => cell.beginParse(true).skip(8).loadBuffer(32).toString('hex'));
}
