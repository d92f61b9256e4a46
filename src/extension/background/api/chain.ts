import type { HistoryIndexer } from '../../../history';
import type { Indexer } from '../../../portfolio';
import type { Network } from '../../../ton';
import type { Outbox } from '../../../wallet';
import type { WalletApi } from '../../api';
import type { Core } from '../core';
import { learnFromHistory } from '../history';

type ChainApi = Pick<WalletApi, 'chain' | 'indexer' | 'readService' | 'outbox'>;

async function invoke(target: object, method: string, args: unknown[]): Promise<unknown> {
  const run: unknown = Object.hasOwn(target, method) && Reflect.get(target, method);
  // Only the outbox broadcasts.
  if (typeof run !== 'function' || method === 'broadcast') throw new Error(`No method ${method}`);
  return run(...args);
}

async function learningIndexer(core: Core, network: Network): Promise<Indexer & HistoryIndexer> {
  // Only the wallet's own screens need it, so a site's request starts the worker without it.
  const { createIndexer } = await import('../../../portfolio/tonapi/indexer');
  const { createHistory } = await import('../../../history/reader');
  const indexer = { ...createIndexer(core.networks[network]), ...createHistory(core.networks[network]) };
  return {
    ...indexer,
    async events(address, beforeLt) {
      const page = await indexer.events(address, beforeLt);
      const { accounts } = await core.records.accounts.read();
      const own = accounts.find((account) => account.key && account.network === network && account.address === address);
      // An absent argument arrives as null.
      if (own) await learnFromHistory(core, own, page, beforeLt ?? undefined).catch(core.host.report);
      return page;
    },
  };
}

export function chainApi(core: Core, outbox: Outbox): ChainApi {
  return {
    chain: (network, priority, method, args) => invoke(core.chainOf(network, priority), method, args),
    readService: (network, service, method, args) => invoke(core.networks[network].readers[service], method, args),
    indexer: async (network, method, args) => invoke(await learningIndexer(core, network), method, args),
    outbox: async (accountId) =>
      (await outbox.entries()).filter(({ intent }) => intent.account.id === accountId).toReversed(),
  };
}
