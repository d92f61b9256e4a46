import type { Service } from '../settings';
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
  | { type: 'int'; value: bigint }
  | { type: 'cell'; boc: Boc }
  | { type: 'slice'; boc: Boc }
  | { type: 'address'; address: RawAddress };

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
  /** A jetton master or a collection that tonapi lists. Known only from an emulation that moves it. */
  listed?: boolean;
}

export const LABELS_PER_REQUEST = 100;

export type RemoteEmulation =
  /** `coinPrice`: in the currency that was named, if the reply shows it. */
  | { accepted: true; trace: Trace; labels: Record<RawAddress, AccountLabel>; coinPrice?: number }
  /** The wallet contract itself refused the message. */
  | { accepted: false; exitCode?: number };

/**
 * `sent`: a service took it, or already had it. `unknown`: no clear answer, so it may be on its way. `refused`: the
 * account rejected it on every node that it reached, any of which may be behind the chain.
 */
export type BroadcastResult = { status: 'sent' } | { status: 'unknown' } | { status: 'refused'; exitCode?: number };

export interface ReceivedMessage {
  /** One that `findTrace` accepts. */
  hash: string;
  external: boolean;
  body?: Boc;
  /** Of the transaction that it started. */
  lt: bigint;
}

export interface CurrentState {
  state: AccountState;
  /** Unix seconds: the state is of a block no older than this. Absent if no service said. */
  asOf?: number;
}

/** A token that an account held a while ago. It says what to ask for, and is never evidence. */
export interface KeptToken {
  kind: 'jetton' | 'nft';
  /** The account's jetton wallet, or the item. */
  address: RawAddress;
  /** The master or the collection. */
  issuer?: RawAddress;
  /** For an item, 1 or 0. */
  balance: bigint;
  /** Of a jetton wallet. */
  state?: { code: Boc; data: Boc };
}

/** A run of an account's transactions with no gap, oldest first. */
export interface MessagePage {
  messages: ReceivedMessage[];
  /** Where the next page starts, if there may be one. */
  next?: bigint;
}

/** One network, in plain data only, so that a page can reach it through the background's limiters. A failed read throws. */
export interface Chain {
  /**
   * In one batch, in the order asked. Never cached, but an index may be behind the chain. With `waitMs`, it waits up to
   * that long to share another caller's request.
   */
  accountStates(addresses: RawAddress[], waitMs?: number): Promise<AccountState[]>;
  /**
   * From a node rather than an index, and the newer of the two services' if one is behind. With `after`, it looks for
   * a state that is known to be later than that time; `asOf` says whether it found one.
   */
  currentState(address: RawAddress, after?: number): Promise<CurrentState>;
  /** Cached. */
  config(): Promise<NetworkConfig>;
  /** By hex hash, each checked against it; unknown ones are absent. Cached. */
  libraries(hashes: string[]): Promise<Record<string, Boc>>;
  runGetMethod(address: RawAddress, method: string, args: StackArgument[]): Promise<GetMethodResult>;
  /** `funded` pretends that the sending wallet has another balance. */
  emulate(message: Boc, funded?: { address: RawAddress; balance: bigint }, currency?: string): Promise<RemoteEmulation>;
  accountLabel(address: RawAddress): Promise<AccountLabel>;
  /** Of up to `LABELS_PER_REQUEST`, in one request. */
  accountLabels(addresses: RawAddress[]): Promise<Record<RawAddress, AccountLabel>>;
  /** Those of the addresses that hold jettons or NFTs. */
  tokenOwners(addresses: RawAddress[]): Promise<RawAddress[]>;
  /** Where an index says that a multisig has orders that have not run. It may list anything, and leave any out. */
  listedOrders(multisig: RawAddress): Promise<RawAddress[]>;
  broadcast(message: Boc): Promise<BroadcastResult>;
  /** What really happened to a message, by normalized hash; never an emulation. Absent if neither service has it. */
  findTrace(hash: string): Promise<{ trace: Trace; complete: boolean } | undefined>;
  /** What started those of the account's last 20 transactions that were not aborted, as either service has them. */
  recentMessages(address: RawAddress): Promise<ReceivedMessage[]>;
  /** The same of the transactions after `lt`, as far as the service that knows more has them. */
  messagesAfter(address: RawAddress, lt: bigint): Promise<MessagePage>;
  /**
   * Unix seconds. Makes requests only if none has told it yet, or the services and the device disagree.
   * For `signing`, throws rather than give a time that may lie far in the future.
   */
  now(purpose?: 'signing'): Promise<number>;
  /** Fetches what a review needs and can keep: the config and, for an owner, its tokens and their libraries. Never fails. */
  prefetch(owner?: RawAddress): Promise<void>;
  /** Makes no request. */
  keptTokens(owner: RawAddress): Promise<KeptToken[]>;
  keepTokens(owner: RawAddress, tokens: KeptToken[]): Promise<void>;
  /** The owner's wallets for these masters, by the index, which are then kept. None if it fails or is late. */
  findJettons(owner: RawAddress, masters: RawAddress[]): Promise<KeptToken[]>;
  /** Makes no request. `late`: it has kept a request waiting, or failed one, and has not answered since. */
  serviceStatus(): Promise<Record<Service, { late: boolean; keyed: boolean }>>;
}

/** An open approval or a broadcast is served before browsing and polling. */
export type Priority = 'urgent' | 'normal';

/** An `idle` chain reads states and libraries in requests of its own, which let every other go first. */
export type Precedence = Priority | 'idle';
