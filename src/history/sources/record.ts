import type { Booking } from '../../chain';
import type { Token } from '../../portfolio';
import type { Boc, RawAddress } from '../../ton';
import type { Counterparty, Move, Note, Operation, OperationKind } from '../event';

/** A jetton or an NFT that came to the account or left it. */
export interface TokenTransfer extends Move, Note {
  /** Absent for a mint or a burn. */
  party?: RawAddress;
  /** Of the transaction that moved it. */
  hash: string;
  lt: bigint;
  time: number;
}

/** A message between any two contracts of a trace. */
export interface Call {
  to: RawAddress;
  value: bigint;
  body?: Boc;
  /** What its recipient spent on running. */
  fee?: bigint;
}

/** tonapi's reading of a trace. It names things, and no amount in it is believed unless the balance bears it out. */
export interface Summary {
  id: string;
  messageHash?: string;
  lt: bigint;
  time: number;
  inProgress: boolean;
  scam: boolean;
  /** Those of its actions that concern the account. */
  claims: Operation[];
  failedElsewhere: boolean;
  calls: Call[];
  /** Of the transactions that its actions are made of. */
  hashes: string[];
  /** The token of each of the account's jetton wallets that it names. */
  wallets: [wallet: RawAddress, token: Token][];
}

export interface Span {
  start: bigint;
  end: bigint;
}

/** All that a service has of one trace. */
export interface TraceRecord extends Span {
  id: string;
  /** The account's own, and any others that are known. */
  bookings: Booking[];
  transfers: TokenTransfer[];
  inProgress: boolean;
  summary?: Summary;
  /** What toncenter calls its actions. */
  kinds: OperationKind[];
}

/** Names from outside the chain. */
export interface Labels {
  parties: Map<RawAddress, Counterparty>;
  /** By the account's own jetton wallet. */
  wallets: Map<RawAddress, Token>;
}

/** Everything that moved from `cut` up to where the page was asked to begin. No other page has any of it. */
export interface RecordPage {
  records: TraceRecord[];
  /** Zero on the last page. */
  cut: bigint;
  labels: Labels;
}

export interface PageRequest {
  account: RawAddress;
  before?: bigint;
  /** About how many traces. */
  size: number;
}

export function recordIn(records: Map<string, TraceRecord>, id: string, ...lts: [bigint, ...bigint[]]): TraceRecord {
  const [first] = lts;
  const record = records.get(id) ?? {
    id,
    start: first,
    end: first,
    bookings: [],
    transfers: [],
    inProgress: false,
    kinds: [],
  };
  for (const lt of lts) {
    if (lt < record.start) record.start = lt;
    if (lt > record.end) record.end = lt;
  }
  records.set(id, record);
  return record;
}
