import type { AccountState } from '../../chain';
import type { Boc, RawAddress } from '../../ton';
import { createWorld } from './chain-snapshot';
import type { Engine } from './engine-types';
import { runGetMethod } from './get-method';
import { fromShardAccount } from './shard-account';
import { startRun, type TraceRun } from './trace-run';
import type { Tvm } from './tvm';

export function createEngine(tvm: Tvm): Engine {
  const world = createWorld();
  const runs: TraceRun[] = [];
  let configured: { transact: ReturnType<Tvm['withConfig']>; getMethodConfig: Boc } | undefined;

  function stateAfter(run: number | undefined, address: RawAddress): AccountState | undefined {
    const shardAccount = run === undefined ? undefined : present(runs[run]).shardAccountAfter(address);
    return shardAccount ? fromShardAccount(address, shardAccount) : undefined;
  }

  return {
    configure({ whole, slim }) {
      configured = { transact: tvm.withConfig(whole), getMethodConfig: slim };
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
