import type { Slice } from '@ton/core';
import { GAS_SIZED } from '../../review/policy';
import { toCell } from '../../ton';
import type { Move } from '../event';
import { COINS, into, outOf } from '../moves';
import type { Call } from '../sources/record';

/** The parts of an order's coins that were not gas, by somebody's word. */
export interface Principal {
  paid: bigint;
  got: bigint;
}

/**
 * The first reading that leaves a rest which can be gas: not negative, and no larger than gas is. Failing that, the whole
 * difference is an amount, so that no loss hides among the fees.
 */
export function coinMoves(attached: bigint, returned: bigint, readings: Principal[]): Move[] {
  const net = returned - attached;
  const { paid, got } = readings.find(({ paid, got }) => {
    const gas = got - paid - net;
    return paid <= attached && got <= returned && gas >= 0n && gas <= GAS_SIZED;
  }) ?? { paid: -net, got: net };
  return [outOf(COINS, paid), into(COINS, got)].filter(({ amount }) => amount > 0n);
}

const DEDUST_POOL_TO_VAULT = 0xad4eb6f5;
const DEDUST_POOL_TO_POOL = 0x72aca8aa;
const PROXY_TRANSFER = 0x01f3835d;

function lastField(calls: Call[], op: number, read: (fields: Slice) => bigint | undefined): bigint | undefined {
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

/** What an exchange says that it paid out. The coins arrive mixed with the unused gas. */
export function payoutIn(calls: Call[]): bigint | undefined {
  const amount = (fields: Slice): bigint => fields.loadCoins();
  return lastField(calls, DEDUST_POOL_TO_VAULT, amount) ?? lastField(calls, PROXY_TRANSFER, amount);
}

/** The second pool of two gave back the coins that the first had bought. */
export function stoppedHalfway(calls: Call[]): boolean {
  const handedOn = lastField(calls, DEDUST_POOL_TO_POOL, (fields) =>
    fields.loadUint(4) === 0 ? fields.loadCoins() : undefined,
  );
  return handedOn !== undefined && handedOn === payoutIn(calls);
}
