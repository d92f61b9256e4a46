import { beginCell, type Cell } from '@ton/core';
import type { RawAddress } from './address';

/** An encrypted comment, with what decrypting it needs besides a key. */
export interface EncryptedText {
  /** The wallet that sent it, also where a token's contract passed it on. */
  sender: RawAddress;
  /** The body after its op-code. */
  hex: string;
}

/** The longest text that other wallets encrypt. */
export const MAX_ENCRYPTED_BYTES = 960;

const OP = 0x2167da4b;
// With the op-code that is 39 bytes, which leaves room for the body inside a message or a token's notice.
const ROOT_BYTES = 35;
const CELL_BYTES = 127;

export function encryptedCommentBody(encrypted: Buffer): Cell {
  return beginCell()
    .storeUint(OP, 32)
    .storeBuffer(encrypted.subarray(0, ROOT_BYTES))
    .storeRef(snake(encrypted.subarray(ROOT_BYTES)))
    .endCell();
}

function snake(bytes: Buffer): Cell {
  const cell = beginCell().storeBuffer(bytes.subarray(0, CELL_BYTES));
  return (bytes.length > CELL_BYTES ? cell.storeRef(snake(bytes.subarray(CELL_BYTES))) : cell).endCell();
}
