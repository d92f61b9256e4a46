import type { MintedItem } from '../payload';
import type { Meanings, Values } from '../values';
import { accountOf, forwardOf, handover } from './common';

function mintedItem(index: bigint, entry: Values): MintedItem {
  const item = entry.record('item');
  return { index, amount: entry.number('amount'), owner: accountOf(item, 'owner'), content: item.maybeText('content') };
}

export const nft: Meanings = {
  nft_transfer: (values) => ({
    kind: 'nft-transfer',
    queryId: values.number('query_id'),
    recipient: accountOf(values, 'new_owner'),
    refundTo: values.maybeAddress('response_destination'),
    forwardAmount: values.number('forward_amount'),
    forward: forwardOf(values),
  }),
  get_static_data: () => ({ kind: 'nft-static-data' }),
  nft_edit_content: (values) => ({ kind: 'change-content', of: 'nft', url: values.maybeText('content') }),
  nft_transfer_editorship: (values) => handover('role', values.maybeAddress('new_editor')),
  prove_ownership: (values) => ({ kind: 'sbt-prove', to: accountOf(values, 'dest') }),
  sbt_destroy: () => ({ kind: 'sbt-destroy' }),
  sbt_revoke: () => ({ kind: 'sbt-revoke' }),

  nft_mint: (values) => ({ kind: 'nft-mint', items: [mintedItem(values.number('index'), values)] }),
  nft_batch_mint(values) {
    const items = values.record('items');
    return { kind: 'nft-mint', items: items.names().map((index) => mintedItem(BigInt(index), items.record(index))) };
  },
  collection_change_owner: (values) => handover('owner', values.maybeAddress('new_owner')),
  collection_change_content: (values) => ({
    kind: 'change-content',
    of: 'collection',
    url: values.record('content').maybeText('collection_content'),
    royalty: {
      numerator: values.record('royalty').number('numerator'),
      denominator: values.record('royalty').number('denominator'),
      recipient: accountOf(values.record('royalty'), 'destination'),
    },
  }),
};
