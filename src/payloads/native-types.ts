import { Cell, type Slice } from '@ton/core';
import { hasCode } from '../i18n';
import type { Field, FieldValue } from './payload';
import { readWhole } from './tlb/reader';
import { catchUp, cellValue, isSpent, open, type Run, restValue } from './tlb/run';
import { readSnake, textValue } from './tlb/scalars';

const OFF_CHAIN_CONTENT = 1;
const SPLIT_DEPTH_BITS = 5;
const TICK_TOCK_BITS = 2;

/** A wallet's out-list, first action first. As TL-B it would nest 255 levels deep. */
export function readActionList(slice: Slice, run: Run): FieldValue {
  const actions: FieldValue[] = [];
  for (let node = slice; !isSpent(node); ) {
    const earlier = node.loadRef();
    const { chosen, fields } = readWhole(run.schema.get('OutAction') ?? [], node, run);
    actions.push({ type: 'record', name: chosen.name, fields });
    node = open(earlier, run);
  }
  return { type: 'record', fields: actions.reverse().map((value, at): Field => ({ name: `${at}`, value })) };
}

/** Token metadata: a link or its tail, with or without TEP-64's prefix, as text; anything else as a cell. */
export function readContent(slice: Slice, run: Run): FieldValue {
  const attempt = slice.clone();
  try {
    const bytes = readSnake(attempt, run);
    const link = bytes[0] === OFF_CHAIN_CONTENT ? bytes.subarray(1) : bytes;
    if (link.some((byte) => byte < 0x20)) return restValue(slice, run);
    const value = textValue(link);
    catchUp(slice, attempt);
    return value;
  } catch (error) {
    if (hasCode(error, 'tlb-limit')) throw error;
    return restValue(slice, run);
  }
}

/** A StateInit as the cell that it would be on its own, because that cell's hash is the address. */
export function readStateInitCell(slice: Slice, run: Run): FieldValue {
  const start = slice.clone();
  slice.loadMaybeUint(SPLIT_DEPTH_BITS);
  slice.loadMaybeUint(TICK_TOCK_BITS);
  const refs = [slice.loadMaybeRef(), slice.loadMaybeRef(), slice.loadMaybeRef()].filter((ref) => ref !== null);
  return cellValue(new Cell({ bits: start.loadBits(start.remainingBits - slice.remainingBits), refs }), run);
}

/** Text after a byte that gives its length. */
export function readShortText(slice: Slice): FieldValue {
  return textValue(slice.loadBuffer(slice.loadUint(8)));
}
