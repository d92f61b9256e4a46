import type { Boc, RawAddress } from '../ton';
import type { NetworkConfig } from './config';
import type { AccountStatus, ExtraCurrencies, Trace } from './trace';

export interface AccountState {
  address: RawAddress;
  status: AccountStatus;
  balance: bigint;
  extraCurrencies: ExtraCurrencies;
  code?: Boc;
  data?: Boc;
  frozenHash?: string;
  lastTransactionLt: bigint;
}

export type StackValue =
  | { type: 'null' }
  | { type: 'int'; value: bigint }
  /** Slices too: services do not tell them apart in results. */
  | { type: 'cell'; boc: Boc }
  | { type: 'tuple'; items: StackValue[] };

export type StackArgument =
  { type: 'int'; value: bigint } | { type: 'cell'; boc: Boc } | { type: 'address'; address: RawAddress };

export interface GetMethodResult {
  exitCode: number;
  stack: StackValue[];
}

/** What tonapi says about an account, beyond the chain. */
export interface AccountLabel {
  name?: string;
  scam: boolean;
  /** Known only from `accountLabel`; an emulation does not carry it. */
  memoRequired?: boolean;
}

export type RemoteEmulation =
  | { accepted: true; trace: Trace; labels: Record<RawAddress, AccountLabel> }
  /** The wallet contract itself refused the message. */
  | { accepted: false; exitCode?: number };

/** `sent`: a service took it, or already had it. `unknown`: no clear answer, so it may be on its way. */
export type BroadcastResult = { status: 'sent' } | { status: 'unknown' } | { status: 'refused'; exitCode?: number };

export interface ReceivedMessage {
  /** One that `findTrace` accepts. */
  hash: string;
  external: boolean;
  body?: Boc;
}

/** One network, in plain data only, so that a page can reach it through the background's limiters. A failed read throws. */
export interface Chain {
  /** Fresh, in one batch, in the order asked. */
  accountStates(addresses: RawAddress[]): Promise<AccountState[]>;
  /** Cached. */
  config(): Promise<NetworkConfig>;
  /** By hex hash, each checked against it; unknown ones are absent. Cached. */
  libraries(hashes: string[]): Promise<Record<string, Boc>>;
  runGetMethod(address: RawAddress, method: string, args: StackArgument[]): Promise<GetMethodResult>;
  /** `funded` pretends that the sending wallet has another balance. */
  emulate(message: Boc, funded?: { address: RawAddress; balance: bigint }): Promise<RemoteEmulation>;
  accountLabel(address: RawAddress): Promise<AccountLabel>;
  /** Those of the addresses that hold jettons or NFTs. */
  tokenOwners(addresses: RawAddress[]): Promise<RawAddress[]>;
  broadcast(message: Boc): Promise<BroadcastResult>;
  /** What really happened to a message, by normalized hash; never an emulation. */
  findTrace(hash: string): Promise<{ trace: Trace; complete: boolean } | undefined>;
  /** What started those of the account's last 20 transactions that were not aborted, newest first. */
  recentMessages(address: RawAddress): Promise<ReceivedMessage[]>;
  /** Unix seconds by the services' clock. Makes a request only if none has told it yet. */
  now(): Promise<number>;
}

/** An open approval or a broadcast is served before browsing and polling. */
export type Priority = 'urgent' | 'normal';
