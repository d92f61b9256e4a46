export { stakingTransfer, UNSTAKE_GAS } from './messages';
export { type PendingPayout, pendingPayouts } from './payouts';
export { coinsFor, readPool, type StakingPool, TSTON } from './pool';
export { obstacleTo, quoteStaking, type StakingAction, type StakingQuote } from './quotes';
