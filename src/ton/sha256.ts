import { sha256 as digest } from '@noble/hashes/sha2.js';

/** Text is hashed as UTF-8. */
export function sha256(source: Uint8Array | string): Buffer {
  return Buffer.from(digest(typeof source === 'string' ? Buffer.from(source) : source));
}
