import {
  beginCell,
  type Cell,
  Dictionary,
  loadAccountStatus,
  loadCommonMessageInfo,
  loadCurrencyCollection,
  loadTransactionActionPhase,
  loadTransactionComputePhase,
  loadTransactionCreditPhase,
  loadTransactionStoragePhase,
  type Slice,
} from '@ton/core';
import { type Boc, hashOf, toBoc } from '../ton';
import type { AccountStatus } from './trace';
import type { TraceStep } from './trace-step';

const STATUSES: Record<ReturnType<typeof loadAccountStatus>, AccountStatus> = {
  active: 'active',
  uninitialized: 'uninit',
  frozen: 'frozen',
  'non-existing': 'nonexist',
};

// Around the logical time: tag and account; previous transaction, time and number of messages.
const BITS_BEFORE_LT = 4 + 256;
const BITS_AFTER_LT = 256 + 64 + 32 + 15;
const SKIPPED_AS_SUSPENDED = 0b0110;

/**
 * Reads only what a trace needs. `loadTransaction` would also expand every StateInit's library
 * dictionary, which a contract can make exponentially large.
 */
export function readTransaction(transaction: Cell): { step: TraceStep; sent: Cell[] } {
  const slice = transaction.beginParse().skip(BITS_BEFORE_LT);
  const lt = slice.loadUintBig(64);
  const statusBefore = STATUSES[loadAccountStatus(slice.skip(BITS_AFTER_LT))];
  const statusAfter = STATUSES[loadAccountStatus(slice)];
  const messages = slice.loadRef().beginParse();
  const incoming = messages.loadMaybeRef()?.beginParse();
  const sent = messages.loadDict(Dictionary.Keys.Uint(15), Dictionary.Values.Cell()).values();
  const fee = loadCurrencyCollection(slice).coins;
  slice.loadRef();
  const phases = readPhases(slice.loadRef().beginParse());
  const info = incoming && loadCommonMessageInfo(incoming);
  if (!phases || !incoming || !info || info.type === 'external-out') {
    throw new Error('Not a transaction that a message caused');
  }
  const internal = info.type === 'internal' ? info : undefined;
  const initialData = loadInitialData(incoming);
  const step: TraceStep = {
    account: info.dest.toRawString(),
    hash: hashOf(transaction),
    lt,
    message: {
      from: internal?.src.toRawString(),
      value: internal?.value.coins ?? 0n,
      extraCurrencies: Object.fromEntries(internal?.value.other ?? []),
      body: loadBody(incoming),
      initialData,
      bounce: internal?.bounce ?? false,
      bounced: internal?.bounced ?? false,
    },
    fee,
    ...phases,
    statusBefore,
    statusAfter,
    createdLt: internal?.createdLt ?? 0n,
    forwardFee: internal?.forwardFee ?? 0n,
  };
  return { step, sent };
}

function loadBody(message: Slice): Boc | undefined {
  const body = message.loadBit() ? message.loadRef() : message.asCell();
  return body.bits.length > 0 || body.refs.length > 0 ? toBoc(body) : undefined;
}

/** Of a message that a transaction sent. */
export function bodyOfMessage(message: Cell): [createdLt: bigint, body: Boc | undefined] {
  const slice = message.beginParse();
  const info = loadCommonMessageInfo(slice);
  loadInitialData(slice);
  return [info.type === 'external-in' ? 0n : info.createdLt, loadBody(slice)];
}

type Phases = Pick<TraceStep, 'aborted' | 'exitCode' | 'suspended' | 'actionResultCode' | 'skippedActions'>;

/** Of an ordinary transaction. `loadTransactionDescription` throws on a compute phase that was skipped as suspended. */
function readPhases(description: Slice): Phases | undefined {
  if (description.loadUint(4) !== 0) return undefined;
  if (description.skip(1).loadBit()) loadTransactionStoragePhase(description);
  if (description.loadBit()) loadTransactionCreditPhase(description);
  const suspended = description.preloadUint(4) === SKIPPED_AS_SUSPENDED;
  if (suspended) description.skip(4);
  const compute = suspended ? undefined : loadTransactionComputePhase(description);
  const actions = description.loadMaybeRef();
  const action = actions && loadTransactionActionPhase(actions.beginParse());
  return {
    aborted: description.loadBit(),
    exitCode: compute?.type === 'vm' ? compute.exitCode : undefined,
    suspended: suspended || undefined,
    actionResultCode: action?.resultCode,
    skippedActions: action?.skippedActions ?? 0,
  };
}

function loadInitialData(message: Slice): Boc | undefined {
  if (!message.loadBit()) return undefined;
  return message.loadBit() ? initialDataOf(message.loadRef()) : loadStateInitData(message);
}

export function initialDataOf(stateInit: Cell): Boc | undefined {
  return stateInit.isExotic ? undefined : loadStateInitData(stateInit.beginParse());
}

function loadStateInitData(slice: Slice): Boc | undefined {
  slice.loadMaybeUint(5);
  slice.loadMaybeUint(2);
  // Code, data and libraries.
  const [, data] = [slice.loadMaybeRef(), slice.loadMaybeRef(), slice.loadMaybeRef()];
  return data ? toBoc(beginCell().storeBits(data.bits).endCell()) : undefined;
}
