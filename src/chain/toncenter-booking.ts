import * as v from 'valibot';
import { type Booking, booked, routingFee } from './booking';
import { toncenterExtraCurrencies, toncenterStep } from './toncenter-trace';
import { wireAddress, wireAmount, wireAmountOrZero, wireBoc, wireHash, wireOptional, wireTime } from './wire';

const routing = { ihr_disabled: v.nullish(v.boolean(), true), ihr_fee: wireAmountOrZero };
const content = v.nullish(v.object({ body: wireOptional(wireBoc) }));

const sentMessage = v.object({
  ...routing,
  destination: wireOptional(wireAddress),
  created_lt: wireAmountOrZero,
  value: wireAmountOrZero,
  value_extra_currencies: toncenterExtraCurrencies,
  fwd_fee: wireAmountOrZero,
  bounced: v.nullish(v.boolean(), false),
  message_content: content,
  init_state: content,
});

const rest = v.object({
  now: wireTime,
  trace_id: wireOptional(wireHash),
  in_msg: v.nullish(v.object({ ...routing, hash_norm: wireOptional(wireHash) }), {}),
  out_msgs: v.nullish(v.array(sentMessage), []),
  account_state_after: v.nullish(v.object({ balance: wireOptional(wireAmount) })),
});

/** Undefined for an emulated transaction. */
export const toncenterBooking = v.pipe(
  v.unknown(),
  v.transform((given): Booking | undefined => {
    const step = v.parse(toncenterStep, given);
    if (!step) return undefined;
    const { now, trace_id, in_msg, out_msgs, account_state_after } = v.parse(rest, given);
    const sent = out_msgs.flatMap(({ destination: to, ...message }) =>
      to
        ? {
            to,
            createdLt: message.created_lt,
            value: message.value,
            extraCurrencies: message.value_extra_currencies,
            body: message.message_content?.body,
            stateInit: message.init_state?.body,
            bounced: message.bounced,
            carriage: message.fwd_fee + routingFee(message),
          }
        : [],
    );
    const messageHash = step.message.from ? undefined : in_msg.hash_norm;
    const balanceAfter = account_state_after?.balance;
    return booked(step, { time: now, traceId: trace_id, messageHash, sent, balanceAfter }, routingFee(in_msg));
  }),
);
