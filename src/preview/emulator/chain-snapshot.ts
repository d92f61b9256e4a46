import { beginCell, type Cell, Dictionary } from '@ton/core';
import { type AccountState, librariesIn } from '../../chain';
import { type Boc, type RawAddress, toBoc, toCell } from '../../ton';
import type { Engine } from './engine-types';
import { toShardAccount } from './shard-account';

// Far above real use. Without it, one contract could have the wallet download libraries for minutes.
const MAX_LIBRARIES = 64;

export interface RunnableAccount {
  shardAccount: Boc;
  /** The libraries that its code and data name. */
  libraries: string[];
}

/** The chain as it was fetched. Runs read it and never change it. */
export interface ChainSnapshot {
  supply: Engine['supply'];
  state(address: RawAddress): AccountState | undefined;
  runnable(address: RawAddress): RunnableAccount | undefined;
  /** Those of the libraries, and of the libraries that they name, that should be fetched. */
  unfetched(hashes: string[]): string[];
  /** Whether the network is known to lack one of them. */
  lacksAny(hashes: string[]): boolean;
  /** The libraries, and the libraries that they name. */
  withNested(hashes: string[]): string[];
  /** As the emulator takes them. */
  libraryDictionary(without?: string): Boc | undefined;
}

function remembered<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

export function createChainSnapshot(): ChainSnapshot {
  const states = new Map<RawAddress, AccountState>();
  const runnables = new Map<RawAddress, RunnableAccount>();
  // Hundreds of items or jetton wallets share one code.
  const cells = new Map<Boc, Cell>();
  const libraries = new Map<string, { code: Cell; names: string[] } | null>();
  let dictionary: Boc | undefined;

  function withNested(hashes: string[]): string[] {
    const all = new Set(hashes);
    for (const hash of all) for (const nested of libraries.get(hash)?.names ?? []) all.add(nested);
    return [...all];
  }

  function buildDictionary(without?: string): Boc | undefined {
    const byHash = Dictionary.empty(Dictionary.Keys.Buffer(32), Dictionary.Values.Cell());
    for (const [hash, library] of libraries)
      if (library && hash !== without) byHash.set(library.code.hash(), library.code);
    return byHash.size > 0 ? toBoc(beginCell().storeDictDirect(byHash).endCell()) : undefined;
  }

  return {
    supply(newStates, newLibraries) {
      for (const state of newStates) states.set(state.address, state);
      const added = newLibraries.filter(([hash]) => !libraries.has(hash));
      for (const [hash, boc] of added) {
        const code = boc === null ? null : toCell(boc);
        libraries.set(hash, code && { code, names: librariesIn(code) });
      }
      if (added.length > 0) dictionary = buildDictionary();
    },
    state: (address) => states.get(address),
    runnable(address) {
      const state = states.get(address);
      if (!state) return undefined;
      return remembered(runnables, address, () => {
        const account = toShardAccount(state, (boc) => remembered(cells, boc, () => toCell(boc)));
        return { shardAccount: toBoc(account), libraries: librariesIn(account) };
      });
    },
    unfetched: (hashes) =>
      withNested(hashes)
        .filter((hash) => !libraries.has(hash))
        .slice(0, Math.max(0, MAX_LIBRARIES - libraries.size)),
    lacksAny: (hashes) => withNested(hashes).some((hash) => libraries.get(hash) === null),
    withNested,
    libraryDictionary: (without) => (without ? buildDictionary(without) : dictionary),
  };
}
