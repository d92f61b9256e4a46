import {
  type Address,
  beginCell,
  type Cell,
  contractAddress,
  Dictionary,
  internal,
  storeMessageRelaxed,
} from '@ton/core';
import type { Devnet } from '../devnet';

// The real code is only in the conformance data. These accounts have its hash and its data, and cannot run.
const library = (hash: string) =>
  beginCell().storeUint(2, 8).storeBuffer(Buffer.from(hash, 'hex')).endCell({ exotic: true });
export const MULTISIG_CODE = library('d3d14da9a627f0ec3533341829762af92b9540b21bf03665fac09c2b46eabbac');
export const ORDER_CODE = library('6305a8061c856c2ccf05dcb0df5815c71475870567cab5f049e340bcf59251f3');

export function listOf(addresses: Address[]) {
  const list = Dictionary.empty(Dictionary.Keys.Uint(8), Dictionary.Values.Address());
  for (const [at, address] of addresses.entries()) list.set(at, address);
  return list;
}

export function actionList(actions: Cell[]): Cell {
  const list = Dictionary.empty(Dictionary.Keys.Uint(8), Dictionary.Values.Cell());
  for (const [at, action] of actions.entries()) list.set(at, action);
  return beginCell().storeDictDirect(list).endCell();
}

export function sendAction({ to, value, body, init, form }: any, mode = 3): Cell {
  const message = internal({ to, value, body, init, bounce: form?.bounceable ?? true });
  const head = beginCell().storeUint(0xf1381e5b, 32).storeUint(mode, 8);
  return head.storeRef(beginCell().store(storeMessageRelaxed(message))).endCell();
}

export function changeSignersAction(signers: Address[], threshold: number, proposers: Address[] = []): Cell {
  const head = beginCell().storeUint(0x1d0cfbd3, 32).storeUint(threshold, 8);
  head.storeRef(beginCell().storeDictDirect(listOf(signers)));
  return head.storeDict(listOf(proposers)).endCell();
}

export interface MultisigTerms {
  signers: Address[];
  threshold: number;
  proposers?: Address[];
  /** An order may then have any seqno that is unused. */
  arbitrarySeqnos?: boolean;
  nextSeqno?: number;
}

export function multisigData({
  signers,
  threshold,
  proposers = [],
  arbitrarySeqnos = false,
  nextSeqno = 0,
}: MultisigTerms) {
  const data = beginCell().storeUint(nextSeqno, 256).storeUint(threshold, 8);
  data.storeRef(beginCell().storeDictDirect(listOf(signers))).storeUint(signers.length, 8);
  return data.storeDict(listOf(proposers)).storeBit(arbitrarySeqnos).endCell();
}

export const orderAddress = (multisig: Address, seqno: bigint | number) =>
  contractAddress(0, { code: ORDER_CODE, data: beginCell().storeAddress(multisig).storeUint(seqno, 256).endCell() });

export async function storeMultisig(devnet: Devnet, terms: MultisigTerms, balance?: bigint) {
  const address = await devnet.deploy({ code: MULTISIG_CODE, data: multisigData(terms), balance });

  /** By default where the multisig would have put it, with the first signer's approval. */
  function storeOrder(seqno: bigint | number, actions: Cell[], changes: any = {}): Promise<Address> {
    const {
      signers,
      threshold,
      executed = false,
      mask = 1,
      at = orderAddress(address, seqno),
    } = { ...terms, ...changes };
    const data = beginCell().storeAddress(address).storeUint(seqno, 256).storeUint(threshold, 8).storeBit(executed);
    data.storeRef(beginCell().storeDictDirect(listOf(signers))).storeUint(mask, 256);
    data.storeUint(mask.toString(2).replaceAll('0', '').length, 8);
    data.storeUint(changes.expires ?? devnet.blockchain.now + 86_400, 48).storeRef(actionList(actions));
    return devnet.deploy({ code: ORDER_CODE, data: data.endCell(), address: at });
  }

  return { address, storeOrder };
}
