import { LoupeError, msg } from '../i18n';
import type { Boc } from '../ton';
import type { Account } from '../wallet';

// The background reads this file too, so it imports none of Ledger's libraries.

export type LedgerSubject =
  /** `order` is unsigned. It stops being valid at `validUntil`, in Unix seconds. */
  | { kind: 'transfer'; order: Boc; validUntil: number }
  | { kind: 'proof'; domain: string; payload: string; timestamp: number };

/** What the background wants a device to sign. It takes back only a signature of `hash`, which is in hex. */
export type LedgerRequest = LedgerSubject & { account: Account; hash: string };

const MAX_FIELD_BYTES = 128;
/** One command of 255 bytes holds both, beside the path, a length and the time. */
const MAX_PROOF_BYTES = 255 - 25 - 1 - 8;

export function fitsProof(domain: string, payload: string): boolean {
  const sizes = [Buffer.byteLength(domain), Buffer.byteLength(payload)] as const;
  return Math.max(...sizes) <= MAX_FIELD_BYTES && sizes[0] + sizes[1] <= MAX_PROOF_BYTES;
}

export function checkProofFits(domain: string, payload: string): void {
  if (!fitsProof(domain, payload)) throw new LoupeError('ledger-limit', msg('ledger.proofTooLong'));
}
