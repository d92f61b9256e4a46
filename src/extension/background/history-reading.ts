import type { RawAddress } from '../../ton';

/** How far an account's history has been read, page after page from its newest event. */
export interface HistoryReading {
  /** When the newest page was read, in the device's milliseconds. */
  startedAt: number;
  /** Where the next page begins. Absent once the account's first event has been read. */
  next?: bigint;
  /** Of all the payees so far, the one that stands furthest back among the recipients. */
  oldestPayee?: RawAddress;
  /** How many of the events sent something. Absent once one of them had a recipient that is not recorded. */
  sendings?: number;
  /** The wallet's seqno, once a node has shown that the history lacks none of its transfers. */
  seqno?: number;
}

/** By account id. */
export type HistoryReadings = Record<string, HistoryReading>;
