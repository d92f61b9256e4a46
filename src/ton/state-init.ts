import type { Builder, Cell, StateInit } from '@ton/core';
import { LoupeError, msg } from '../i18n';

/** Like `loadStateInit`, but the library dictionary stays a cell: with shared children it can have 2^256 entries. */
export function readStateInit(cell: Cell): StateInit {
  try {
    const slice = cell.beginParse();
    const splitDepth = slice.loadMaybeUint(5);
    const special = slice.loadBit() ? { tick: slice.loadBit(), tock: slice.loadBit() } : null;
    const [code, data, libraries] = [slice.loadMaybeRef(), slice.loadMaybeRef(), slice.loadMaybeRef()];
    slice.endParse();
    // `store` is all that the library asks of the dictionary when it writes a StateInit back.
    const opaque = { store: (builder: Builder) => builder.storeMaybeRef(libraries) };
    return { splitDepth, special, code, data, libraries: libraries && (opaque as unknown as StateInit['libraries']) };
  } catch (cause) {
    throw new LoupeError('state-init', msg('ton.notStateInit'), { cause });
  }
}
