import type { Cell, Slice } from '@ton/core';
import { ifWellFormed } from '../chain/indexer';
import { opcodeOf } from '../chain/transactions';

export const OP = {
  jettonTransfer: 0x0f8a7ea5,
  jettonCredit: 0x178d4519,
  jettonBurn: 0x595f07bc,
  jettonBurnNotice: 0x7bdd97de,
  jettonNotice: 0x7362d09c,
  nftTransfer: 0x5fcc3d14,
  nftNotice: 0x05138d91,
  encryptedComment: 0x2167da4b,
  signedInternal: 0x73696e74,
  excess: 0xd53276db,
};

function read<Fields>(body: Cell, opcode: number, fields: (slice: Slice) => Fields): Fields | undefined {
  return opcodeOf(body) === opcode ? ifWellFormed(() => fields(body.beginParse().skip(32 + 64))) : undefined;
}

interface Comment {
  comment?: string;
  encrypted_comment?: { encryption_type: string; cipher_text: string };
}

function bytesIn(slice: Slice): Buffer {
  const own = slice.loadBuffer(slice.remainingBits / 8);
  return slice.remainingRefs > 0 ? Buffer.concat([own, bytesIn(slice.loadRef().beginParse())]) : own;
}

/** As an action's fields. */
export function commentIn(body: Cell): Comment | undefined {
  return ifWellFormed(() => {
    const slice = body.beginParse();
    const opcode = slice.loadUint(32);
    if (opcode === 0) return { comment: slice.loadStringTail() };
    if (opcode !== OP.encryptedComment) return undefined;
    return { encrypted_comment: { encryption_type: 'simple', cipher_text: bytesIn(slice).toString('hex') } };
  });
}

/** Reads on from the refund address, where jetton and NFT transfers are alike. */
function forwardedComment(slice: Slice): Comment | undefined {
  slice.loadMaybeAddress();
  slice.loadMaybeRef();
  slice.loadCoins();
  return ifWellFormed(() => commentIn(slice.loadBit() ? slice.loadRef() : slice.asCell()));
}

export const jettonTransferIn = (body: Cell) =>
  read(body, OP.jettonTransfer, (slice) => ({
    amount: slice.loadCoins(),
    to: slice.loadAddress(),
    comment: forwardedComment(slice),
  }));

export const nftTransferIn = (body: Cell) =>
  read(body, OP.nftTransfer, (slice) => ({ to: slice.loadAddress(), comment: forwardedComment(slice) }));

export const jettonAmountIn = (body: Cell, opcode: number) => read(body, opcode, (slice) => slice.loadCoins());
