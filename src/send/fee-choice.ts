import { feeTokenFor } from '../gasless';
import type { Account } from '../wallet';
import type { Draft } from './draft';

export interface FeeChoice {
  symbol: string;
  inToken: boolean;
  /** The account's coins would not pay for the transfer. */
  lacksGas: boolean;
}

// What a jetton's transfer attaches, and the wallet's own fee.
const TRANSFER_COINS = 60_000_000n;

/** Undefined where the fee can be paid only in the coin. `coins` is absent until the balance is known. */
export function feeChoiceOf(account: Account, { asset, feeInToken }: Draft, coins?: bigint): FeeChoice | undefined {
  const token = asset.kind === 'jetton' ? feeTokenFor(account, asset.master) : undefined;
  const lacksGas = coins !== undefined && coins < TRANSFER_COINS;
  return token && { symbol: token.symbol, inToken: feeInToken ?? lacksGas, lacksGas };
}
