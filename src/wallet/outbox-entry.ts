import type { Text } from '../i18n';
import type { Boc, RawAddress } from '../ton';
import type { TransferIntent } from './intent';

/**
 * - `pending`: signed and written down; resent until the chain settles it.
 * - `confirmed`, `failed`: executed, and judged by the whole trace.
 * - `refused`: the network turned it down at the first attempt.
 * - `expired`: never executed, and no longer can be.
 * - `replaced`: another message took its seqno, so it never will be.
 * - `unverified`: its seqno was used, but no service says by which message.
 */
export type OutboxStatus = 'pending' | 'confirmed' | 'failed' | 'refused' | 'expired' | 'replaced' | 'unverified';

export interface OutboxEntry {
  /** The approval it came from: one approval, at most one entry. */
  id: string;
  intent: TransferIntent;
  /** The signed message, exactly as broadcast or handed to the site. */
  boc: Boc;
  /** Normalized for a broadcast; for a relayed message, the hash of its body. */
  hash: string;
  seqno: number;
  /** Unix seconds, by the services' clock. */
  signedAt: number;
  validUntil: number;
  status: OutboxStatus;
  /** Whether the chain is still asked about it. */
  followed?: boolean;
  /** Known once it is executed. */
  result?: { transactionHash: string; fee: bigint; failure?: Text };
}

export interface Spender {
  kind: 'plugin' | 'extension';
  address: RawAddress;
}
