import {
  type Address,
  beginCell,
  Cell,
  contractAddress,
  Dictionary,
  internal,
  storeMessageRelaxed,
  toNano,
} from '@ton/core';
import type { Devnet } from '../devnet';
import { call, type Message, op } from '../unit/review/messages';
import { data } from './data';

function listOf(addresses: Address[]) {
  const list = Dictionary.empty(Dictionary.Keys.Uint(8), Dictionary.Values.Address());
  for (const [at, address] of addresses.entries()) list.set(at, address);
  return list;
}

function actionList(actions: Cell[]): Cell {
  const list = Dictionary.empty(Dictionary.Keys.Uint(8), Dictionary.Values.Cell());
  for (const [at, action] of actions.entries()) list.set(at, action);
  return beginCell().storeDictDirect(list).endCell();
}

export function sendAction({ to, value, body, init, form }: Message, mode = 3): Cell {
  const message = internal({ to, value, body, init, bounce: form?.bounceable ?? true });
  const head = beginCell().storeUint(0xf1381e5b, 32).storeUint(mode, 8);
  return head.storeRef(beginCell().store(storeMessageRelaxed(message))).endCell();
}

export function changeSignersAction(signers: Address[], threshold: number, proposers: Address[] = []): Cell {
  const head = beginCell().storeUint(0x1d0cfbd3, 32).storeUint(threshold, 8);
  head.storeRef(beginCell().storeDictDirect(listOf(signers)));
  return head.storeDict(listOf(proposers)).endCell();
}

/** A message from the multisig to itself, `execute_internal`, that holds more actions. */
export const nestedAction = (multisig: Address, actions: Cell[]) =>
  sendAction(call(multisig, op(0xa32c59bf).storeRef(actionList(actions))));

export const approveBody = (signerIndex: number) => op(0xa762230f).storeUint(signerIndex, 8).endCell();

export interface MultisigOptions {
  signers: Address[];
  threshold: number;
  balance: bigint;
  proposers?: Address[];
  /** An order may then have any seqno that is unused. */
  arbitrarySeqnos?: boolean;
}

export interface OrderOptions {
  /** The next one by default. */
  seqno?: bigint;
  /** In a week by default. */
  expires?: number;
}

/** Multisig v2, deployed by a message from its first signer. The same options give the same address. */
export async function deployMultisig(devnet: Devnet, options: MultisigOptions) {
  const { signers, threshold, balance, proposers = [], arbitrarySeqnos = false } = options;
  const { code, libraries } = data('multisig-devnet.json');
  const orderCode = devnet.publishLibrary(Cell.fromBase64(libraries[0].boc));
  const state = beginCell().storeUint(0, 256).storeUint(threshold, 8);
  state.storeRef(beginCell().storeDictDirect(listOf(signers))).storeUint(signers.length, 8);
  state.storeDict(listOf(proposers)).storeBit(arbitrarySeqnos);
  const stateInit = { code: Cell.fromBase64(code.multisig.boc), data: state.endCell() };
  const address = contractAddress(0, stateInit);
  await devnet.deliver({ from: signers[0]!, to: address, value: balance, stateInit });

  const nextSeqno = () => devnet.blockchain.stateOf(address).data!.beginParse().loadUintBig(256);
  const orderAddress = (seqno: bigint) =>
    contractAddress(0, { code: orderCode, data: beginCell().storeAddress(address).storeUint(seqno, 256).endCell() });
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
    orderAddress,
    newOrder,
    /** Sends `newOrder`, and returns the order's address. */
    async propose(from: Address, actions: Cell[], order: OrderOptions = {}): Promise<Address> {
      const { seqno = nextSeqno() } = order;
      await devnet.deliver({ from, ...newOrder(from, actions, { ...order, seqno }) });
      return orderAddress(seqno);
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
