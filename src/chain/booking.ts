import { type Boc, type RawAddress, sum } from '../ton';
import type { ExtraCurrencies } from './trace';
import type { TraceStep } from './trace-step';

export interface SentMessage {
  to: RawAddress;
  createdLt: bigint;
  value: bigint;
  extraCurrencies: ExtraCurrencies;
  body?: Boc;
  stateInit?: Boc;
  bounced: boolean;
  /** What its sender paid to have it carried, beyond the transaction's own fees. */
  carriage: bigint;
}

/** A transaction with all that it did to its account's balance. */
export interface Booking extends TraceStep {
  /** Unix seconds. */
  time: number;
  /** The hash of its trace's first transaction, where the service says. */
  traceId?: string;
  /** Of the external message that began it, as the service hashes it. */
  messageHash?: string;
  /** Internal messages, in the order sent. */
  sent: SentMessage[];
  /** Of the account's coins. */
  change: bigint;
  balanceAfter?: bigint;
}

/** Since global version 12 the field holds flags, and instant routing is always off. */
export const routingFee = (message: { ihr_disabled: boolean; ihr_fee: bigint }): bigint =>
  message.ihr_disabled ? 0n : message.ihr_fee;

/** `routing`: an incoming message's unspent routing fee, which the account is credited with. */
export function booked(step: TraceStep, rest: Omit<Booking, keyof TraceStep | 'change'>, routing: bigint): Booking {
  const left = sum(rest.sent.map(({ value, carriage }) => value + carriage));
  const sent = rest.sent.toSorted((a, b) => Number(a.createdLt - b.createdLt));
  return { ...step, ...rest, sent, change: step.message.value + routing - step.fee - left };
}
