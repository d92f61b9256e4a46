import type { Text } from '../../i18n';

/** The approval window's answers to an approval's `ledger` request, which `hash` names. A late answer does nothing. */
export interface LedgerApi {
  /** `signature` is in base64. One that is not the account's, of that hash, sends the request back to review. */
  ledgerSigned(id: string, hash: string, signature: string): Promise<void>;
  /** Sends the request back to review, with the reason. */
  ledgerFailed(id: string, hash: string, problem: Text): Promise<void>;
}
