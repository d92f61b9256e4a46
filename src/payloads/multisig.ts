import { beginCell, type Cell, contractAddress, Dictionary } from '@ton/core';
import { hashOf, type RawAddress } from '../ton';

// The storage of ton-blockchain/multisig-contract-v2.

export const MULTISIG_APPROVE = 0xa762230f;
const EXECUTE_INTERNAL = 0xa32c59bf;

export interface MultisigState {
  threshold: number;
  signersHash: string;
}

export interface MultisigOrder extends MultisigState {
  multisig: RawAddress;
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

/** Absent until its multisig has filled it in. */
export function readMultisigOrder(address: RawAddress, code: Cell, data: Cell): MultisigOrder | undefined {
  try {
    const storage = data.beginParse();
    const multisig = storage.loadAddress();
    const firstData = beginCell().storeAddress(multisig).storeUint(storage.loadUintBig(256), 256).endCell();
    const [threshold, executed, list] = [storage.loadUint(8), storage.loadBit(), storage.loadRef()];
    const [mask, approvals, expiresAt] = [storage.loadUintBig(256), storage.loadUint(8), storage.loadUint(48)];
    const signers = [...Dictionary.loadDirect(Dictionary.Keys.Uint(8), Dictionary.Values.Address(), list)];
    return {
      multisig: multisig.toRawString(),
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
