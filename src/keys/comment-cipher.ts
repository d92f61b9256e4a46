import { cbc } from '@noble/ciphers/aes.js';
import { equalBytes } from '@noble/ciphers/utils.js';
import { ed25519, x25519 } from '@noble/curves/ed25519.js';
import { hmac } from '@noble/hashes/hmac.js';
import { sha512 } from '@noble/hashes/sha2.js';
import { LoupeError, msg } from '../i18n';
import { randomBytes } from '../storage';
import { friendlyAddress, MAX_ENCRYPTED_BYTES, type RawAddress } from '../ton';

const KEY_BYTES = 32;
const BLOCK_BYTES = 16;

/**
 * What follows the op-code of an encrypted comment: the XOR of both public keys, the message key and the ciphertext.
 * `sender` is the wallet that sends it, also where a token's contract passes it on.
 */
export function encryptComment(
  seed: Buffer,
  recipientKey: Buffer,
  sender: RawAddress,
  text: string,
  random: (length: number) => Uint8Array = randomBytes,
): Buffer {
  const bytes = Buffer.from(text);
  if (bytes.length > MAX_ENCRYPTED_BYTES) {
    const values = { bytes: bytes.length, limit: MAX_ENCRYPTED_BYTES };
    throw new LoupeError('comment-size', msg('portfolio.commentTooLong', values));
  }
  const secret = sharedSecret(seed, recipientKey);
  if (!secret) throw new LoupeError('recipient-key', msg('comment.badKey'));
  const prefixLength = BLOCK_BYTES + (-bytes.length & (BLOCK_BYTES - 1));
  const data = Buffer.concat([random(prefixLength), bytes]).fill(prefixLength, 0, 1);
  const messageKey = messageKeyOf(data, sender);
  return Buffer.concat([xorWithOwnKey(seed, recipientKey), messageKey, cipherOf(secret, messageKey).encrypt(data)]);
}

/** For the sender and the recipient alike. */
export function decryptComment(seed: Buffer, sender: RawAddress, encrypted: Buffer): string {
  const messageKey = encrypted.subarray(KEY_BYTES, KEY_BYTES + BLOCK_BYTES);
  const ciphertext = encrypted.subarray(KEY_BYTES + BLOCK_BYTES);
  if (ciphertext.length === 0 || ciphertext.length % BLOCK_BYTES !== 0) throw undecryptable();
  const secret = sharedSecret(seed, xorWithOwnKey(seed, encrypted.subarray(0, KEY_BYTES)));
  if (!secret) throw undecryptable();
  const data = cipherOf(secret, messageKey).decrypt(ciphertext);
  if (!equalBytes(messageKeyOf(data, sender), messageKey)) throw undecryptable();
  const [prefixLength = 0] = data;
  if (prefixLength < BLOCK_BYTES || prefixLength > data.length) throw undecryptable();
  return Buffer.from(data.subarray(prefixLength)).toString();
}

function undecryptable(): LoupeError {
  return new LoupeError('comment-undecryptable', msg('comment.undecryptable'));
}

function sharedSecret(seed: Buffer, otherKey: Uint8Array): Uint8Array | undefined {
  try {
    return x25519.getSharedSecret(ed25519.utils.toMontgomerySecret(seed), ed25519.utils.toMontgomery(otherKey));
  } catch {
    // Not a point of the curve, or one with which everybody would get the same secret.
    return undefined;
  }
}

function xorWithOwnKey(seed: Buffer, bytes: Buffer): Uint8Array {
  return ed25519.getPublicKey(seed).map((byte, at) => byte ^ (bytes[at] ?? 0));
}

// Wallets salt with the mainnet form on every network.
function messageKeyOf(data: Uint8Array, sender: RawAddress): Uint8Array {
  return hmac(sha512, Buffer.from(friendlyAddress(sender, 'mainnet', true)), data).subarray(0, BLOCK_BYTES);
}

function cipherOf(secret: Uint8Array, messageKey: Uint8Array): ReturnType<typeof cbc> {
  const material = hmac(sha512, secret, messageKey);
  return cbc(material.slice(0, KEY_BYTES), material.slice(KEY_BYTES, KEY_BYTES + BLOCK_BYTES), {
    disablePadding: true,
  });
}
