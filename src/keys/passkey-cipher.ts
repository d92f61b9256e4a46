import { x25519 } from '@noble/curves/ed25519.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { importKey, seal, unseal } from '../storage';
import type { MasterKey } from './auto-lock';
import type { PasskeyCredential, PasskeyEntry } from './passkey';

// A passkey's secret gives a key pair. Only the public half is kept, so a new master key can be sealed to a passkey
// that is not at hand, and an old master key leads to nothing that opens a new one.

const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');
const bytesOf = (text: string): Buffer => Buffer.from(text, 'base64');

const derive = (material: Uint8Array, purpose: string): Uint8Array =>
  hkdf(sha256, material, undefined, Buffer.from(`loupe passkey ${purpose}`), 32);

const privateKeyOf = (secret: Uint8Array): Uint8Array => derive(secret, 'x25519');

const sealingKey = (shared: Uint8Array, ephemeral: Uint8Array, recipient: Uint8Array): Promise<CryptoKey> =>
  importKey(derive(Buffer.concat([shared, ephemeral, recipient]), 'sealing'));

/** Its own key, so that no secret of the vault can pass for a recipient, whatever its name. */
const recipientKey = (masterKey: string): Promise<CryptoKey> => importKey(derive(bytesOf(masterKey), 'recipient'));

async function recipientOf(entry: PasskeyEntry, masterKey: string): Promise<string | undefined> {
  return unseal(await recipientKey(masterKey), entry.credential.id, entry.recipient);
}

async function sealTo(recipient: Uint8Array, credential: PasskeyCredential, key: MasterKey): Promise<PasskeyEntry> {
  const { secretKey, publicKey: ephemeral } = x25519.keygen();
  const shared = x25519.getSharedSecret(secretKey, recipient);
  return {
    credential,
    recipient: await seal(await recipientKey(key.masterKey), credential.id, base64(recipient)),
    ephemeral: base64(ephemeral),
    // With the salt as its label, an entry from before a change of key does not open beside the new one.
    sealed: await seal(await sealingKey(shared, ephemeral, recipient), key.salt, key.masterKey),
  };
}

export function newEntry(credential: PasskeyCredential, secret: Uint8Array, key: MasterKey): Promise<PasskeyEntry> {
  return sealTo(x25519.getPublicKey(privateKeyOf(secret)), credential, key);
}

/** The same passkey's entry for the next master key. Undefined unless the old one vouches for its recipient. */
export async function carryOver(
  entry: PasskeyEntry,
  old: MasterKey,
  next: MasterKey,
): Promise<PasskeyEntry | undefined> {
  const recipient = await recipientOf(entry, old.masterKey);
  return recipient === undefined ? undefined : sealTo(bytesOf(recipient), entry.credential, next);
}

function sharedSecret(privateKey: Uint8Array, ephemeral: Uint8Array): Uint8Array | undefined {
  try {
    return x25519.getSharedSecret(privateKey, ephemeral);
  } catch {
    // Damage has left a key of another length, or of low order.
    return undefined;
  }
}

/** Undefined when the secret is wrong or the entry was changed. `salt` is that of the vault's password. */
export async function openEntry(entry: PasskeyEntry, secret: Uint8Array, salt: string): Promise<MasterKey | undefined> {
  const privateKey = privateKeyOf(secret);
  const recipient = x25519.getPublicKey(privateKey);
  const ephemeral = bytesOf(entry.ephemeral);
  const shared = sharedSecret(privateKey, ephemeral);
  const masterKey = shared && (await unseal(await sealingKey(shared, ephemeral, recipient), salt, entry.sealed));
  // An entry that a change of password would drop fails now, while its owner is here to be told.
  return masterKey && (await recipientOf(entry, masterKey)) === base64(recipient) ? { masterKey, salt } : undefined;
}
