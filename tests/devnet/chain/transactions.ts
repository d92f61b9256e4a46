import {
  type AccountStatus,
  type Address,
  beginCell,
  type Cell,
  type CommonMessageInfoInternal,
  type Message,
  storeMessage,
  type TransactionDescriptionGeneric,
} from '@ton/core';
import type { BlockchainTransaction } from '@ton/sandbox';

export const STATUS_NAMES: Record<AccountStatus, string> = {
  active: 'active',
  frozen: 'frozen',
  uninitialized: 'uninit',
  'non-existing': 'nonexist',
};

export function accountOf(transaction: BlockchainTransaction): Address {
  return transaction.inMessage!.info.dest as Address;
}

export function phasesOf(transaction: BlockchainTransaction): TransactionDescriptionGeneric {
  return transaction.description as TransactionDescriptionGeneric;
}

export function internalInfo(message: Message | null | undefined): CommonMessageInfoInternal | undefined {
  return message?.info.type === 'internal' ? message.info : undefined;
}

export function flatten(root: BlockchainTransaction): BlockchainTransaction[] {
  const all = [root];
  for (const transaction of all) all.push(...transaction.children);
  return all;
}

export function opcodeOf(body: Cell): number | undefined {
  return body.isExotic || body.bits.length < 32 ? undefined : body.beginParse().loadUint(32);
}

export function hashBytes(hash: bigint): Buffer {
  return Buffer.from(hash.toString(16).padStart(64, '0'), 'hex');
}

export function messageHash(message: Message): Buffer {
  return beginCell().store(storeMessage(message)).endCell().hash();
}

/** TEP-467, for an incoming external message; the plain hash for any other. */
export function normalizedHash(message: Message): Buffer {
  if (message.info.type !== 'external-in') return messageHash(message);
  const bare: Message = { info: { type: 'external-in', dest: message.info.dest, importFee: 0n }, body: message.body };
  return beginCell()
    .store(storeMessage(bare, { forceRef: true }))
    .endCell()
    .hash();
}

const knownHashes = new WeakMap<BlockchainTransaction, Buffer[]>();

/** Whether the hash is that of the transaction or of its incoming message, plain or normalized. */
export function answersTo(transaction: BlockchainTransaction, hash: Buffer): boolean {
  const message = transaction.inMessage!;
  const hashes = knownHashes.get(transaction) ?? [transaction.hash(), messageHash(message), normalizedHash(message)];
  knownHashes.set(transaction, hashes);
  return hashes.some((each) => each.equals(hash));
}

/** Hex, or either base64 alphabet. */
export function parseHash(text: string): Buffer {
  const hash = Buffer.from(text, /^[0-9a-f]{64}$/i.test(text) ? 'hex' : 'base64');
  if (hash.length !== 32 || text.includes(' ')) throw new Error(`invalid hash: ${text}`);
  return hash;
}
