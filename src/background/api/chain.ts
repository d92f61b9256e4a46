import type { WalletApi } from '../../api';
import { createIndexer } from '../../portfolio';
import type { Outbox } from '../../wallet';
import type { Core } from '../core';

type ChainApi = Pick<WalletApi, 'chain' | 'indexer' | 'outbox'>;

async function invoke(target: object, method: string, args: unknown[]): Promise<unknown> {
  const run: unknown = Object.hasOwn(target, method) && Reflect.get(target, method);
  // Only the outbox broadcasts.
  if (typeof run !== 'function' || method === 'broadcast') throw new Error(`No method ${method}`);
  return run(...args);
}

export function chainApi({ networks, chainOf }: Core, outbox: Outbox): ChainApi {
  return {
    chain: (network, priority, method, args) => invoke(chainOf(network, priority), method, args),
    indexer: (network, method, args) => invoke(createIndexer(networks[network]), method, args),
    outbox: async (accountId) =>
      (await outbox.entries()).filter(({ intent }) => intent.account.id === accountId).toReversed(),
  };
}
