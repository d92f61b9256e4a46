import type { Trace } from './trace';

/** One transaction, before it is joined to those it caused. */
export interface TraceStep extends Omit<Trace, 'children'> {
  /** Of the incoming message: when it was made, and what its sender paid to have it carried. */
  createdLt: bigint;
  forwardFee: bigint;
}

export type LinkedStep = TraceStep & Trace;

/** A transaction's own total leaves out most of the forwarding fee, which travels with each message. */
export function linkStep(step: TraceStep, children: LinkedStep[]): LinkedStep {
  return {
    ...step,
    fee: children.reduce((fee, child) => fee + child.forwardFee, step.fee),
    children: children.toSorted((a, b) => Number(a.createdLt - b.createdLt)),
  };
}
