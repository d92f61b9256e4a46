import type { Text } from '../i18n';
import type { TransferIntent } from './intent';

export type UnsentStatus = 'cancelled' | 'expired' | 'refused';

/** A transfer that the user approved and Loupe has not signed. The queue ends with the browser, and this does not. */
export interface UnsentTransfer {
  /** The approval's, which its outbox entry takes over. */
  id: string;
  /** Without its messages, if they are too large to keep. */
  intent: TransferIntent;
  host?: string;
  /** Unix seconds, by the device. */
  approvedAt: number;
  /** Absent while it may still be signed. */
  end?: { status: UnsentStatus; reason: Text };
}
