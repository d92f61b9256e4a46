import { expect, test } from 'vitest';
import type { StakingPool } from '../../../src/staking';
import { dueOf } from '../../../src/staking/due';

const round = { validators: 1n, since: 1_000, until: 2_000, stakesHeldFor: 500 };

test.each([
  ['its round is the network’s', { validators: 1n, isLent: true }, 1_200, { state: 'waiting', at: 2_500 }],
  ['nothing is lent', { validators: 1n, isLent: false }, 1_200, { state: 'waiting', at: 2_000 }],
  ['the last validators have yet to repay', { validators: 2n, isLent: true }, 1_200, { state: 'waiting', at: 1_500 }],
  ['the config is old, and is the pool’s', { validators: 1n, isLent: true }, 2_100, { state: 'waiting', at: 2_500 }],
  ['the config is old, and is not', { validators: 2n, isLent: true }, 2_100, { state: 'waiting' }],
  ['the pool is halted', { validators: 1n, halted: true }, 1_200, { state: 'halted' }],
])('when a payout is due if %s', (_, pool, now, due) => {
  expect(dueOf(pool as StakingPool, round, now)).toEqual(due);
});
