import { Cell } from '@ton/core';
import { Executor } from '@ton/sandbox/dist/executor/Executor.js';

/** The input of every transaction in a trace, so that a replay does nothing but run them. */
export interface Recording {
  config: string;
  libraries?: string;
  now: number;
  transactions: { shardAccount: string; message: string; lt: string }[];
}

async function replay({ config, libraries, now, transactions }: Recording): Promise<number> {
  const executor = await Executor.create();
  const libs = libraries ? Cell.fromBase64(libraries) : null;
  const common = { config, libs, now, verbosity: 'short', randomSeed: null, debugEnabled: false } as const;
  const calls = transactions.map(({ shardAccount, message, lt }, at) => ({
    ...common,
    shardAccount,
    message: Cell.fromBase64(message),
    lt: BigInt(lt),
    ignoreChksig: at === 0,
  }));
  const start = performance.now();
  for (const call of calls) {
    const { result } = await executor.runTransaction(call);
    if (!result.success) throw new Error(result.error);
  }
  return performance.now() - start;
}

self.onmessage = async ({ data }) => self.postMessage(await replay(data).catch(String));
