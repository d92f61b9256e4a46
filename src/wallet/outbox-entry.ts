import type { Text } from '../i18n';
import type { Boc, RawAddress } from '../ton';
import type { TransferIntent } from './intent';

/**
 * - `pending`: signed and written down; resent until the chain settles it.
 * - `confirmed`, `failed`: executed, and judged by the whole trace.
 * - `refunded`: executed without a failure, but at least one message only brought back what it paid.
 * - `refused`: the wallet itself rejected it at the first attempt, and no service passed it on.
 * - `expired`: a block later than its deadline has its seqno unused.
 * - `replaced`: another message took its seqno, so it never will be.
 * - `unverified`: long past its deadline, the services still do not show what became of it.
 */
export type OutboxStatus =
  'pending' | 'confirmed' | 'refunded' | 'failed' | 'refused' | 'expired' | 'replaced' | 'unverified';

/** What came back in place of what one message asked for. */
export interface Refund {
  messageIndex: number;
  asset: { kind: 'coin' } | { kind: 'jetton'; wallet: RawAddress } | { kind: 'nft'; address: RawAddress };
  amount: bigint;
  reason: Text;
}

/** A batch's payment that is not shown to have arrived. With a `reason`, it is proved that it did not. */
export interface Undelivered {
  messageIndex: number;
  reason?: Text;
}

export interface OutboxEntry {
  /** The approval it came from: one approval, at most one entry. */
  id: string;
  intent: TransferIntent;
  /** The filling-in of one of Loupe's own forms that asked for it. */
  form?: string;
  /** The signed message, exactly as broadcast or handed to the site. */
  boc: Boc;
  /** Normalized for a broadcast; for a relayed message, the hash of its body. */
  hash: string;
  seqno: number;
  /** Of the wallet's last transaction when it was signed. Absent from entries of format 1. */
  afterLt?: bigint;
  /** Unix seconds, by the services' clock. */
  signedAt: number;
  validUntil: number;
  status: OutboxStatus;
  /** Whether the chain is still asked about it. */
  followed?: boolean;
  /** Known once it is executed. `traceHash`: of the trace's first transaction, where that is a relayer's. */
  result?: {
    transactionHash: string;
    traceHash?: string;
    fee: bigint;
    failure?: Text;
    refunds?: Refund[];
    undelivered?: Undelivered[];
  };
}

export interface Spender {
  kind: 'plugin' | 'extension';
  address: RawAddress;
}

/** The contracts and wallets that a pending transfer is on its way to. */
export function pendingDestinations(entries: OutboxEntry[]): Set<RawAddress> {
  return new Set(
    entries.flatMap(({ status, intent }) => (status === 'pending' ? intent.messages.map(({ to }) => to) : [])),
  );
}
