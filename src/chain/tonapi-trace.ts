import { beginCell } from '@ton/core';
import * as v from 'valibot';
import { type RawAddress, toBoc } from '../ton';
import type { AccountLabel } from './chain';
import type { ExtraCurrencies, Trace } from './trace';
import { type LinkedStep, linkStep, type TraceStep } from './trace-step';
import { readTransaction } from './transaction';
import {
  wireAddress,
  wireAmount,
  wireBoc,
  wireCell,
  wireHash,
  wireInitialData,
  wireOptional,
  wireStatus,
} from './wire';

export const tonapiExtraCurrencies = v.pipe(
  v.nullish(v.array(v.object({ amount: wireAmount, preview: v.object({ id: v.number() }) })), []),
  v.transform((list): ExtraCurrencies => Object.fromEntries(list.map(({ amount, preview }) => [preview.id, amount]))),
);

const bareBytes = v.pipe(
  v.string(),
  v.regex(/^([0-9a-f]{2}){1,127}$/i),
  v.transform((hex) => toBoc(beginCell().storeBuffer(Buffer.from(hex, 'hex')).endCell())),
);

/** Usually a BoC, but tonapi gives some bodies as their bare bytes. */
export const tonapiBody = wireOptional(v.union([wireBoc, bareBytes]));

const stepFromRaw = v.pipe(
  v.object({ raw: wireCell }),
  v.transform(({ raw }) => readTransaction(raw).step),
);

// The system's own contracts also run with no message.
const NO_MESSAGE = { created_lt: 0, value: 0, fwd_fee: 0, bounce: false, bounced: false };

export const stepFromFields = v.pipe(
  v.object({
    hash: wireHash,
    lt: wireAmount,
    account: v.object({ address: wireAddress }),
    orig_status: wireStatus,
    end_status: wireStatus,
    total_fees: wireAmount,
    aborted: v.boolean(),
    in_msg: v.optional(
      v.object({
        source: v.optional(v.object({ address: wireAddress })),
        created_lt: wireAmount,
        value: wireAmount,
        value_extra: tonapiExtraCurrencies,
        fwd_fee: wireAmount,
        bounce: v.boolean(),
        bounced: v.boolean(),
        raw_body: tonapiBody,
        init: v.nullish(v.object({ boc: wireOptional(wireInitialData) })),
      }),
      NO_MESSAGE,
    ),
    compute_phase: v.optional(
      v.object({ skipped: v.boolean(), skip_reason: v.optional(v.string()), exit_code: v.optional(v.number(), 0) }),
    ),
    action_phase: v.optional(v.object({ result_code: v.number(), skipped_actions: v.number() })),
  }),
  v.transform(
    ({ in_msg: message, compute_phase: compute, action_phase: action, ...transaction }): TraceStep => ({
      account: transaction.account.address,
      hash: transaction.hash,
      lt: transaction.lt,
      message: {
        from: message.source?.address,
        value: message.value,
        extraCurrencies: message.value_extra,
        body: message.raw_body,
        initialData: message.init?.boc,
        bounce: message.bounce,
        bounced: message.bounced,
      },
      fee: transaction.total_fees,
      aborted: transaction.aborted,
      exitCode: compute?.skipped === false ? compute.exit_code : undefined,
      suspended: compute?.skip_reason === 'cskip_suspended' || undefined,
      actionResultCode: action?.result_code,
      skippedActions: action?.skipped_actions ?? 0,
      statusBefore: transaction.orig_status,
      statusAfter: transaction.end_status,
      createdLt: message.source ? message.created_lt : 0n,
      forwardFee: message.fwd_fee,
    }),
  ),
);

// One level at a time: a recursive schema would overflow the stack on a long chain of transactions.
const traceNode = v.object({
  transaction: v.looseObject({
    account: v.looseObject({ address: wireAddress, name: v.optional(v.string()), is_scam: v.boolean() }),
    out_msgs: v.nullish(v.array(v.object({ msg_type: v.string() })), []),
  }),
  children: v.nullish(v.array(v.unknown()), []),
  emulated: v.optional(v.boolean(), false),
});

export interface TonapiTrace {
  trace: Trace;
  labels: Record<RawAddress, AccountLabel>;
  /** Every message has reached its transaction. */
  complete: boolean;
}

type TraceNode = v.InferOutput<typeof traceNode>;

function readTrace(root: TraceNode, keepEmulated: boolean): TonapiTrace {
  const labels: TonapiTrace['labels'] = {};
  let complete = true;
  function read({ transaction, children }: TraceNode): LinkedStep {
    const kept = v.parse(v.array(traceNode), children).filter(({ emulated }) => keepEmulated || !emulated);
    // An internal message stays in `out_msgs` only until it has a child.
    const unanswered = transaction.out_msgs.some(({ msg_type }) => msg_type === 'int_msg');
    if (unanswered || kept.length < children.length) complete = false;
    const { address, name, is_scam: scam } = transaction.account;
    labels[address] = { name, scam };
    return linkStep(v.parse(transaction.raw ? stepFromRaw : stepFromFields, transaction), kept.map(read));
  }
  const trace = read(root);
  return { trace, labels, complete };
}

export const emulatedTrace = v.pipe(
  traceNode,
  v.transform((root) => readTrace(root, true)),
);

/** tonapi fills in what has not happened yet by emulation; this leaves that out. */
export const executedTrace = v.pipe(
  traceNode,
  v.transform((root) => (root.emulated ? undefined : readTrace(root, false))),
);
