import { Dictionary } from '@ton/core';
import type { AccountState } from '../chain';
import { toCell } from '../ton';
import type { Account } from './account';
import type { Spender } from './outbox-entry';

// Seqno, wallet id and public key; v5r1 has one flag bit before them.
const HEADER_BITS = 32 + 32 + 256;
const HASH_MASK = (1n << 256n) - 1n;

const hashHex = (key: bigint): string => (key & HASH_MASK).toString(16).padStart(64, '0');

/** Contracts that may spend from the wallet without its key, read from its data. */
export function spendersOf({ key }: Account, { data }: AccountState): Spender[] {
  if (!data || (key?.version !== 'v5r1' && key?.version !== 'v4r2')) return [];
  // An extension's entry holds one bit, and a plugin's none.
  const values = Dictionary.Values.BitString(key.version === 'v5r1' ? 1 : 0);
  const keysOf = (skip: number, bits: number): bigint[] =>
    toCell(data).beginParse().skip(skip).loadDict(Dictionary.Keys.BigUint(bits), values).keys();
  return key.version === 'v5r1'
    ? keysOf(HEADER_BITS + 1, 256).map((hash) => ({ kind: 'extension', address: `0:${hashHex(hash)}` }))
    : keysOf(HEADER_BITS, 8 + 256).map((id) => ({
        kind: 'plugin',
        address: `${BigInt.asIntN(8, id >> 256n)}:${hashHex(id)}`,
      }));
}
