import { LoupeError, msg } from '../i18n';
import type { LocalChain } from '../preview';
import { TONSTAKERS_POOL, TSTON_MASTER } from '../registry';
import { type CurrentPayouts, callGetter } from '../tokens';

/** All the staked coins, and the tsTON that shares them. */
export interface Rate {
  coins: bigint;
  tokens: bigint;
}

export interface StakingPool {
  halted: boolean;
  depositsOpen: boolean;
  /** It mints and pays at once. Otherwise both wait for the round's end. */
  optimistic: boolean;
  rate: Rate;
  /** With the profit that the running round should bring. */
  projectedRate: Rate;
  /** Coins on the contract itself. The rest are with validators. */
  liquid: bigint;
  /** Coins that validators return when the round ends. */
  returning: bigint;
  /** tsTON that already waits for the round's end. */
  leaving: bigint;
  /** Some validators have yet to repay, and the round cannot close before they have. */
  isLent: boolean;
  /** The hash of the validator set under which its round began. */
  validators: bigint;
  payouts: CurrentPayouts;
}

const FIELDS = 30;

/** Reads it afresh. Throws unless it answers in the layout that Loupe knows, since an upgrade may move any field. */
export async function readPool(chain: LocalChain): Promise<StakingPool> {
  const [state] = await chain.read([TONSTAKERS_POOL]);
  const pool = await callGetter(chain, TONSTAKERS_POOL, 'get_pool_full_data', [], (stack) =>
    stack.length === FIELDS && stack.address(12) === TSTON_MASTER
      ? {
          halted: stack.int(0) !== 0n || stack.int(1) !== 0n,
          optimistic: stack.int(4) !== 0n,
          depositsOpen: stack.int(5) !== 0n,
          rate: { coins: stack.int(2), tokens: stack.int(13) },
          projectedRate: { coins: stack.int(28), tokens: stack.int(29) },
          returning: stack.tuple(7).int(3),
          isLent: stack.tuple(7).int(2) > 0n,
          validators: stack.int(6),
          leaving: stack.int(17),
          payouts: { deposit: stack.maybeAddress(14), withdrawal: stack.maybeAddress(16) },
        }
      : undefined,
  );
  const hasRates = pool && [pool.rate, pool.projectedRate].every(({ coins, tokens }) => coins > 0n && tokens > 0n);
  if (!state || !hasRates) throw new LoupeError('pool-unreadable', msg('staking.unreadable'));
  return { ...pool, liquid: state.balance };
}

export function coinsFor(tokens: bigint, rate: Rate): bigint {
  return (tokens * rate.coins) / rate.tokens;
}

export function tokensFor(coins: bigint, rate: Rate): bigint {
  return (coins * rate.tokens) / rate.coins;
}
