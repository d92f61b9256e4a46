import type { Slice } from '@ton/core';
import { hasCode } from '../language';
import type { Field, FieldValue } from './field';
import { readWhole } from './tlb/reader';
import { catchUp, isSpent, open, type Run, restValue } from './tlb/run';
import { readSnake, textValue } from './tlb/scalars';

const OFF_CHAIN_CONTENT = 1;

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

/** Text after a byte that gives its length. */
export function readShortText(slice: Slice): FieldValue {
  return textValue(slice.loadBuffer(slice.loadUint(8)));
}
