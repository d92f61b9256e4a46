import type { Meanings } from '../values';
import { accountOf, control, forwardOf, handover } from './common';

export const jetton: Meanings = {
  jetton_transfer: (values) => ({
    kind: 'jetton-transfer',
    queryId: values.number('query_id'),
    amount: values.number('amount'),
    recipient: accountOf(values, 'destination'),
    refundTo: values.maybeAddress('response_destination'),
    forwardAmount: values.number('forward_ton_amount'),
    forward: forwardOf(values),
  }),
  jetton_burn: (values) => ({
    kind: 'jetton-burn',
    amount: values.number('amount'),
    refundTo: values.maybeAddress('response_destination'),
  }),
  jetton_mint: (values) => ({
    kind: 'jetton-mint',
    amount: values.record('master_msg').number('amount'),
    recipient: accountOf(values, 'to_address'),
    refundTo: values.record('master_msg').maybeAddress('response_address'),
  }),
  jetton_change_admin: (values) => handover('admin', values.maybeAddress('new_admin_address')),
  jetton_claim_admin: () => control('admin', 'take'),
  jetton_drop_admin: () => control('admin', 'remove'),
  jetton_upgrade: () => control('code', 'give'),
  jetton_change_metadata: (values) => ({ kind: 'change-content', of: 'jetton', url: values.maybeText('metadata') }),
};
