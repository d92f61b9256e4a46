import type { Meaning } from '../../payload';
import type { Meanings, Values } from '../../values';
import { changeOnly, type Deposit, deposit, stake, withdrawal, withMinimum } from '../deposits';

function bidask(values: Values): Deposit {
  return deposit({
    amountIn: values.maybeNumber('native_amount'),
    recipient: values.maybeAddress('receiver'),
    forward: values.maybePayload('forward_payload'),
  });
}

function stakeFor(values: Values): Meaning {
  return { kind: 'stake', amount: values.maybeNumber('amount'), recipient: values.maybeAddress('recipient') };
}

function unstake(amount: string): (values: Values) => Meaning {
  return (values) => ({ kind: 'unstake', amount: values.maybeNumber(amount) });
}

/** Liquidity and staking. A withdrawal that names whom to pay stays a `call`, which keeps that address. */
export const deposits: Meanings = {
  stonfi_direct_add_liquidity: withMinimum,
  stonfi_direct_add_liquidity_v2: (values) =>
    deposit({
      minLiquidity: values.number('min_lp_out'),
      recipient: values.maybeAddress('recipient'),
      refundTo: values.addresses('refund_to', 'excesses_to'),
      excessTo: changeOnly(values, 'excesses_to', 'refund_to'),
      forward: values.maybePayload('custom_payload'),
    }),
  tonco_fund_account_for: (values) => deposit({ recipient: values.maybeAddress('recipient') }),
  moon_deposit_liquidity: withMinimum,
  moon_range_deposit_liquidity: (values) => deposit({ amountIn: values.maybeNumber('amount') }),
  tegro_add_liquidity: () => deposit(),
  bidask_provide: bidask,
  bidask_provide_both: bidask,
  bidask_damm_provide: bidask,
  bidask_damm_provide_both: bidask,
  bidask_damm_provide_one_side: bidask,
  bidask_burn: withdrawal,
  bidask_burn_all: withdrawal,

  bemo_stake: stake,
  bidask_farming_stake: stake,
  jvault_stake: stake,
  stonfi_farm_stake: stakeFor,
  storm_stake: stakeFor,
  tgusd_stake: stakeFor,
  whales_liquid_deposit: stakeFor,

  bidask_farming_position_unstake_request: unstake('amount_wanted_to_unstake'),
  hipo_unstake_all: () => ({ kind: 'unstake', all: true }),
  jvault_unstake_jettons: unstake('jettons_to_unstake'),
  jvault_unstake_request: unstake('jettons_to_unstake'),
  single_nominator_withdraw: unstake('amount'),
  stonfi_farm_unstake: () => ({ kind: 'unstake' }),
};
