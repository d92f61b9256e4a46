import { type Address, Dictionary } from '@ton/core';
import type { Ledger } from './ledger';

/** Of multisig v2's order: a library cell. */
const ORDER_CODE = 'a01e057fbd4288402b9898d78d67bd4e90254c93c5866879bc2d1d12865436bc';

const listIn = (root) => Dictionary.loadDirect(Dictionary.Keys.Uint(8), Dictionary.Values.Address(), root).values();

export function multisigAt(ledger: Ledger, address: Address) {
  const data = ledger.stateOf(address).data?.beginParse();
  if (!data || data.remainingBits !== 256 + 8 + 8 + 1 + 1) return undefined;
  const [seqno, threshold, signers] = [data.loadUintBig(256), data.loadUint(8), listIn(data.loadRef())];
  return { seqno, threshold, signers, proposers: listIn(data.skip(8).loadMaybeRef()) };
}

/** Every filled-in order that names this multisig, newest first. As an index may, it checks none of them. */
export function ordersOf(ledger: Ledger, multisig: Address) {
  return ledger
    .activeAccounts()
    .filter(({ code, data }) => code?.hash().toString('hex') === ORDER_CODE && data!.refs.length === 2)
    .map(({ address, data, shard }) => {
      const fields = data!.beginParse();
      const head = { address, of: fields.loadAddress(), seqno: fields.loadUintBig(256), threshold: fields.loadUint(8) };
      const state = { sent: fields.loadBit(), signers: listIn(fields.loadRef()), mask: fields.loadUintBig(256) };
      return {
        ...head,
        ...state,
        count: fields.loadUint(8),
        expires: fields.loadUint(48),
        lt: shard.lastTransactionLt,
      };
    })
    .filter((order) => order.of.equals(multisig))
    .sort((first, second) => Number(second.lt - first.lt));
}
