// All that @ton/core takes from @ton/crypto.
export { signVerify } from '@ton/crypto/dist/primitives/nacl.js';
export { sha256 as sha256_sync } from '../src/ton/sha256';

/** The wallet classes can also sign by themselves. Loupe always gives them a signer, and so ships no code for that. */
export function sign(): never {
  throw new Error('Only the keyring signs');
}
