import type { JettonHolding } from '../../portfolio';
import type { Cached } from '../chain-data/cache';

/** The account's last transaction when the list read its tokens. */
export interface ReadAfter {
  lt: bigint;
  /** It was a new one, so the index may not have shown all that it led to. */
  wasNew: boolean;
}

/** An account's tokens, as Home or the list last read them. */
export interface TokenReading {
  jettons?: Cached<JettonHolding[]>;
  after?: Cached<ReadAfter>;
}

// As long as a price is good for, and enough for fifty accounts at tonapi's slowest pace.
const GOOD_FOR_MS = 300_000;
const INDEXER_LAG_MS = 12_000;

/** Whether the reading still stands for an account whose last transaction is `lt`. */
export function isCurrent({ jettons, after }: TokenReading, lt: bigint | undefined, now: number): boolean {
  if (!jettons || !after || after.data.lt !== lt || jettons.data.some(({ token }) => token.unrated)) return false;
  const age = now - after.at;
  // One from the far future was made before the clock was set back.
  return age > -GOOD_FOR_MS && age < (after.data.wasNew ? INDEXER_LAG_MS : GOOD_FOR_MS);
}
