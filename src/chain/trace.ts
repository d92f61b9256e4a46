import type { Boc, RawAddress } from '../ton';

export type AccountStatus = 'active' | 'uninit' | 'frozen' | 'nonexist';

/** Currency id, in decimal, to amount. */
export type ExtraCurrencies = Readonly<Record<string, bigint>>;

export interface TraceMessage {
  /** Absent for an external message. */
  from?: RawAddress;
  value: bigint;
  extraCurrencies: ExtraCurrencies;
  body?: Boc;
  /** The data in its StateInit, less any references. A token's contracts name their owner or collection there. */
  initialData?: Boc;
  bounce: boolean;
  bounced: boolean;
}

/** One transaction and those it caused. Every source gives this same shape. */
export interface Trace {
  account: RawAddress;
  hash: string;
  lt: bigint;
  message: TraceMessage;
  /** Gas, storage, and forwarding of the messages it sent. */
  fee: bigint;
  aborted: boolean;
  /** Absent when the contract's code did not run. */
  exitCode?: number;
  /** Its code did not run because the network's config suspends the address. */
  suspended?: true;
  actionResultCode?: number;
  skippedActions: number;
  /** The contract's data is what it was before. Only toncenter tells. */
  dataKept?: true;
  statusBefore: AccountStatus;
  statusAfter: AccountStatus;
  /** In the order the messages were sent. */
  children: Trace[];
}
