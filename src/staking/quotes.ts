import { LoupeError, msg, type Text } from '../i18n';
import { COIN_DECIMALS, decimalOf, ONE_COIN } from '../ton';
import { coinsFor, type StakingPool, tokensFor } from './pool';

export type StakingAction = 'stake' | 'unstake-now' | 'unstake-later';

export interface StakingQuote {
  /** tsTON for a stake, coins for an unstake. */
  amountOut: bigint;
  /** It comes when the round ends, at the rate then, so `amountOut` is an estimate. */
  deferred: boolean;
}

// What the pool keeps for its own storage, and what closing a round costs it.
const POOL_RESERVE = 10n * ONE_COIN;
const ROUND_FEE = ONE_COIN;

/** Why the pool would refuse any amount. */
export function obstacleTo(action: StakingAction, pool: StakingPool): Text | undefined {
  if (pool.halted) return msg('staking.halted');
  if (action === 'stake' && !pool.depositsOpen) return msg('staking.closed');
  return action === 'unstake-now' && !pool.optimistic ? msg('staking.onlyAtRoundEnd') : undefined;
}

function payout(action: StakingAction, amount: bigint, pool: StakingPool): bigint {
  if (action === 'stake') return tokensFor(amount, pool.projectedRate);
  const spare = pool.liquid - POOL_RESERVE;
  if (action === 'unstake-now') {
    const coins = coinsFor(amount, pool.rate);
    if (coins < spare) return coins;
    const available = decimalOf(spare > 0n ? spare - 1n : 0n, COIN_DECIMALS, 2);
    throw new LoupeError('pool-liquidity', msg('staking.lacksCoinsNow', { available }));
  }
  if (coinsFor(pool.leaving + amount, pool.projectedRate) > spare + pool.returning - ROUND_FEE)
    throw new LoupeError('pool-liquidity', msg('staking.lacksCoinsThisRound'));
  return coinsFor(amount, pool.projectedRate);
}

/** By the pool's own arithmetic. Throws, with the reason, where the pool would refuse. */
export function quoteStaking(action: StakingAction, amount: bigint, pool: StakingPool): StakingQuote {
  const obstacle = obstacleTo(action, pool);
  if (obstacle) throw new LoupeError('pool-refuses', obstacle);
  const amountOut = payout(action, amount, pool);
  if (amountOut === 0n) throw new LoupeError('amount-zero', msg('swap.nothingOut'));
  return { amountOut, deferred: action === 'unstake-later' || !pool.optimistic };
}
