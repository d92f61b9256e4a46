import { beginCell, type Cell, type Dictionary } from '@ton/core';
import { type AccountState, configParameters } from '../../chain';
import { type Boc, type RawAddress, toBoc, toCell } from '../../ton';
import type { Engine } from './engine-types';
import { runGetMethod } from './get-method';
import { fromShardAccount } from './shard-account';
import { startRun, type TraceRun } from './trace-run';
import type { Tvm } from './tvm';
import { createWorld } from './world';

const VERSION_PARAMETER = 8;
// Validator sets and suspended addresses: nine tenths of the config.
const BULKY_PARAMETERS = [32, 33, 34, 35, 36, 37, 44];

/** The emulator parses the config anew for each get-method, and that would take most of the time. */
function forGetMethods(parameters: Dictionary<number, Cell>): Boc {
  for (const id of BULKY_PARAMETERS) parameters.delete(id);
  return toBoc(beginCell().storeDictDirect(parameters).endCell());
}

export function createEngine(tvm: Tvm): Engine {
  const world = createWorld();
  const runs: TraceRun[] = [];
  let configured: { transact: ReturnType<Tvm['withConfig']>; getMethodConfig: Boc } | undefined;

  function stateAfter(run: number | undefined, address: RawAddress): AccountState | undefined {
    const shardAccount = run === undefined ? undefined : present(runs[run]).shardAccountAfter(address);
    return shardAccount ? fromShardAccount(address, shardAccount) : undefined;
  }

  return {
    configure(config) {
      const parameters = configParameters(toCell(config));
      const version = parameters.get(VERSION_PARAMETER)?.beginParse().skip(8).loadUint(32) ?? 0;
      configured = { transact: tvm.withConfig(config), getMethodConfig: forGetMethods(parameters) };
      return version;
    },
    supply: world.supply,
    start: (run) => runs.push(startRun(world, present(configured).transact, run)) - 1,
    advance: (run) => present(runs[run]).advance(),
    statesAfter: (run, addresses) => addresses.flatMap((address) => stateAfter(run, address) ?? []),
    runGetMethod(call) {
      const state = stateAfter(call.after, call.address) ?? world.state(call.address);
      if (!state) return { needs: { accounts: [call.address], libraries: [] } };
      return runGetMethod({ tvm, world, config: present(configured).getMethodConfig }, state, call);
    },
  };
}

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('The engine was called out of order');
  return value;
}
