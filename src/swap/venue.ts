import type { AccountState } from '../chain';
import type { LocalChain } from '../preview';
import type { Network, RawAddress } from '../ton';
import type { Account, OutgoingMessage } from '../wallet';

/** The coin, or a jetton's master. */
export type SwapAsset = 'coin' | RawAddress;

export interface Pair {
  from: SwapAsset;
  to: SwapAsset;
}

/** The passage through one pool. Amounts are in chain units. */
export interface Step extends Pair {
  pool: RawAddress;
  amountIn: bigint;
  amountOut: bigint;
  /** The pool's, taken out of `amountIn`. */
  fee: bigint;
}

export interface OrderTerms {
  account: Account;
  /** The account's own wallet for the jetton that it pays with. */
  jettonWallet?: RawAddress;
  /** In hundredths of a percent. It guards the steps before the last. */
  slippage: number;
  minimumOut: bigint;
  /** Unix seconds. */
  deadline: number;
}

export interface Quote {
  /** The venue's name. */
  venue: string;
  amountIn: bigint;
  amountOut: bigint;
  /** Never empty. */
  steps: Step[];
  /** From 0 to 1: how much less comes out, fees aside, than at the pools' price before the swap. */
  priceImpact: number;
  /** Coins attached beyond the amount. What is not used comes back. */
  gas: bigint;
  order(terms: OrderTerms): OutgoingMessage;
}

/** A pair's pools, as they were when it was opened. */
export interface Market {
  /** The most that any of its quotes attaches. */
  gas: bigint;
  /** Makes no request. Throws when nothing would come out. */
  quote(amountIn: bigint): Promise<Quote>;
}

/** What a pool holds for the owners of its shares. The pool is their jetton master. */
export interface Liquidity {
  /** The venue's name. */
  venue: string;
  pool: RawAddress;
  /** All the shares. */
  supply: bigint;
  /** In chain units. */
  reserves: { asset: SwapAsset; amount: bigint }[];
}

/** An exchange. To add one, write this and list it in `venues.ts`. */
export interface Venue {
  name: string;
  networks: Network[];
  /** Reads the pools afresh. Throws, with the reason, when the pair cannot be swapped there. */
  open(chain: LocalChain, pair: Pair): Promise<Market>;
  /** Runs nothing, and proves nothing. */
  mayBePool(state: AccountState): boolean;
  /** Undefined unless it is proved to be one of the venue's own pools. */
  liquidityOf(chain: LocalChain, pool: AccountState): Promise<Liquidity | undefined>;
}
