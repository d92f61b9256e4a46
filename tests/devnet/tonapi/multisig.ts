import { Address } from '@ton/core';
import type { Chain } from '../chain/chain';
import { multisigAt, ordersOf } from '../chain/multisigs';
import { found, parsed, type Routes } from '../http';

const raw = (address: Address) => address.toRawString();

export function multisigRoutes({ ledger }: Chain): Routes {
  return {
    'GET /v2/multisig/*': (_, id) => {
      const address = parsed(() => Address.parse(id!));
      const { seqno, threshold, signers, proposers } = found(multisigAt(ledger, address));
      const orders = ordersOf(ledger, address).map((order) => ({
        address: raw(order.address),
        multisig_address: raw(address),
        order_seqno: `${order.seqno}`,
        threshold: order.threshold,
        sent_for_execution: order.sent,
        signers: order.signers.map(raw),
        signed_by: order.signers.filter((_, index) => (order.mask >> BigInt(index)) & 1n).map(raw),
        approvals_num: order.count,
        expiration_date: order.expires,
        // Not worked out here.
        creation_date: 0,
        risk: { transfer_all_remaining_balance: false, gram: 0, jettons: [], nfts: [] },
      }));
      const members = { signers: signers.map(raw), proposers: proposers.map(raw) };
      return { address: raw(address), seqno: `${seqno}`, threshold, ...members, orders };
    },
  };
}
