import type { Meanings } from '../values';
import { accountOf, forwardOf } from './common';

export const nft: Meanings = {
  nft_transfer: (values) => ({
    kind: 'nft-transfer',
    queryId: values.number('query_id'),
    recipient: accountOf(values, 'new_owner'),
    refundTo: values.maybeAddress('response_destination'),
    forwardAmount: values.number('forward_amount'),
    forward: forwardOf(values),
  }),
};
