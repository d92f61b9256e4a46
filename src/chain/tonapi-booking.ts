import * as v from 'valibot';
import { type Booking, booked, routingFee } from './booking';
import { stepFromFields, tonapiBody, tonapiExtraCurrencies } from './tonapi-trace';
import { bodyOfMessage, readTransaction } from './transaction';
import { wireAddress, wireAmount, wireBoc, wireCell, wireHash, wireOptional, wireTime } from './wire';

const routing = { ihr_disabled: v.optional(v.boolean(), true), ihr_fee: v.optional(wireAmount, 0) };

const sentMessage = v.object({
  ...routing,
  destination: wireOptional(v.object({ address: wireAddress })),
  created_lt: wireAmount,
  value: wireAmount,
  value_extra: tonapiExtraCurrencies,
  fwd_fee: wireAmount,
  bounced: v.boolean(),
  raw_body: tonapiBody,
  init: v.nullish(v.object({ boc: wireOptional(wireBoc) })),
});

const rest = v.object({
  utime: wireTime,
  end_balance: v.optional(wireAmount, 0),
  in_msg: v.optional(v.object({ ...routing, hash: wireOptional(wireHash) })),
  out_msgs: v.nullish(v.array(sentMessage), []),
  raw: wireOptional(wireCell),
});

export const tonapiBooking = v.pipe(
  v.unknown(),
  v.transform((given): Booking => {
    const { utime, end_balance, in_msg, out_msgs, raw } = v.parse(rest, given);
    const whole = raw && in_msg && readTransaction(raw);
    const step = whole ? whole.step : v.parse(stepFromFields, given);
    // Only the raw transaction is sure to have a body's references.
    const bodies = new Map(whole?.sent.map(bodyOfMessage));
    const sent = out_msgs.flatMap(({ destination, created_lt: createdLt, ...message }) =>
      destination
        ? {
            to: destination.address,
            createdLt,
            value: message.value,
            extraCurrencies: message.value_extra,
            body: bodies.get(createdLt) ?? message.raw_body,
            stateInit: message.init?.boc,
            bounced: message.bounced,
            carriage: message.fwd_fee + routingFee(message),
          }
        : [],
    );
    const messageHash = step.message.from ? undefined : in_msg?.hash;
    // A server that does not keep balances gives zero.
    const balanceAfter = end_balance || undefined;
    return booked(step, { time: utime, messageHash, sent, balanceAfter }, in_msg ? routingFee(in_msg) : 0n);
  }),
);
