import { LoupeError, msg } from '../../i18n';
import type { NewPasskey, PasskeyCredential } from '../../keys';

// No request names a relying party, so it is the extension's own origin, whose passkeys no site can ask for.

/** Each passkey has a function of its own, so one input serves them all. Changing it would orphan every passkey. */
const PRF = { prf: { eval: { first: new TextEncoder().encode('loupe vault') } } };
const TIMEOUT_MS = 120_000;
/** ES256, EdDSA and RS256. Any will do: the signature is never read, since only the secret opens anything. */
const ALGORITHMS = [-7, -8, -257];
const FLAGS_AT = 32;
const USER_VERIFIED = 0x04;

// Not by `Buffer`, whose polyfill the lock screen would have to load.
const base64 = (bytes: Uint8Array): string => btoa(String.fromCharCode(...bytes));
const fromBase64 = (text: string): Uint8Array<ArrayBuffer> => Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
const random = (): Uint8Array<ArrayBuffer> => crypto.getRandomValues(new Uint8Array(32));

/** Some password managers give a plain array, or a view into a larger buffer. */
function bytesOf(source: unknown): Uint8Array {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return source instanceof ArrayBuffer || Array.isArray(source) ? new Uint8Array(source) : new Uint8Array();
}

const unsupported = (): LoupeError => new LoupeError('passkey-unsupported', msg('ui.passkey.unsupported'));
const unanswered = (): LoupeError => new LoupeError('passkey-unanswered', msg('ui.passkey.unanswered'));
const unfit = (): LoupeError => new LoupeError('passkey-unfit', msg('keys.passkeyUnfit'));

/** True is no promise: an older browser cannot say, and an authenticator never does beforehand. */
export async function mayHavePrf(): Promise<boolean> {
  if (typeof PublicKeyCredential === 'undefined' || !navigator.credentials) return false;
  // Firefox reports PRF, but refuses an extension's origin as a relying party.
  if (location.protocol === 'moz-extension:') return false;
  const capabilities = await PublicKeyCredential.getClientCapabilities?.().catch(() => undefined);
  return capabilities?.['extension:prf'] !== false;
}

async function prompt(ask: () => Promise<Credential | null>): Promise<PublicKeyCredential> {
  if (!(await mayHavePrf())) throw unsupported();
  const answer = await ask().catch(({ name }: DOMException) => {
    if (name === 'SecurityError' || name === 'NotSupportedError') throw unsupported();
    // The browser does not tell a refusal from a timeout or a missing passkey.
    throw name === 'ConstraintError' ? unfit() : unanswered();
  });
  if (!answer) throw unanswered();
  return answer as PublicKeyCredential;
}

/** Asks the user for the passkey, and gives its PRF result as base64. */
export async function secretOf({ id, transports }: PasskeyCredential, signal: AbortSignal): Promise<string> {
  const publicKey: PublicKeyCredentialRequestOptions = {
    challenge: random(),
    allowCredentials: [{ type: 'public-key', id: fromBase64(id), transports: transports as AuthenticatorTransport[] }],
    userVerification: 'required',
    timeout: TIMEOUT_MS,
    extensions: PRF,
  };
  const answer = await prompt(() => navigator.credentials.get({ publicKey, signal }));
  const flags = bytesOf((answer.response as AuthenticatorAssertionResponse).authenticatorData)[FLAGS_AT] ?? 0;
  const secret = bytesOf(answer.getClientExtensionResults().prf?.results?.first);
  if (!(flags & USER_VERIFIED) || secret.length === 0) throw unfit();
  return base64(secret);
}

/** Two prompts. Creation may give no secret, and the one that counts is the one that unlocking will get. */
export async function createPasskey(signal: AbortSignal): Promise<NewPasskey> {
  const name = `Loupe ${new Date().toISOString().slice(0, 10)}`;
  const publicKey: PublicKeyCredentialCreationOptions = {
    rp: { name: 'Loupe' },
    // Under a known id, the authenticator would overwrite the passkey in use before the new one is stored.
    user: { id: random(), name, displayName: name },
    challenge: random(),
    pubKeyCredParams: ALGORITHMS.map((alg) => ({ type: 'public-key', alg })),
    authenticatorSelection: { residentKey: 'preferred', userVerification: 'required' },
    timeout: TIMEOUT_MS,
    extensions: PRF,
  };
  const created = await prompt(() => navigator.credentials.create({ publicKey, signal }));
  if (created.getClientExtensionResults().prf?.enabled === false) throw unfit();
  const transports = (created.response as AuthenticatorAttestationResponse).getTransports?.() ?? [];
  const credential = { id: base64(bytesOf(created.rawId)), transports };
  return { credential, secret: await secretOf(credential, signal) };
}
