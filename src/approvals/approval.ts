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

/** A request that was refused without asking, for a reason the user should hear: the wrong network or account. */
export interface Notice {
  id: string;
  host: string;
  text: Text;
}
