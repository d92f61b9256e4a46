import type { Web } from '../web/web';
import { todaysConfig } from './config';
import { createIndexer, type Indexer } from './indexer';
import { Ledger } from './ledger';
import { createMempool, type Mempool } from './mempool';
import { createRegistry, type Registry } from './registry';
import type { Network } from './wallets';

/** One network, as its services see it. */
export interface Chain {
  network: Network;
  ledger: Ledger;
  indexer: Indexer;
  mempool: Mempool;
  registry: Registry;
  web: Web;
  /** For a service that has stopped following the chain: by how many seconds. */
  behindBy?: () => number;
}

export async function startChain(network: Network, clock: () => number, web: Web): Promise<Chain> {
  const ledger = await Ledger.start(clock, todaysConfig(network));
  const indexer = createIndexer(ledger, web.readJson);
  return { network, ledger, indexer, web, mempool: createMempool(ledger), registry: createRegistry() };
}

export async function forkChain(chain: Chain): Promise<Chain> {
  const ledger = await chain.ledger.fork();
  return { ...chain, ledger, indexer: createIndexer(ledger, chain.web.readJson) };
}
