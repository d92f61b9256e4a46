import type { AccountState, Trace } from '../chain';
import type { Text } from '../i18n';
import type { LocalChain } from '../preview';
import type { KnownContract } from '../registry';
import type { GetMethods } from '../tokens';
import type { Boc, Network, RawAddress } from '../ton';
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
  /** All that the pool charges, as a part of `amountIn`. */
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
  /** About how much of that is used. */
  gasSpent: bigint;
  order(terms: OrderTerms): OutgoingMessage;
}

/** A pair's pools, as they were when it was opened. */
export interface Market {
  /** One for each route. Makes no request. Throws when nothing would come out of any. */
  quotes(amountIn: bigint): Promise<Quote[]>;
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

/** The transaction in which an exchange turned a swap down. */
export interface Refusal {
  hop: Trace;
  reason: Text;
  /** What it paid back, where it says so. */
  amount?: bigint;
}

/** A message between any two contracts of a trace. */
export interface Call {
  from?: RawAddress;
  body?: Boc;
}

/** How an exchange's trades are told from the messages of a trace. */
export interface Trades {
  /** Whether it takes orders that pay with the asset at this address, which the registry does not list. */
  takesOrdersAt(address: RawAddress, paidWith: SwapAsset): boolean;
  /** Anyone in a trace can send such a message, so only its own contracts and the `pools` of the order are believed. */
  refusalAt(hop: Trace, pools: RawAddress[]): Refusal | undefined;
  /** The coins that it says it paid out. They arrive mixed with the unused gas. */
  payoutIn(calls: Call[]): bigint | undefined;
  /** Whether the second pool of two gave back what the first had bought. */
  stoppedHalfway(calls: Call[]): boolean;
}

export interface PoolReserves {
  reserves: bigint[];
  /** Its price follows their product. */
  constantProduct: boolean;
}

/** How an exchange's pools are known, and what they hold. */
export interface Pools {
  /** For a pool that only a contract of the exchange, which it deals with, can vouch for. */
  vouchedBy?(chain: GetMethods, voucher: RawAddress, pool: RawAddress): Promise<KnownContract | undefined>;
  /** Undefined unless what it is known as is one of the exchange's pools. */
  reservesOf(chain: GetMethods, pool: RawAddress, known: KnownContract): Promise<PoolReserves | undefined>;
}

/** An exchange. To add one, write this in a folder of its own and list it in `venues.ts`. */
export interface Venue {
  /** Also the `family` of its contracts and messages. */
  name: string;
  networks: Network[];
  /** A sentence on the kinds of pool and route that `open` does not look for. */
  notSearched: Text;
  /** Reads the pools afresh. Throws, with the reason, when the pair cannot be swapped there. */
  open(chain: LocalChain, pair: Pair): Promise<Market>;
  /** Runs nothing, and proves nothing. */
  mayBePool(state: AccountState): boolean;
  /** Undefined unless it is proved to be one of the venue's own pools. */
  liquidityOf(chain: LocalChain, pool: AccountState): Promise<Liquidity | undefined>;
  pools: Pools;
  trades: Trades;
}
