import type { ValidationRound } from '../chain';
import type { StakingPool } from './pool';

/** When a payout should come. */
export type Due =
  /** `at`: an estimate, in Unix seconds. Absent where the round is not known. */
  | { state: 'waiting'; at?: number }
  /** Its round has closed in the pool, which pays one payout after another. */
  | { state: 'paying' }
  | { state: 'halted' };

/**
 * The pool closes its round once the validators have changed and the outgoing ones have repaid it. They can do that only
 * when the network releases their stakes.
 */
export function dueOf(pool: StakingPool, round: ValidationRound | undefined, now: number): Due {
  if (pool.halted) return { state: 'halted' };
  if (!round) return { state: 'waiting' };
  const haveChanged = pool.validators !== round.validators;
  // Past its end, this round may be older than the pool's rather than newer.
  if (haveChanged && now >= round.until) return { state: 'waiting' };
  return { state: 'waiting', at: (haveChanged ? round.since : round.until) + (pool.isLent ? round.stakesHeldFor : 0) };
}
