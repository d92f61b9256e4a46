import type { Meaning } from '../../payload';
import type { Meanings, Values } from '../../values';
import { accountOf, control, handover } from '../common';
import { oneMessage, walletRequest } from '../wrapped';
import { deposits } from './deposits';
import { evaa } from './evaa';
import { swaps } from './swaps';

const ROLES = ['governor', 'interest_manager', 'halter', 'approver'];

function tonstakersRoles(values: Values): Meaning {
  const holders = values.addresses(...ROLES);
  return control('role', 'give', holders.length === 1 ? holders[0] : undefined);
}

const controls: Meanings = {
  bidask_damm_update_all_codes: () => control('code', 'give'),
  dedust_factory_accept_ownership: () => control('owner', 'take'),
  hipo_accept_governance: () => control('admin', 'take'),
  storm_add_public_key: () => control('key', 'give'),
  storm_remove_public_key: () => control('key', 'remove'),
  storm_remove_all_keys_except_current: () => control('key', 'remove'),
  tac_jetton_confirm_admin_change: () => control('admin', 'take'),
  tonco_router_change_admin: (values) =>
    values.flag('has_new_admin') && !values.has('new_code')
      ? handover('admin', values.maybeAddress('new_admin'))
      : control('code', 'give'),
  tonstakers_minter_upgrade_code: () => control('code', 'give'),
  tonstakers_pool_set_roles: tonstakersRoles,
  tonstakers_pool_sudo_upgrade: () => control('code', 'give'),
};

const wrapped: Meanings = {
  cocoon_wallet_send: oneMessage('wallet'),
  daolama_admin_send_message: oneMessage('wallet'),
  highload_internal_transfer: walletRequest,
  single_nominator_send: oneMessage('wallet'),
  tonstakers_controller_sudo_send_message: oneMessage('wallet'),
  tonstakers_pool_sudo_send_message: oneMessage('wallet'),
};

function burn(values: Values): Meaning {
  return { kind: 'jetton-burn', amount: values.number('amount'), refundTo: values.maybeAddress('excesses_to') };
}

const tokens: Meanings = {
  tac_jetton_mint: (values) => ({
    kind: 'jetton-mint',
    amount: values.number('jetton_amount'),
    recipient: accountOf(values, 'recipient'),
    refundTo: values.maybeAddress('excesses_to'),
  }),
  megaton_burn_liquidity: burn,
  tgbtc_burn: burn,
};

export const longTail: Meanings = { ...swaps, ...deposits, ...evaa, ...controls, ...wrapped, ...tokens };
