import { msg, type Text } from '../i18n';
import { COIN_DECIMALS, decimalOf } from '../ton';
import type { Unit } from './assets';
import { overdraftOf } from './quantity';

/** What an account has for a swap or a stake, which takes gas besides its amount. */
export interface TradeFunds {
  coins: bigint;
  /** Absent when it pays with the coin. */
  jettons?: bigint;
  /** Attached beyond the amount. */
  gas: bigint;
}

// The wallet's own fee, with its deployment.
const WALLET_FEE = 20_000_000n;
// With the gas that comes back, enough to swap or unstake again.
const KEPT_BY_MAX = 200_000_000n;

export function mostToTrade({ coins, jettons, gas }: TradeFunds): bigint {
  const most = jettons ?? coins - gas - KEPT_BY_MAX;
  return most > 0n ? most : 0n;
}

/** Why the account cannot pay `amount` and its gas, if it cannot. */
export function shortfallOf(amount: bigint, unit: Unit, { coins, jettons, gas }: TradeFunds): Text | undefined {
  const overdraft = overdraftOf(amount, unit, jettons ?? coins);
  if (overdraft) return overdraft;
  const left = jettons === undefined ? coins - amount : coins;
  if (amount > 0n && left >= gas + WALLET_FEE) return undefined;
  const needed = decimalOf(gas + WALLET_FEE, COIN_DECIMALS);
  return jettons === undefined
    ? msg('portfolio.leaveGas', { needed })
    : msg('portfolio.lacksGas', { needed, held: decimalOf(coins, COIN_DECIMALS, 4) });
}
