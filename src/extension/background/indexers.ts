import type { NetworkAccess } from '../../chain';
import type { HistoryIndexer } from '../../history';
import type { Indexer } from '../../portfolio';
import type { Network } from '../../ton';
import type { Core } from './core';

const opened = new WeakMap<NetworkAccess, Indexer & HistoryIndexer>();

/** Only the wallet's own screens need it, so a site's request starts the worker without it. */
export async function indexerOf({ networks }: Core, network: Network): Promise<Indexer & HistoryIndexer> {
  const access = networks[network];
  const [{ createIndexer }, { createHistory }] = await Promise.all([
    import('../../portfolio/either-indexer'),
    import('../../history/reader'),
  ]);
  const indexer = opened.get(access) ?? { ...createIndexer(access, network), ...createHistory(access, network) };
  opened.set(access, indexer);
  return indexer;
}
