export type { Due } from './due';
export { stakingTransfer, UNSTAKE_GAS } from './messages';
export { addressesOf, itemsOfThisRound, type PendingPayout, payoutsAmong, pendingPayouts } from './payouts';
export { coinsFor, readPool, type StakingPool } from './pool';
export { obstacleTo, quoteStaking, type StakingAction, type StakingQuote } from './quotes';
export { TSTON } from './tston';
