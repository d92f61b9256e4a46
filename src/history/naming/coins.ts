import { GAS_SIZED } from '../../review/policy';
import type { Move } from '../event';
import { COINS, into, outOf } from '../moves';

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
