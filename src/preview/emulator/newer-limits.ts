import type { Cell } from '@ton/core';
import type { NewerLimits } from '../../chain';
import { distinctCells } from '../../ton';

/** A message's root cell is not counted, and a cell that several messages share is counted for each. */
export function sendsTooMuch(messages: Cell[], { sent: most }: NewerLimits): boolean {
  if (!most) return false;
  const cells = messages.flatMap((message) => distinctCells(message).slice(1));
  return cells.length > most.cells || cells.reduce((sum, { bits }) => sum + bits.length, 0) > most.bits;
}

/**
 * The emulator does not say which libraries a transaction opened, and a contract names many that it only passes on.
 * `isNeeded` runs it again without one.
 */
export function opensTooMany(named: string[], isNeeded: (hash: string) => boolean, limits: NewerLimits): boolean {
  const most = limits.libraryLoads ?? Number.POSITIVE_INFINITY;
  let possible = named.length;
  for (const hash of named) {
    if (possible <= most) break;
    if (!isNeeded(hash)) possible--;
  }
  return possible > most;
}
