import type { Commit, Job, Signature } from '../../approvals';
import type { ReplyRoute } from '../../connect';
import type { Account, Sign, TransferIntent } from '../../wallet';

/** A sign-in must work while the chain's services are down. */
export const TIMESTAMP_PATIENCE_MS = 2500;

/** How a key that is kept in one kind of place signs an approved job. */
export interface KeyUse {
  proof(
    job: Job<ReplyRoute>,
    account: Account,
    asked: { domain: string; payload: string },
    commit: Commit,
  ): Promise<Signature>;
  /** Calls `submit` with the intent as it is to be signed, and what signs it for a seqno. */
  transfer<Result>(
    job: Job<ReplyRoute>,
    intent: TransferIntent,
    commitTo: (seqno: number) => Commit,
    submit: (intent: TransferIntent, signFor: (seqno: number) => Sign) => Promise<Result>,
  ): Promise<Result>;
}
