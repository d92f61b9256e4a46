import * as v from 'valibot';
import type { RawAddress } from '../ton';
import type { Ask } from './client';
import { wireAddress } from './wire';

const MOST_ORDERS = 256;

const reply = v.pipe(
  v.object({
    orders: v.nullish(v.array(v.object({ address: wireAddress, sent_for_execution: v.nullish(v.boolean()) })), []),
  }),
  v.transform(({ orders }) =>
    orders.flatMap(({ address, sent_for_execution }) => (sent_for_execution ? [] : address)).slice(0, MOST_ORDERS),
  ),
);

export function ordersAtToncenter(ask: Ask, multisig: RawAddress): Promise<RawAddress[]> {
  const query = { multisig_address: multisig, limit: MOST_ORDERS, sort: 'desc' };
  return ask({ path: '/api/v3/multisig/orders', query }, reply);
}

export function ordersAtTonapi(ask: Ask, multisig: RawAddress): Promise<RawAddress[]> {
  return ask({ path: `/v2/multisig/${multisig}` }, reply);
}
