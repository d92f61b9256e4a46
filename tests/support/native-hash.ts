import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';

// The devnet spends much of its time hashing cells, which @ton/crypto does in JavaScript.
createRequire(import.meta.url)('@ton/crypto/dist/primitives/sha256').sha256_sync = (source: Buffer | string) =>
  createHash('sha256').update(source).digest();
