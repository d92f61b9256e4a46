import type { AccountState } from '../../chain';
import type { Boc, RawAddress } from '../../ton';
import { createChainSnapshot } from './chain-snapshot';
import type { Engine } from './engine-types';
import { runGetMethod } from './get-method';
import { fromShardAccount } from './shard-account';
import { type Rules, startRun, type TraceRun } from './trace-run';
import type { Tvm } from './tvm';

// What a contract gets for reading a parameter that is not there, as a staking pool does with the validator set.
const TYPE_CHECK_EXIT = 7;

export function createEngine(tvm: Tvm): Engine {
  const snapshot = createChainSnapshot();
  const runs: TraceRun[] = [];
  let configured: { rules: Rules; whole: Boc; slim: Boc } | undefined;

  function stateAfter(run: number | undefined, address: RawAddress): AccountState | undefined {
    const shardAccount = run === undefined ? undefined : present(runs[run]).shardAccountAfter(address);
    return shardAccount ? fromShardAccount(address, shardAccount) : undefined;
  }

  return {
    configure({ whole, slim, limits }) {
      configured = { rules: { transact: tvm.withConfig(whole), limits }, whole, slim };
    },
    supply: snapshot.supply,
    start: (run) => runs.push(startRun(snapshot, present(configured).rules, run)) - 1,
    advance: (run) => present(runs[run]).advance(),
    statesAfter: (run, addresses) => addresses.flatMap((address) => stateAfter(run, address) ?? []),
    runGetMethod(call) {
      const state = stateAfter(call.after, call.address) ?? snapshot.state(call.address);
      if (!state) return { needs: { accounts: [call.address], libraries: [] } };
      const { slim, whole } = present(configured);
      const result = runGetMethod({ tvm, snapshot, config: slim }, state, call);
      const mayLackParameter = 'exitCode' in result && result.exitCode === TYPE_CHECK_EXIT;
      return mayLackParameter ? runGetMethod({ tvm, snapshot, config: whole }, state, call) : result;
    },
  };
}

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('The engine was called out of order');
  return value;
}
