import type { Meaning } from '../payload';
import type { Meanings, Values } from '../values';
import { assetOf } from './assets';

export type Deposit = Extract<Meaning, { kind: 'liquidity-deposit' }>;

export function deposit(terms: Partial<Omit<Deposit, 'kind'>> = {}): Deposit {
  return { kind: 'liquidity-deposit', refundTo: [], ...terms };
}

export function withMinimum(values: Values): Deposit {
  return deposit({ minLiquidity: values.number('min_lp_out') });
}

/** The address for the change, unless it is also the one for a refund. */
export function changeOnly(values: Values, excess: string, refund: string): Deposit['excessTo'] {
  return values.addresses(excess).filter((address) => address !== values.maybeAddress(refund));
}

function pairOf(pool: Values, names: string[]): Deposit['pair'] {
  const pair = names.flatMap((name) => assetOf(pool.record(name)) ?? []);
  return pair.length === names.length ? pair : undefined;
}

function coffee(values: Values): Deposit {
  const params = values.record('params');
  return deposit({
    amountIn: values.maybeNumber('amount'),
    minLiquidity: params.maybeRecord('condition')?.maybeNumber('min_lp_amount'),
    recipient: params.maybeAddress('recipient'),
    pair: pairOf(values.record('pool_params'), ['first', 'second']),
  });
}

export const withdrawal = (): Meaning => ({ kind: 'liquidity-withdraw' });
export const stake = (): Meaning => ({ kind: 'stake' });

/** Liquidity and staking. */
export const deposits: Meanings = {
  stonfi_provide_liquidity: withMinimum,
  stonfi_provide_lp_v2(values) {
    const body = values.record('cross_provide_lp_body');
    return deposit({
      minLiquidity: body.number('min_lp_out'),
      recipient: body.maybeAddress('to_address'),
      refundTo: values.addresses('refund_address', 'excesses_address'),
      excessTo: changeOnly(values, 'excesses_address', 'refund_address'),
      forward: body.maybePayload('custom_payload'),
    });
  },
  dedust_deposit_liquidity: (values) =>
    deposit({
      amountIn: values.maybeNumber('amount'),
      minLiquidity: values.record('params').number('min_lp_amount'),
      forward: values.maybePayload('fulfill_payload'),
      pair: pairOf(values.record('pool_params'), ['asset0', 'asset1']),
    }),
  coffee_deposit_liquidity: coffee,
  coffee_create_pool: coffee,
  tonco_fund_account: () => deposit(),

  stonfi_refund_me: withdrawal,
  stonfi_refund_me_v2: withdrawal,
  dedust_cancel_deposit: withdrawal,
  coffee_withdraw_deposit: withdrawal,
  tonco_pool_start_burn: withdrawal,

  tonstake_pool_deposit: stake,
  whales_nominators_deposit: stake,
  coffee_staking_lock: stake,
  // To Hipo and TON Whales, an amount of zero means everything.
  hipo_finance_deposit_coins: (values) => ({
    kind: 'stake',
    amount: values.number('coins') || undefined,
    recipient: values.maybeAddress('owner'),
  }),
  whales_nominators_withdraw: (values) => {
    const amount = values.number('amount');
    return amount === 0n ? { kind: 'unstake', all: true } : { kind: 'unstake', amount };
  },
  coffee_staking_withdraw: () => ({ kind: 'unstake' }),
};
