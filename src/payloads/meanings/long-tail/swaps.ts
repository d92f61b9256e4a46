import type { Annotation } from '../../operation';
import type { Meaning } from '../../payload';
import type { Meanings, Values } from '../../values';
import { callOf } from '../field-names';
import { deadlineOf, type Swap, swap } from '../swaps';

function bidask(values: Values): Swap {
  const parties = values.typeOf('additional_data') === 'record' ? values.record('additional_data') : values;
  return swap({
    amountIn: values.maybeNumber('native_amount'),
    minOut: values.typeOf('slippage') === 'coins' ? values.number('slippage') : undefined,
    recipient: values.maybeAddress('to_address'),
    refundTo: parties.addresses('from_address'),
    forward: values.maybePayload('forward_payload'),
  });
}

function tegro(values: Values): Swap {
  return swap({
    minOut: values.number('min_out'),
    recipient: values.maybeAddress('destination'),
    refundTo: values.addresses('error_destination'),
  });
}

function moon(values: Values): Swap {
  const params = values.record('swap_params');
  const next = params.maybeRecord('next_fulfill');
  return swap({
    amountIn: values.maybeNumber('amount'),
    minOut: params.maybeNumber('min_out'),
    recipient: next?.maybeAddress('recipient'),
    refundTo: [...params.addresses('excess'), ...(params.maybeRecord('next_reject')?.addresses('recipient') ?? [])],
    deadline: params.has('deadline') ? deadlineOf(params, 'deadline') : undefined,
    forward: next?.maybePayload('payload'),
  });
}

function dedustPayment(values: Values, annotation?: Annotation): Meaning {
  const [order, fulfill] = [values.record('order'), values.record('fulfill')];
  const refunded = values.record('reject').addresses('recipient');
  const excessTo = values.addresses('excesses_to').filter((address) => !refunded.includes(address));
  const terms = {
    amountIn: values.maybeNumber('amount'),
    recipient: fulfill.maybeAddress('recipient'),
    refundTo: [...refunded, ...excessTo],
    excessTo,
    forward: fulfill.maybePayload('payload'),
  };
  if (order.variant === 'deposit')
    return { kind: 'liquidity-deposit', minLiquidity: order.number('min_liquidity'), ...terms };
  if (order.variant !== 'swap') return callOf(values, annotation);
  const steps = order.chain();
  // The first pool is the one that is paid, so the order names only those after it.
  const pools = steps.slice(1).map((step) => step.address('pool'));
  const minimums = steps.map((step) => step.number('min_out'));
  return swap({
    ...terms,
    minOut: minimums.at(-1),
    stepMinimums: minimums.slice(0, -1),
    pools,
    hops: steps.length,
    deadline: deadlineOf(order, 'deadline'),
  });
}

/** The aggregator pays the coin that it got into the next exchange. */
function coffeeResend(values: Values, annotation?: Annotation): Meaning {
  const next = values.payload('next');
  const isCarried = next.kind === 'proxy-transfer' || next.kind === 'jetton-transfer';
  const order = isCarried ? next.forward : next;
  if (order.kind !== 'swap') return callOf(values, annotation);
  const { minOut, stepMinimums, outWallet, recipient, pools, hops, deadline, forward } = order;
  const refundTo = [...new Set([...order.refundTo, ...(isCarried && next.refundTo ? [next.refundTo] : [])])];
  const via = [values.address('next_recipient'), ...order.via];
  const excessTo = order.excessTo?.filter((address) => !isCarried || address !== next.refundTo);
  return {
    kind: 'swap',
    minOut,
    stepMinimums,
    outWallet,
    recipient,
    pools,
    hops,
    deadline,
    forward,
    refundTo,
    excessTo,
    via,
  };
}

/** A launchpad sells its token for the coin. */
function purchase(values: Values): Swap {
  return swap({
    amountIn: values.maybeNumber('amount'),
    minOut: values.maybeNumber('min_out'),
    recipient: values.maybeAddress('recipient'),
    refundTo: values.addresses('excesses_to'),
  });
}

/** A launchpad buys its token back by burning it, so the order goes to the seller's own jetton wallet. */
function sale(values: Values): Meaning {
  const [refundTo] = values.addresses('recipient', 'excesses_to');
  return {
    kind: 'jetton-burn',
    amount: values.number('amount'),
    proceedsTo: values.maybeAddress('recipient'),
    refundTo,
  };
}

export const swaps: Meanings = {
  dedust_pay: dedustPayment,
  coffee_cross_dex_resend_coins: coffeeResend,
  moon_swap: moon,
  moon_range_swap: moon,
  bidask_swap: bidask,
  bidask_swap_v2: bidask,
  bidask_damm_swap: bidask,
  tegro_swap_ton: tegro,
  tegro_jetton_swap: tegro,

  blum_buy: purchase,
  dedust_uranus_buy: purchase,
  gaspump_buy: purchase,
  grambo_buy: purchase,
  stonkspump_buy: purchase,
  blum_sell: sale,
  dedust_uranus_sell: sale,
  stonkspump_sell: sale,
};
