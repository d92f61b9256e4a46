import type { Cell, Slice } from '@ton/core';
import { LoupeError, msg } from '../../i18n';
import { hashOf } from '../../ton';
import type { FieldValue } from '../payload';
import type { Schema } from './schema';

/** A step is one value read. Shared references let a tiny cell describe an endless tree, so size is no bound. */
export const READING_LIMITS = { steps: 50_000, depth: 200 } as const;

// Opening or hashing a cell takes about as long as reading this many values.
const STEPS_PER_CELL = 10;

/** A type that is read by code, because TL-B cannot describe it or describes it unreadably. */
export type NativeType = (slice: Slice, run: Run) => FieldValue;

/** One reading of one cell, with everything nested in it. */
export interface Run {
  schema: Schema;
  /** Looked up after the schema's own types. */
  natives: Map<string, NativeType>;
  stepsLeft: number;
  depth: number;
  /** The cells behind the `cell` values, by hash. */
  cells: Map<string, Cell>;
}

export function startRun(schema: Schema, natives: Map<string, NativeType>): Run {
  return { schema, natives, stepsLeft: READING_LIMITS.steps, depth: 0, cells: new Map() };
}

export function spend(run: Run, steps = 1): void {
  run.stepsLeft -= steps;
  if (run.stepsLeft < 0) throw new LoupeError('tlb-limit', msg('tlb.tooManySteps', { limit: READING_LIMITS.steps }));
}

export function deeper<Result>(run: Run, read: () => Result): Result {
  if (run.depth >= READING_LIMITS.depth)
    throw new LoupeError('tlb-limit', msg('tlb.tooDeep', { limit: READING_LIMITS.depth }));
  run.depth += 1;
  try {
    return read();
  } finally {
    run.depth -= 1;
  }
}

export function open(cell: Cell, run: Run): Slice {
  spend(run, STEPS_PER_CELL);
  if (cell.isExotic) throw new LoupeError('tlb-mismatch', msg('tlb.exoticCell'));
  return cell.beginParse();
}

export function isSpent(slice: Slice): boolean {
  return slice.remainingBits === 0 && slice.remainingRefs === 0;
}

export function close(slice: Slice): void {
  if (!isSpent(slice))
    throw new LoupeError('tlb-leftover', msg('tlb.leftover', { bits: slice.remainingBits, refs: slice.remainingRefs }));
}

/** Moves `slice` to where its clone has got. */
export function catchUp(slice: Slice, clone: Slice): void {
  slice.skip(slice.remainingBits - clone.remainingBits);
  while (slice.remainingRefs > clone.remainingRefs) slice.loadRef();
}

export function skipRest(slice: Slice): void {
  slice.skip(slice.remainingBits);
  while (slice.remainingRefs > 0) slice.loadRef();
}

export function cellValue(cell: Cell, run: Run): FieldValue {
  spend(run, STEPS_PER_CELL);
  const hash = hashOf(cell);
  run.cells.set(hash, cell);
  return { type: 'cell', hash, hex: cell.bits.toString().toLowerCase(), refs: cell.refs.length };
}

export function restValue(slice: Slice, run: Run): FieldValue {
  const value = cellValue(slice.asCell(), run);
  skipRest(slice);
  return value;
}
