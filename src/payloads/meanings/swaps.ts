import type { Meaning, Payload } from '../payload';
import type { Meanings, Values } from '../values';
import { forwardOf } from './common';

export type Swap = Extract<Meaning, { kind: 'swap' }>;
type Terms = Partial<Omit<Swap, 'kind' | 'via'>>;

export function deadlineOf(values: Values, name: string): number | undefined {
  return Number(values.number(name)) || undefined;
}

/** Those who get the change of some hop, and the input of none. */
function onlyExcess(hops: Swap[]): Swap['refundTo'] {
  const refunded = hops.flatMap(({ refundTo, excessTo }) => refundTo.filter((address) => !excessTo?.includes(address)));
  return hops.flatMap(({ excessTo = [] }) => excessTo).filter((address) => !refunded.includes(address));
}

/** One swap, then another with its output. */
function joined(first: Swap, next: Swap): Swap {
  const { minOut, outWallet, recipient, forward } = next;
  // Any other order would refund to the contract that passed it on.
  const hopWallets = first.hopWallets && next.hopWallets && [...first.hopWallets, ...next.hopWallets];
  return {
    ...first,
    minOut,
    outWallet,
    recipient,
    forward,
    refundTo: [...new Set([...first.refundTo, ...next.refundTo])],
    excessTo: onlyExcess([first, next]),
    hopWallets,
    stepMinimums: hopWallets && [...(first.stepMinimums ?? []), first.minOut ?? 0n, ...(next.stepMinimums ?? [])],
    pools: [...first.pools, ...next.pools],
    hops: first.hops + next.hops,
    via: [...first.via, ...next.via],
  };
}

/** The swap that a payload orders, at once or by having an aggregator send the tokens on. */
function nextSwap(payload: Payload): Swap | undefined {
  if (payload.kind === 'swap') return payload;
  const resent = payload.kind === 'call' && payload.operation === 'route-swap' ? payload.fields[0]?.value : undefined;
  if (resent?.type !== 'payload') return undefined;
  const message = resent.payload;
  if (message.kind !== 'jetton-transfer' || message.forward.kind !== 'swap' || !message.recipient) return undefined;
  return { ...message.forward, via: [message.recipient, ...message.forward.via] };
}

/** A swap whose output is sent on with an order for another swap is one route, through the first one's recipient. */
export function swap(terms: Terms): Swap {
  const { recipient, forward, pools = [] } = terms;
  const own: Swap = { kind: 'swap', refundTo: [], hops: Math.max(pools.length, 1), via: [], ...terms, pools };
  if (recipient && forward?.kind === 'call' && forward.recipient) {
    // A stop that only takes a fee: it is told whom to pay, and may not.
    const refundTo = [...new Set([...own.refundTo, ...(forward.refundTo ?? [])])];
    return { ...own, recipient: forward.recipient, refundTo, via: [recipient] };
  }
  const next = forward && nextSwap(forward);
  // With no recipient of its own, the next swap would pay the contract that forwarded the order.
  return recipient && next?.recipient ? joined({ ...own, via: [recipient] }, next) : own;
}

/** A refund that is itself an order is swapped on at any price: into the token that it asks for, and to whom it says. */
function refundTakers(body: Values): Swap['refundTo'] {
  if (body.typeOf('refund_payload') !== 'record') return [];
  const { recipient, refundTo, outWallet } = stonfiV2(body.record('refund_payload'));
  return [recipient, ...refundTo, outWallet].filter((address) => address !== undefined);
}

function stonfiV2(values: Values): Swap {
  const body = values.record('cross_swap_body');
  const outWallet = values.maybeAddress('token_wallet1');
  const refunded = [...values.addresses('refund_address'), ...refundTakers(body)];
  const hop = swap({
    minOut: body.number('min_out'),
    outWallet,
    hopWallets: outWallet && refunded.length > 0 ? [outWallet] : undefined,
    recipient: body.maybeAddress('receiver'),
    refundTo: [...new Set([...refunded, ...values.addresses('excesses_address')])],
    excessTo: values.addresses('excesses_address').filter((address) => !refunded.includes(address)),
    deadline: deadlineOf(values, 'tx_deadline'),
    forward: body.maybePayload('custom_payload'),
  });
  return body.typeOf('custom_payload') === 'record' ? joined(hop, stonfiV2(body.record('custom_payload'))) : hop;
}

export const swaps: Meanings = {
  pton_ton_transfer: (values) => ({
    kind: 'proxy-transfer',
    amount: values.number('ton_amount'),
    refundTo: values.maybeAddress('refund_address'),
    forward: forwardOf(values),
  }),
  stonfi_swap: (values) =>
    swap({
      minOut: values.number('min_out'),
      outWallet: values.maybeAddress('token_wallet'),
      recipient: values.maybeAddress('to_address'),
    }),
  stonfi_swap_v2: stonfiV2,
  dedust_swap(values) {
    const steps = values.record('step').chain();
    const params = values.record('swap_params');
    return swap({
      amountIn: values.maybeNumber('amount'),
      // With `kind_out`, a limit is on what goes in.
      minOut: steps.some((step) => step.flag('kind_out')) ? undefined : steps.at(-1)?.number('limit'),
      stepMinimums: steps.slice(0, -1).map((step) => step.number('limit')),
      pools: steps.map((step) => step.address('pool_addr')),
      recipient: params.maybeAddress('recipient_addr'),
      deadline: deadlineOf(params, 'deadline'),
      forward: params.maybePayload('fulfill_payload'),
    });
  },
  coffee_swap(values) {
    const steps = values.record('step').chain();
    const params = values.record('params');
    return swap({
      amountIn: values.maybeNumber('amount'),
      minOut: steps.at(-1)?.number('min_output_amount'),
      pools: steps.map((step) => `0:${step.hex('pool_address_hash')}`),
      recipient: params.maybeAddress('recipient'),
      deadline: deadlineOf(params, 'deadline'),
      forward: params.maybeRecord('notification_data')?.maybeRecord('on_success')?.payload('payload'),
    });
  },
  tonco_swap(values) {
    const payloads = values.maybeRecord('payloads');
    return swap({
      minOut: values.number('min_out'),
      outWallet: values.maybeAddress('token_wallet'),
      recipient: payloads?.maybeAddress('target_address') ?? values.maybeAddress('recipient'),
      refundTo: [...values.addresses('recipient'), ...(payloads?.addresses('excess_address') ?? [])],
      forward: payloads?.maybePayload('ok_forward_payload'),
    });
  },
};
