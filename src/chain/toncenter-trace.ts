import * as v from 'valibot';
import type { Trace } from './trace';
import { type LinkedStep, linkStep, type TraceStep } from './trace-step';
import {
  wireAddress,
  wireAmount,
  wireAmountOrZero,
  wireBoc,
  wireHash,
  wireInitialData,
  wireOptional,
  wireStatus,
} from './wire';

export const toncenterExtraCurrencies = v.nullish(v.record(v.pipe(v.string(), v.regex(/^-?\d+$/)), wireAmount), {});

const state = v.nullish(v.object({ data_hash: v.nullish(v.string()) }));

export const toncenterStep = v.pipe(
  v.object({
    account: wireAddress,
    hash: wireHash,
    lt: wireAmount,
    account_state_before: state,
    account_state_after: state,
    orig_status: wireStatus,
    end_status: wireStatus,
    total_fees: wireAmount,
    emulated: v.nullish(v.boolean(), false),
    in_msg: v.nullish(
      v.object({
        source: wireOptional(wireAddress),
        value: wireAmountOrZero,
        value_extra_currencies: toncenterExtraCurrencies,
        fwd_fee: wireAmountOrZero,
        created_lt: wireAmountOrZero,
        bounce: v.nullish(v.boolean(), false),
        bounced: v.nullish(v.boolean(), false),
        init_state: v.nullish(v.object({ body: wireOptional(wireInitialData) })),
        message_content: v.nullish(v.object({ body: wireOptional(wireBoc) })),
      }),
      {},
    ),
    description: v.object({
      aborted: v.boolean(),
      compute_ph: v.nullish(
        v.object({
          skipped: v.nullish(v.boolean()),
          reason: v.nullish(v.string()),
          exit_code: v.nullish(v.number(), 0),
        }),
      ),
      action: v.nullish(v.object({ result_code: v.nullish(v.number(), 0), skipped_actions: v.nullish(v.number(), 0) })),
    }),
  }),
  v.transform(({ in_msg: message, description, ...transaction }): TraceStep | undefined => {
    if (transaction.emulated) return undefined;
    const { compute_ph: compute, action } = description;
    const dataBefore = transaction.account_state_before?.data_hash;
    return {
      account: transaction.account,
      hash: transaction.hash,
      lt: transaction.lt,
      message: {
        from: message.source,
        value: message.value,
        extraCurrencies: message.value_extra_currencies,
        body: message.message_content?.body,
        initialData: message.init_state?.body,
        bounce: message.bounce,
        bounced: message.bounced,
      },
      fee: transaction.total_fees,
      aborted: description.aborted,
      exitCode: compute && !compute.skipped ? compute.exit_code : undefined,
      suspended: compute?.reason === 'suspended' || undefined,
      actionResultCode: action?.result_code,
      skippedActions: action?.skipped_actions ?? 0,
      dataKept: (!!dataBefore && dataBefore === transaction.account_state_after?.data_hash) || undefined,
      statusBefore: transaction.orig_status,
      statusAfter: transaction.end_status,
      createdLt: message.created_lt,
      forwardFee: message.fwd_fee,
    };
  }),
);

const traceNode = v.object({ tx_hash: wireOptional(v.string()), children: v.nullish(v.array(v.unknown()), []) });

export const toncenterTrace = v.pipe(
  v.object({
    trace: traceNode,
    transactions: v.record(v.string(), toncenterStep),
    is_incomplete: v.nullish(v.boolean(), false),
    trace_info: v.nullish(v.object({ pending_messages: v.nullish(v.number(), 0) })),
  }),
  v.transform((reply): { trace: Trace; complete: boolean } | undefined => {
    const unused = new Map(Object.entries(reply.transactions));
    let complete = !reply.is_incomplete && !reply.trace_info?.pending_messages;
    function read(node: unknown): LinkedStep[] {
      const { tx_hash: hash = '', children } = v.parse(traceNode, node);
      const found = unused.get(hash);
      unused.delete(hash);
      if (!found) complete = false;
      return found ? [linkStep(found, children.flatMap(read))] : [];
    }
    const [trace] = read(reply.trace);
    return trace && { trace, complete };
  }),
);
