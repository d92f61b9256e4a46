import { beginCell, type Cell, contractAddress, Dictionary } from '@ton/core';
import { msg, type Text } from '../i18n';
import { hashOf, type RawAddress } from '../ton';

// The storage of ton-blockchain/multisig-contract-v2.

export const MULTISIG_APPROVE = 0xa762230f;
const EXECUTE_INTERNAL = 0xa32c59bf;

export interface MultisigState {
  threshold: number;
  signersHash: string;
}

export interface MultisigMembers extends MultisigState {
  /** Each at its index. */
  signers: RawAddress[];
  proposers: RawAddress[];
  /** Absent where an order may have any unused number. */
  nextSeqno?: bigint;
}

export interface MultisigOrder extends MultisigState {
  multisig: RawAddress;
  seqno: bigint;
  /** Its address is the one at which that multisig keeps an order of its number, so no one else can have written it. */
  derived: boolean;
  executed: boolean;
  signers: RawAddress[];
  approvedBy: RawAddress[];
  approvals: number;
  /** Unix seconds. */
  expiresAt: number;
  /** Its actions, as the body with which a multisig tells itself to carry them out. */
  actions: Cell;
}

export function readMultisig(data: Cell): MultisigState | undefined {
  try {
    const storage = data.beginParse();
    return { threshold: storage.skip(256).loadUint(8), signersHash: hashOf(storage.loadRef()) };
  } catch {
    return undefined;
  }
}

function listIn(root: Cell | null): RawAddress[] {
  const entries = [...Dictionary.loadDirect(Dictionary.Keys.Uint(8), Dictionary.Values.Address(), root)];
  if (entries.some(([index], at) => index !== at)) throw new Error('A gap in the list');
  return entries.map(([, address]) => address.toRawString());
}

/** Absent for data that the contract's own `get_multisig_data` refuses: nothing checks the first data of an account. */
export function readMultisigMembers(data: Cell): MultisigMembers | undefined {
  try {
    const storage = data.beginParse();
    const [nextSeqno, threshold, list] = [storage.loadUintBig(256), storage.loadUint(8), storage.loadRef()];
    const [signers, count, proposers] = [listIn(list), storage.loadUint(8), listIn(storage.loadMaybeRef())];
    const isInTurn = !storage.loadBit();
    storage.endParse();
    if (count !== signers.length || threshold < 1 || threshold > count) return undefined;
    return { threshold, signersHash: hashOf(list), signers, proposers, nextSeqno: isInTurn ? nextSeqno : undefined };
  } catch {
    return undefined;
  }
}

/** Why no approval can make an order run any more. */
export function whyDead(order: MultisigOrder, multisig: MultisigState | undefined, now?: number): Text | undefined {
  if (order.executed) return msg('review.order.executed');
  if (now !== undefined && order.expiresAt < now) return msg('review.order.expired');
  const isOutdated = multisig && (multisig.signersHash !== order.signersHash || multisig.threshold > order.threshold);
  return isOutdated ? msg('review.order.outdated') : undefined;
}

/** Absent until its multisig has filled it in. */
export function readMultisigOrder(address: RawAddress, code: Cell, data: Cell): MultisigOrder | undefined {
  try {
    const storage = data.beginParse();
    const [multisig, seqno] = [storage.loadAddress(), storage.loadUintBig(256)];
    const firstData = beginCell().storeAddress(multisig).storeUint(seqno, 256).endCell();
    const [threshold, executed, list] = [storage.loadUint(8), storage.loadBit(), storage.loadRef()];
    const [mask, approvals, expiresAt] = [storage.loadUintBig(256), storage.loadUint(8), storage.loadUint(48)];
    const signers = [...Dictionary.loadDirect(Dictionary.Keys.Uint(8), Dictionary.Values.Address(), list)];
    return {
      multisig: multisig.toRawString(),
      seqno,
      derived: contractAddress(0, { code, data: firstData }).toRawString() === address,
      threshold,
      signersHash: hashOf(list),
      executed,
      signers: signers.map(([, signer]) => signer.toRawString()),
      approvedBy: signers.flatMap(([index, signer]) => ((mask >> BigInt(index)) & 1n ? signer.toRawString() : [])),
      approvals,
      expiresAt,
      actions: beginCell().storeUint(EXECUTE_INTERNAL, 32).storeUint(0, 64).storeRef(storage.loadRef()).endCell(),
    };
  } catch {
    return undefined;
  }
}
