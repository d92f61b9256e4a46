import type { Text } from '../i18n';
import type { LedgerRequest } from '../ledger/request';
import type { Intent, Requester } from '../wallet';

/**
 * - `waiting`: approved, but an earlier transfer of the same account has not settled.
 * - `device`: approved, and now before the user on a Ledger.
 */
export type ApprovalStage = 'review' | 'waiting' | 'device' | 'signing';

export interface Approval {
  id: string;
  intent: Intent;
  /** An approval names this; the background signs nothing else. */
  intentHash: string;
  requester: Requester;
  stage: ApprovalStage;
  /** Why the last Approve signed nothing. The request is back in review. */
  problem?: Text;
  /** What the Ledger is asked to sign, from the `device` stage on. */
  ledger?: LedgerRequest;
}

/** Something that the user should hear, and that asks for no decision. */
export interface Notice {
  id: string;
  host: string;
  text: Text;
  /** `ended` and `unconfirmed` are of a transfer that was signed, `undelivered` of an answer to a link; `data` is of damaged storage. */
  heading: 'refused' | 'expired' | 'cancelled' | 'ended' | 'unconfirmed' | 'undelivered' | 'data';
  /** The approved transfer that it tells of. */
  about?: string;
  /** The request that has taken its place in the window. It is shown above that one, and goes when that is answered. */
  above?: string;
  /** Goes by itself, and opens no window. */
  passing?: boolean;
}
