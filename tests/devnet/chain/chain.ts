import { beginCell, type Cell, Dictionary } from '@ton/core';
import type { Web } from '../web/web';
import { createIndexer, type Indexer } from './indexer';
import { Ledger } from './ledger';
import { createMempool, type Mempool } from './mempool';
import { createRegistry, type Registry } from './registry';
import { GLOBAL_IDS, type Network } from './wallets';

const GLOBAL_ID_PARAMETER = 19;

/** One network, as its services see it. */
export interface Chain {
  network: Network;
  ledger: Ledger;
  indexer: Indexer;
  mempool: Mempool;
  registry: Registry;
  web: Web;
}

function withGlobalId(config: Cell, id: number): Cell {
  const parameters = Dictionary.loadDirect(Dictionary.Keys.Int(32), Dictionary.Values.Cell(), config);
  parameters.set(GLOBAL_ID_PARAMETER, beginCell().storeInt(id, 32).endCell());
  return beginCell().storeDictDirect(parameters).endCell();
}

export async function startChain(network: Network, clock: () => number, web: Web): Promise<Chain> {
  const ledger = await Ledger.start(clock);
  // The sandbox ships mainnet's config.
  if (network !== 'mainnet') ledger.setConfig(withGlobalId(ledger.config, GLOBAL_IDS[network]));
  const indexer = createIndexer(ledger, web.readJson);
  return { network, ledger, indexer, web, mempool: createMempool(ledger), registry: createRegistry() };
}

export async function forkChain(chain: Chain): Promise<Chain> {
  const ledger = await chain.ledger.fork();
  return { ...chain, ledger, indexer: createIndexer(ledger, chain.web.readJson) };
}
