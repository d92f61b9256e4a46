import * as v from 'valibot';
import { LoupeError, msg } from '../i18n';

/** WebAuthn's longest credential id, 1,023 bytes, as base64. */
const MAX_ID_LENGTH = 1364;
const SECRET_BYTES = 32;

const CredentialSchema = v.object({
  id: v.pipe(v.string(), v.nonEmpty(), v.maxLength(MAX_ID_LENGTH), v.base64()),
  // Only a hint for the browser's prompt.
  transports: v.fallback(v.pipe(v.array(v.pipe(v.string(), v.maxLength(32))), v.maxLength(16)), []),
});

const EntrySchema = v.object({
  credential: CredentialSchema,
  /** The passkey's public key, sealed under the master key: who only edits storage cannot put their own in its place. */
  recipient: v.string(),
  /** The public half of the one-time key that `sealed` was made with. */
  ephemeral: v.string(),
  /** The master key. */
  sealed: v.string(),
});

/** What the browser needs to find a passkey. Nothing in it is secret. */
export type PasskeyCredential = v.InferOutput<typeof CredentialSchema>;

/** The master key under a passkey. */
export type PasskeyEntry = v.InferOutput<typeof EntrySchema>;

export interface NewPasskey {
  credential: PasskeyCredential;
  /** Its PRF result, as base64. */
  secret: string;
}

/** One that is damaged out of shape counts as none. */
export function entryIn(stored: unknown): PasskeyEntry | undefined {
  const parsed = v.safeParse(EntrySchema, stored);
  return parsed.success ? parsed.output : undefined;
}

/** Undefined for what no PRF gives. A key made from an empty or blank result would be anyone's. */
export function secretBytes(secret: unknown): Buffer | undefined {
  const bytes = Buffer.from(typeof secret === 'string' ? secret : '', 'base64');
  return bytes.length === SECRET_BYTES && bytes.some((byte) => byte !== 0) ? bytes : undefined;
}

export function checkPasskey(given: NewPasskey): { credential: PasskeyCredential; secret: Buffer } {
  const credential = v.safeParse(CredentialSchema, given?.credential);
  const secret = secretBytes(given?.secret);
  if (!credential.success || !secret) throw new LoupeError('passkey-unfit', msg('keys.passkeyUnfit'));
  return { credential: credential.output, secret };
}
