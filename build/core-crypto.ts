// All that @ton/core takes from @ton/crypto.
export { sign, signVerify } from '@ton/crypto/dist/primitives/nacl.js';
export { sha256 as sha256_sync } from '../src/ton/sha256';
