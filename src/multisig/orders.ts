import { beginCell, contractAddress } from '@ton/core';
import type { AccountState, Chain } from '../chain';
import { errorText, type Text } from '../i18n';
import { type MultisigOrder, readMultisigOrder, whyDead } from '../payloads/multisig';
import { type RawAddress, toAddress, toCell } from '../ton';
import { hasRole, type Multisig } from './multisig';

/** Where orders are numbered in turn, this many of the newest are found with no index. */
const NEWEST_ORDERS = 100n;

export type Order = MultisigOrder & { address: RawAddress };

export interface PendingOrders {
  /** Newest first. */
  orders: Order[];
  /** Every order that it has ever made was read. Otherwise an index said where to look, and may have left one out. */
  complete: boolean;
  /** Why that index could not be asked. */
  failure?: Text;
}

function orderAddress({ address, orderCode }: Multisig, seqno: bigint): RawAddress {
  const data = beginCell().storeAddress(toAddress(address)).storeUint(seqno, 256).endCell();
  return contractAddress(0, { code: orderCode, data }).toRawString();
}

/** Anyone can deploy an order's code with any data. Only this multisig can have filled in one at a derived address. */
export function orderIn({ address, code, data }: AccountState, multisig: Multisig): Order | undefined {
  if (!code || !data || !hasRole(toCell(code), 'multisig-order')) return undefined;
  const order = readMultisigOrder(address, toCell(code), toCell(data));
  return order?.derived && order.multisig === multisig.address ? { ...order, address } : undefined;
}

export async function pendingOrders(
  chain: Pick<Chain, 'accountStates' | 'listedOrders' | 'now'>,
  multisig: Multisig,
): Promise<PendingOrders> {
  const { nextSeqno: next = 0n } = multisig;
  const complete = multisig.nextSeqno !== undefined && next <= NEWEST_ORDERS;
  const newest = Array.from({ length: Number(next < NEWEST_ORDERS ? next : NEWEST_ORDERS) }, (_, back) =>
    orderAddress(multisig, next - 1n - BigInt(back)),
  );
  let failure: Text | undefined;
  const listed = complete
    ? []
    : await chain.listedOrders(multisig.address).catch((error: unknown) => {
        failure = errorText(error);
        return [];
      });
  const states = await chain.accountStates([...new Set([...newest, ...listed])]);
  const now = await chain.now();
  const orders = states
    .flatMap((state) => orderIn(state, multisig) ?? [])
    .filter((order) => !whyDead(order, multisig, now))
    .sort((first, second) => (first.seqno < second.seqno ? 1 : -1));
  return { orders, complete, failure };
}
