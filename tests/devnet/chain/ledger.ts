import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Address, Cell, Dictionary, type Message, parseTuple, type ShardAccount, type TupleItem } from '@ton/core';
import {
  Blockchain,
  type BlockchainStorage,
  type BlockchainTransaction,
  type Executor,
  type IExecutor,
  SmartContract,
} from '@ton/sandbox';
import { slimConfig } from '@ton/sandbox/dist/config/slimConfig.js';
import { getSelectorForMethod } from '@ton/sandbox/dist/utils/selector.js';
import { forSandbox } from './config';
import { createExecutor } from './executor';
import { accountOf } from './transactions';

export type Status = 'active' | 'uninit' | 'frozen' | 'nonexist';

const NO_ACCOUNT: ShardAccount = { lastTransactionLt: 0n, lastTransactionHash: 0n };
const NOT_ACTIVE_EXIT_CODE = -13;
const TYPE_CHECK_EXIT_CODE = 7;
const endBalances = new WeakMap<BlockchainTransaction, bigint>();
let sharedExecutor: Promise<Executor> | undefined;

/** The sandbox's own storage invents an uninitialised account for any address; the network has none there. */
class Accounts implements BlockchainStorage {
  private readonly contracts = new Map<string, SmartContract>();
  private readonly inherited: Map<string, ShardAccount>;

  constructor(inherited = new Map<string, ShardAccount>()) {
    this.inherited = inherited;
  }

  async getContract(blockchain: Blockchain, address: Address): Promise<SmartContract> {
    const key = address.toRawString();
    let contract = this.contracts.get(key);
    if (!contract) {
      contract = SmartContract.empty(blockchain, address);
      contract.account = { ...(this.inherited.get(key) ?? NO_ACCOUNT) };
      this.contracts.set(key, contract);
    }
    return contract;
  }

  peek(address: Address): ShardAccount {
    const key = address.toRawString();
    return this.contracts.get(key)?.account ?? this.inherited.get(key) ?? NO_ACCOUNT;
  }

  all(): Map<string, ShardAccount> {
    const accounts = new Map(this.inherited);
    for (const [key, contract] of this.contracts) accounts.set(key, contract.account);
    return accounts;
  }

  knownContracts(): SmartContract[] {
    return [...this.contracts.values()];
  }

  clearKnownContracts(): void {
    this.contracts.clear();
  }
}

export class TraceTooLong extends Error {}

/** The sandbox, with a running clock, forks for emulation, and the reads that the services need. */
export class Ledger extends Blockchain {
  private readonly accounts: Accounts;
  private readonly clock: () => number;
  private latestTime = 0;
  /** What the services hand out. `config` is what the sandbox can run of it. */
  servedConfig = Cell.EMPTY;

  private constructor(executor: IExecutor, accounts: Accounts, clock: () => number) {
    super({ executor, storage: accounts });
    this.accounts = accounts;
    this.clock = clock;
    this.recordStorage = true;
  }

  static async start(clock: () => number, config: Cell): Promise<Ledger> {
    sharedExecutor ??= createExecutor();
    const ledger = new Ledger(await sharedExecutor, new Accounts(), clock);
    ledger.setConfig(config);
    return ledger;
  }

  /** The chain runs under it, and both services hand it out. */
  override setConfig(config: Cell): void {
    this.servedConfig = config;
    super.setConfig(forSandbox(config));
  }

  /** A chain cannot go back before its last transaction: it waits there for the clock. */
  override get now(): number {
    return this.currentTime ?? Math.max(this.clock(), this.latestTime);
  }

  override set now(time: number | undefined) {
    this.currentTime = time;
  }

  protected override createQueueManager() {
    const queue = super.createQueueManager();
    const hooks = (queue as any).blockchain;
    const record = hooks.onTransaction;
    hooks.onTransaction = (transaction: BlockchainTransaction) => {
      record(transaction);
      this.latestTime = Math.max(this.latestTime, transaction.now);
      if (transaction.inMessage) endBalances.set(transaction, this.stateOf(accountOf(transaction)).balance);
    };
    return queue;
  }

  /** Resolves when no trace is half run. */
  settled(): Promise<void> {
    return this.lock.with(async () => {});
  }

  /** Every transaction, oldest first. */
  history(): Promise<BlockchainTransaction[]> {
    return this.lock.with(async () =>
      this.transactions.filter((each) => each.inMessage).sort((a, b) => Number(a.lt - b.lt)),
    );
  }

  /** The first transaction of every trace, oldest first, whoever sent it. */
  async traces(): Promise<BlockchainTransaction[]> {
    return (await this.history()).filter((each) => !each.parent);
  }

  /** Gives the account this balance as if it had begun with the difference, so that its history still adds up. */
  async restate(address: Address, balance: bigint): Promise<void> {
    const difference = balance - this.stateOf(address).balance;
    (await this.getContract(address)).balance = balance;
    const own = (await this.history()).filter((each) => accountOf(each).equals(address));
    if (difference > 0n) for (const each of own) endBalances.set(each, balanceAfter(each) + difference);
  }

  stateOf(address: Address) {
    return describe(address, this.accounts.peek(address));
  }

  activeAccounts(): AccountState[] {
    return [...this.accounts.all().values()]
      .filter((shard) => shard.account?.storage.state.type === 'active')
      .map((shard) => describe(shard.account!.addr, shard));
  }

  /** Runs a whole trace on a queue of its own, so it never takes a message that a test has just pushed. */
  async include(message: Message | Cell): Promise<BlockchainTransaction> {
    const queue = this.createQueueManager();
    await queue.pushMessage(message);
    return (await queue.runQueue()).transactions[0]!;
  }

  /** A copy to emulate on. Nothing done to it reaches this chain. */
  fork(): Promise<Ledger> {
    return this.lock.with(async () => {
      const time = this.now;
      const fork = new Ledger(this.executor, new Accounts(this.accounts.all()), () => time);
      fork.networkConfig = this.networkConfig;
      fork.currentLt = this.currentLt;
      fork.libs = this.libs;
      fork.random = this.random;
      fork.verbosity = { ...this.verbosity, print: false };
      return fork;
    });
  }

  /** A fork that also has the history so far, for a service that has stopped following the chain. */
  async still(): Promise<Ledger> {
    const fork = await this.fork();
    fork.transactions = await this.history();
    fork.servedConfig = this.servedConfig;
    return fork;
  }

  /** Throws the sandbox's `EmulationError` if the message is not accepted. */
  async firstTransaction(message: Message): Promise<BlockchainTransaction> {
    return (await (await this.sendMessageIter(message)).next()).value;
  }

  async emulate(message: Message, ignoreSignature: boolean, limit: number): Promise<BlockchainTransaction> {
    const params = { ignoreChksig: ignoreSignature };
    const run: BlockchainTransaction[] = [];
    for await (const transaction of await this.sendMessageIter(message, params)) {
      params.ignoreChksig = false;
      if (run.push(transaction) > limit) throw new TraceTooLong(`too many transactions: more than ${limit}`);
      // Other services keep answering during a long trace.
      if (run.length % 8 === 0) await nextTurn();
    }
    return run[0]!;
  }

  /** Unlike the sandbox's `runGetMethod`, reports a failure as an exit code. */
  async callGetter(address: Address, method: string | number, stack: TupleItem[] = []) {
    const { code, data, balance } = this.stateOf(address);
    if (!code || !data) return { exitCode: NOT_ACTIVE_EXIT_CODE, gasUsed: 0, stack: [] as TupleItem[] };
    const run = (config: string) =>
      this.executor.runGetMethod({
        code,
        data,
        address,
        balance,
        stack,
        methodId: typeof method === 'string' ? getSelectorForMethod(method) : method,
        config,
        libs: this.libs,
        unixTime: this.now,
        randomSeed: this.random ?? Buffer.alloc(32),
        gasLimit: 10_000_000n,
        verbosity: 'short',
        debugEnabled: false,
      });
    // The full config is parsed anew on each call, and takes most of its time: only a method that misses it gets it.
    const slim = (await run(slimConfig)).output;
    const output =
      slim.success && slim.vm_exit_code === TYPE_CHECK_EXIT_CODE ? (await run(this.configBase64)).output : slim;
    if (!output.success) throw new Error(output.error);
    const result = parseTuple(Cell.fromBase64(output.stack));
    return { exitCode: output.vm_exit_code, gasUsed: Number(output.gas_used), stack: result };
  }

  libraries(): Dictionary<bigint, Cell> {
    return Dictionary.loadDirect(Dictionary.Keys.BigUint(256), Dictionary.Values.Cell(), this.libs ?? null);
  }
}

function describe(address: Address, shard: ShardAccount) {
  const storage = shard.account?.storage;
  const state = storage?.state;
  const init = state?.type === 'active' ? state.state : undefined;
  return {
    address,
    shard,
    status: (state?.type ?? 'nonexist') as Status,
    balance: storage?.balance.coins ?? 0n,
    extraCurrencies: [...(storage?.balance.other ?? [])],
    code: init?.code ?? undefined,
    data: init?.data ?? undefined,
    frozenHash: state?.type === 'frozen' ? state.stateHash : undefined,
  };
}

export type AccountState = ReturnType<typeof describe>;

export function balanceAfter(transaction: BlockchainTransaction): bigint {
  return endBalances.get(transaction) ?? 0n;
}
