import { type Cell, loadCommonMessageInfo } from '@ton/core';
import { librariesIn, type NewerLimits, readTransaction } from '../../chain';
import { type Boc, type RawAddress, toBoc, toCell } from '../../ton';
import type { ChainSnapshot, RunnableAccount } from './chain-snapshot';
import type { Needs, Progress, RunStart, RunStep } from './engine-types';
import { opensTooMany, sendsTooMuch } from './newer-limits';
import type { Tvm } from './tvm';

const MAX_TRANSACTIONS = 1_100;
// Short enough that get-methods and the time limit get their turn.
const SLICE_MS = 100;
const BLOCK_LT = 1_000_000n;

interface Delivery {
  to: RawAddress;
  message: Boc;
  libraries: string[];
  parent?: number;
}

export interface Rules {
  transact: ReturnType<Tvm['withConfig']>;
  limits: NewerLimits;
}

export interface TraceRun {
  advance(): Progress;
  /** Absent if the run did not touch it. */
  shardAccountAfter(address: RawAddress): Boc | undefined;
}

function deliveriesOf(messages: Cell[], parent?: number): Delivery[] {
  return messages.flatMap((message) => {
    const info = loadCommonMessageInfo(message.beginParse());
    if (info.type === 'external-out') return [];
    return { to: info.dest.toRawString(), message: toBoc(message), libraries: librariesIn(message), parent };
  });
}

/** Delivers messages in the order they were sent, as the network does between any two accounts. */
export function startRun(snapshot: ChainSnapshot, { transact, limits }: Rules, start: RunStart): TraceRun {
  const deliveries = deliveriesOf([toCell(start.message)]);
  const changed = new Map<RawAddress, RunnableAccount>();
  let next = 0;
  let lt: bigint | undefined;

  const accountAt = (address: RawAddress): RunnableAccount | undefined =>
    changed.get(address) ?? snapshot.runnable(address);
  const librariesFor = ({ to, libraries }: Delivery): string[] => [...(accountAt(to)?.libraries ?? []), ...libraries];

  /** For everything in the queue, not just its head: each request to a service costs a second. */
  function needs(): Needs {
    const waiting = deliveries.slice(next, MAX_TRANSACTIONS);
    return {
      accounts: [...new Set(waiting.map(({ to }) => to))],
      libraries: snapshot.unfetched(waiting.flatMap(librariesFor)),
    };
  }

  function advance(): Progress {
    const steps: RunStep[] = [];
    const sliceEnd = performance.now() + SLICE_MS;
    for (let delivery = deliveries[next]; delivery; delivery = deliveries[next]) {
      if (next >= MAX_TRANSACTIONS) return { status: 'cut', steps };
      if (steps.length > 0 && performance.now() > sliceEnd) return { status: 'running', steps };
      const account = accountAt(delivery.to);
      const libraries = librariesFor(delivery);
      if (!account || snapshot.unfetched(libraries).length > 0) return { status: 'running', steps, needs: needs() };

      lt ??= ((snapshot.state(delivery.to)?.lastTransactionLt ?? 0n) / BLOCK_LT + 1n) * BLOCK_LT;
      const input = {
        shardAccount: account.shardAccount,
        message: delivery.message,
        now: start.now,
        seed: start.seed,
        lt,
        ignoreSignature: next === 0,
      };
      const output = transact({ ...input, libraries: snapshot.libraryDictionary() });
      if (!output.success) {
        const refused = output.external_not_accepted || /inbound external message rejected/.test(output.error);
        if (next === 0 && refused) return { status: 'refused', exitCode: output.vm_exit_code };
        throw new Error(output.error);
      }
      // The contract made up a library's hash as it ran, and the emulator does not say which.
      if (output.vm_log.includes('failed to load library cell') && !snapshot.lacksAny(libraries)) {
        return { status: 'cut', steps };
      }

      const { step, sent } = readTransaction(toCell(output.transaction));
      const isNeeded = (hash: string): boolean => {
        const without = transact({ ...input, libraries: snapshot.libraryDictionary(hash) });
        return !without.success || without.transaction !== output.transaction;
      };
      // The network would end this transaction otherwise than the emulator did.
      if (sendsTooMuch(sent, limits) || opensTooMany(snapshot.withNested(libraries), isNeeded, limits)) {
        return { status: 'cut', steps, overLimit: true };
      }
      changed.set(delivery.to, { shardAccount: output.shard_account, libraries: [...new Set(libraries)] });
      steps.push({ step, parent: delivery.parent });
      deliveries.push(...deliveriesOf(sent, next++));
    }
    return { status: 'done', steps };
  }

  return { advance, shardAccountAfter: (address) => changed.get(address)?.shardAccount };
}
