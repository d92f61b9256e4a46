import type { Meaning } from '../payload';
import type { Meanings, Values } from '../values';

export type Deposit = Extract<Meaning, { kind: 'liquidity-deposit' }>;

export function deposit(terms: Partial<Omit<Deposit, 'kind'>> = {}): Deposit {
  return { kind: 'liquidity-deposit', refundTo: [], ...terms };
}

export function withMinimum(values: Values): Deposit {
  return deposit({ minLiquidity: values.number('min_lp_out') });
}

function coffee(values: Values): Deposit {
  const params = values.record('params');
  return deposit({
    amountIn: values.maybeNumber('amount'),
    minLiquidity: params.maybeRecord('condition')?.maybeNumber('min_lp_amount'),
    recipient: params.maybeAddress('recipient'),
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
      forward: body.maybePayload('custom_payload'),
    });
  },
  dedust_deposit_liquidity: (values) =>
    deposit({
      amountIn: values.maybeNumber('amount'),
      minLiquidity: values.record('params').number('min_lp_amount'),
      forward: values.maybePayload('fulfill_payload'),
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
  whales_nominators_withdraw: (values) => ({ kind: 'unstake', amount: values.number('amount') || undefined }),
  coffee_staking_withdraw: () => ({ kind: 'unstake' }),
};
