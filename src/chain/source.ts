import type { Boc, RawAddress } from '../ton';
import type { AccountState, Chain, CurrentState } from './chain';

/** What both services can do, so that either can stand in for the other. */
export interface Source
  extends Pick<Chain, 'runGetMethod' | 'findTrace' | 'recentMessages' | 'messagesAfter' | 'listedOrders'> {
  /** Unknown accounts may be left out. The addresses are read as late as possible, so that more can join. */
  accountStates(addresses: () => RawAddress[]): Promise<AccountState[]>;
  currentState(address: RawAddress): Promise<CurrentState>;
  config(): Promise<Boc>;
  /** Those it knows, each under the hash that its cell really has. */
  libraries(hashes: string[]): Promise<Record<string, Boc>>;
  send(message: Boc): Promise<void>;
  /** How many seconds its index is behind `now`. */
  indexLag(now: number): Promise<number>;
}

export const RECENT_TRANSACTIONS = 20;
export const PAGE_OF_TRANSACTIONS = 100;

/** The end of a full page. An aborted transaction has no message in it, and counts all the same. */
export function nextAfter(transactions: { lt: bigint }[]): bigint | undefined {
  return transactions.length >= PAGE_OF_TRANSACTIONS ? transactions.at(-1)?.lt : undefined;
}

/** What a get-method gives on an account with no code. */
export const NO_CODE_EXIT = -13;

export function missingAccount(address: RawAddress): AccountState {
  return { address, status: 'nonexist', balance: 0n, extraCurrencies: {}, lastTransactionLt: 0n };
}

export function chunked<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
