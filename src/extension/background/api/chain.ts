import type { HistoryIndexer } from '../../../history';
import type { Indexer } from '../../../portfolio';
import type { Network, RawAddress } from '../../../ton';
import { type Account, accountIdsOf, type Outbox } from '../../../wallet';
import type { WalletApi } from '../../api';
import type { Core } from '../core';
import { learnFromHistory } from '../history';
import { indexerOf } from '../indexers';
import type { PaymentWatch } from '../payment-watch';

type ChainApi = Pick<WalletApi, 'chain' | 'indexer' | 'readService' | 'outbox'>;

async function invoke(target: object, method: string, args: unknown[]): Promise<unknown> {
  const run: unknown = Object.hasOwn(target, method) && Reflect.get(target, method);
  // Only the outbox broadcasts.
  if (typeof run !== 'function' || method === 'broadcast') throw new Error(`No method ${method}`);
  return run(...args);
}

async function learningIndexer(
  core: Core,
  network: Network,
  payments: PaymentWatch,
): Promise<Indexer & HistoryIndexer> {
  const indexer = await indexerOf(core, network);
  const accountAt = async (address: RawAddress): Promise<Account | undefined> =>
    (await core.records.accounts.read()).accounts.find(
      (account) => account.network === network && account.address === address,
    );
  return {
    ...indexer,
    async events(address, beforeLt, options) {
      const page = await indexer.events(address, beforeLt, options);
      const own = await accountAt(address);
      // An absent argument arrives as null.
      if (own?.key)
        await learnFromHistory(core, own, page, beforeLt ?? undefined, options?.short).catch(core.host.report);
      return page;
    },
    async pulse(address) {
      const [pulse, own] = await Promise.all([indexer.pulse(address), accountAt(address)]);
      if (own) payments.heard(own, pulse).catch(core.host.report);
      return pulse;
    },
  };
}

export function chainApi(core: Core, outbox: Outbox, payments: PaymentWatch): ChainApi {
  return {
    chain: (network, priority, method, args) => invoke(core.chainOf(network, priority), method, args),
    readService: (network, service, method, args) => invoke(core.networks[network].readers[service], method, args),
    indexer: async (network, method, args) => invoke(await learningIndexer(core, network, payments), method, args),
    outbox: async (accountId) =>
      (await outbox.entries()).filter(({ intent }) => accountIdsOf(intent).includes(accountId)).toReversed(),
  };
}
