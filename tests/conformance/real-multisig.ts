import { type Address, Cell, contractAddress, toNano } from '@ton/core';
import type { Devnet } from '../devnet';
import { actionList, type MultisigTerms, multisigData, orderAddress, sendAction } from '../support/stored-multisig';
import { call, type Message, op } from '../unit/review/messages';
import { data } from './data';

export { changeSignersAction, sendAction } from '../support/stored-multisig';

/** A message from the multisig to itself, `execute_internal`, that holds more actions. */
export const nestedAction = (multisig: Address, actions: Cell[]) =>
  sendAction(call(multisig, op(0xa32c59bf).storeRef(actionList(actions))));

export const approveBody = (signerIndex: number) => op(0xa762230f).storeUint(signerIndex, 8).endCell();

export type MultisigOptions = MultisigTerms & { balance: bigint };

export interface OrderOptions {
  /** The next one by default. */
  seqno?: bigint;
  /** In a week by default. */
  expires?: number;
}

/** Multisig v2, deployed by a message from its first signer. The same options give the same address. */
export async function deployMultisig(devnet: Devnet, options: MultisigOptions) {
  const { signers, balance, proposers = [] } = options;
  const { code, libraries } = data('multisig-devnet.json');
  const orderCode = devnet.publishLibrary(Cell.fromBase64(libraries[0].boc));
  const stateInit = { code: Cell.fromBase64(code.multisig.boc), data: multisigData(options) };
  const address = contractAddress(0, stateInit);
  await devnet.deliver({ from: signers[0]!, to: address, value: balance, stateInit });

  const nextSeqno = () => devnet.blockchain.stateOf(address).data!.beginParse().loadUintBig(256);
  const indexIn = (list: Address[], member: Address) => list.findIndex((each) => each.equals(member));

  /** What a signer or a proposer sends. A signer's order is also that signer's approval. */
  function newOrder(from: Address, actions: Cell[], order: OrderOptions = {}): Message {
    const { seqno = nextSeqno(), expires = devnet.blockchain.now + 7 * 86_400 } = order;
    const isSigner = indexIn(signers, from) >= 0;
    const head = op(0xf718510f).storeUint(seqno, 256).storeBit(isSigner);
    head.storeUint(indexIn(isSigner ? signers : proposers, from), 8).storeUint(expires, 48);
    return call(address, head.storeRef(actionList(actions)), '0.2');
  }

  return {
    address,
    orderCode,
    nextSeqno,
    orderAddress: (seqno: bigint) => orderAddress(address, seqno),
    newOrder,
    /** Sends `newOrder`, and returns the order's address. */
    async propose(from: Address, actions: Cell[], order: OrderOptions = {}): Promise<Address> {
      const { seqno = nextSeqno() } = order;
      await devnet.deliver({ from, ...newOrder(from, actions, { ...order, seqno }) });
      return orderAddress(address, seqno);
    },
    /** What `signer` sends to approve by op-code. The comment `approve` does the same. */
    approval: (order: Address, signer: Address): Message => ({
      to: order,
      value: toNano('0.1'),
      body: approveBody(indexIn(signers, signer)),
    }),
  };
}

export type Multisig = Awaited<ReturnType<typeof deployMultisig>>;
