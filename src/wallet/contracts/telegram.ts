import { type Builder, beginCell, type Cell, storeMessageRelaxed } from '@ton/core';
import { msg } from '../../i18n';
import { type RequestTerms, SIGNATURE_BITS, seqnoAfter, signatureFirst, type WalletContract } from './contract';

const CODE_PARAMETER = -123;
/** Of the data. A later one is laid out as validators decide. */
const REVISION = 0;
const REVISION_BITS = 8;

// An internal request's op-code is one less than the external one's.
const SEND_ONE = 0x63896e75;
const SEND_MANY = 0x73896e75;
const CHANGE_KEY = 0xfbba99c8;

/** The account's own code only jumps to the wallet's, which is in the network's config. */
const STUB = [
  'ff00', // SETCP0
  '20', // DUP: zero for an internal message
  '98' + '21' + 'd749' + '8308' + 'b9' + 'f240', // { OVER SBITS 9 PUSHPOW2 LESS 0 THROWIF }: too short to be signed
  'df', // IFNOT
  '8085', // -123 PUSHINT
  'f833', // CONFIGOPTPARAM
  'd0' + 'ed1e', // CTOS BLESS
  '20' + 'ed53', // DUP c3 POP
  'd9', // JMPX
].join('');

/** Three to a cell beside the reference to the next, and four in the last. */
function chunksOf(items: Builder[]): Cell {
  const chunks = [items.slice(-4)];
  for (let end = items.length - 4; end > 0; end -= 3) chunks.push(items.slice(Math.max(0, end - 3), end));
  const linked = (next: Cell | null, chunk: Builder[]): Cell =>
    chunk.reduce((cell, item) => cell.storeBuilder(item), beginCell().storeMaybeRef(next)).endCell();
  return chunks.slice(1).reduce(linked, linked(null, chunks[0] ?? []));
}

function unsigned(walletId: number, { timeout, seqno, sendMode, messages }: RequestTerms): Cell {
  const items = messages.map((message) =>
    beginCell()
      .storeUint(sendMode, 8)
      .storeRef(beginCell().store(storeMessageRelaxed(message))),
  );
  const head = (op: number): Builder =>
    beginCell().storeUint(op, 32).storeUint(walletId, 32).storeUint(timeout, 32).storeUint(seqno, 32);
  const [only] = items;
  if (only && items.length === 1) return head(SEND_ONE).storeBuilder(only).endCell();
  return head(SEND_MANY).storeUint(items.length, 8).storeMaybeRef(chunksOf(items)).endCell();
}

export const telegram: WalletContract = {
  maxMessages: 255,
  madeFrom: { scheme: 'bip39', words: 12 },
  sharedCode: { parameter: CODE_PARAMETER, missing: msg('wallet.telegram.noCode') },
  usualId: (network) => (network === 'mainnet' ? 0x7fff7f11 : 0x7fff7ffd),
  bitsBeforeSeqno: REVISION_BITS,
  init: ({ publicKey, walletId }) => ({
    code: beginCell().storeBuffer(Buffer.from(STUB, 'hex')).endCell(),
    data: beginCell()
      .storeUint(REVISION, REVISION_BITS)
      .storeUint(0, 32)
      .storeUint(walletId, 32)
      .storeBuffer(publicKey)
      .endCell(),
  }),
  request: async ({ walletId }, terms, sign) => signatureFirst(unsigned(walletId, terms), sign),
  seqnoAsked(body, external) {
    if (body.remainingBits < SIGNATURE_BITS + 32) return undefined;
    const op = body.skip(SIGNATURE_BITS).loadUint(32);
    return [SEND_ONE, SEND_MANY, CHANGE_KEY].includes(external ? op : op + 1) ? seqnoAfter(0, body) : undefined;
  },
  currentKey: (data) =>
    data.loadUint(REVISION_BITS) === REVISION
      ? data
          .skip(32 + 32)
          .loadBuffer(32)
          .toString('hex')
      : undefined,
};
