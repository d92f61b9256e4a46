import type { Meanings } from '../values';
import { accountOf, forwardOf } from './common';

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
};
