import type { Text } from '../i18n';
import type { Boc } from '../ton';
import type { Account, Series } from '../wallet';
import type { Approval } from './approval';

export interface Signature {
  /** Base64. */
  value: string;
  /** Unix seconds. */
  timestamp: number;
}

export type Granted =
  | { kind: 'transfer'; boc: Boc }
  | { kind: 'data'; signature: Signature }
  | { kind: 'connect'; account: Account; proof?: Signature };

export type Outcome =
  | { status: 'granted'; granted: Granted }
  | { status: 'declined' }
  /** Its session ended, or its page is gone. */
  | { status: 'withdrawn' }
  /** It turned out to be a bad request after its review had opened. `message` is for the site's developer. */
  | { status: 'invalid'; message: string; reason: Text }
  | { status: 'expired' | 'refused'; reason: Text };

/** An approval as the background keeps it. `ReplyRoute` says where the answer goes. */
export interface Job<ReplyRoute> extends Approval {
  replyRoute: ReplyRoute;
  /** The site that the user sees and can block; absent for the user's own transfers. */
  host?: string;
  /** For the user's own transfer: the filling-in of the form that made it. */
  form?: string;
  /** Reviewed once this is signed, and dropped with it otherwise. */
  later?: Series;
  /** Bytes of storage that it takes. */
  size: number;
  /** For a connect, once approved. */
  accountId?: string;
  /** The device's answer to `ledger`, in base64. Verified before it is put here. */
  signature?: string;
  /** Signing has begun, so it can no longer be rejected or withdrawn. */
  committed?: boolean;
  /** The seqno that it was last signed for. */
  seqno?: number;
  /** Decided, and kept only until the answer is handed over. */
  outcome?: Outcome;
  /** The user has been told of the outcome, so the window may close. */
  told?: boolean;
}
