import {
  type Cell,
  Dictionary,
  loadAccountStatus,
  loadCommonMessageInfo,
  loadCurrencyCollection,
  loadTransactionDescription,
  type Slice,
} from '@ton/core';
import { hashOf, toBoc } from '../ton';
import type { AccountStatus } from './trace';
import type { TraceStep } from './trace-step';

const STATUSES: Record<ReturnType<typeof loadAccountStatus>, AccountStatus> = {
  active: 'active',
  uninitialized: 'uninit',
  frozen: 'frozen',
  'non-existing': 'nonexist',
};

// Tag, account, logical time, previous transaction, time and number of messages.
const HEADER_BITS = 4 + 256 + 64 + 256 + 64 + 32 + 15;

/**
 * Reads only what a trace needs. `loadTransaction` would also expand every StateInit's library
 * dictionary, which a contract can make exponentially large.
 */
export function readTransaction(transaction: Cell): { step: TraceStep; sent: Cell[] } {
  const slice = transaction.beginParse().skip(HEADER_BITS);
  const statusBefore = STATUSES[loadAccountStatus(slice)];
  const statusAfter = STATUSES[loadAccountStatus(slice)];
  const messages = slice.loadRef().beginParse();
  const incoming = messages.loadMaybeRef()?.beginParse();
  const sent = messages.loadDict(Dictionary.Keys.Uint(15), Dictionary.Values.Cell()).values();
  const fee = loadCurrencyCollection(slice).coins;
  slice.loadRef();
  const description = loadTransactionDescription(slice.loadRef().beginParse());
  const info = incoming && loadCommonMessageInfo(incoming);
  if (description.type !== 'generic' || !incoming || !info || info.type === 'external-out') {
    throw new Error('Not a transaction that a message caused');
  }
  const internal = info.type === 'internal' ? info : undefined;
  const body = bodyAfterInfo(incoming);
  const step: TraceStep = {
    account: info.dest.toRawString(),
    hash: hashOf(transaction),
    message: {
      from: internal?.src.toRawString(),
      value: internal?.value.coins ?? 0n,
      extraCurrencies: Object.fromEntries(internal?.value.other ?? []),
      body: body.bits.length > 0 || body.refs.length > 0 ? toBoc(body) : undefined,
      bounce: internal?.bounce ?? false,
      bounced: internal?.bounced ?? false,
    },
    fee,
    aborted: description.aborted,
    exitCode: description.computePhase.type === 'vm' ? description.computePhase.exitCode : undefined,
    actionResultCode: description.actionPhase?.resultCode,
    skippedActions: description.actionPhase?.skippedActions ?? 0,
    statusBefore,
    statusAfter,
    createdLt: internal?.createdLt ?? 0n,
    forwardFee: internal?.forwardFee ?? 0n,
  };
  return { step, sent };
}

function bodyAfterInfo(message: Slice): Cell {
  if (message.loadBit()) {
    if (message.loadBit()) message.loadRef();
    else skipStateInit(message);
  }
  return message.loadBit() ? message.loadRef() : message.asCell();
}

function skipStateInit(slice: Slice): void {
  slice.loadMaybeUint(5);
  slice.loadMaybeUint(2);
  // Code, data and libraries.
  for (let part = 0; part < 3; part++) slice.loadMaybeRef();
}
