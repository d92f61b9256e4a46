import type { Slice } from '@ton/core';
import { toCell } from '../ton';
import type { Call } from './venue';

/** From the last call with this op-code that can be read so. `read` starts after the query id. */
export function lastField<Field>(calls: Call[], op: number, read: (fields: Slice) => Field): Field | undefined {
  for (const { body } of calls.toReversed()) {
    try {
      const slice = body ? toCell(body).beginParse() : undefined;
      if (slice?.loadUint(32) === op) return read(slice.skip(64));
    } catch {
      // Anyone can send anything: a body that does not fit is just not that message.
    }
  }
  return undefined;
}
