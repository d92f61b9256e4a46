import type { Cell } from '@ton/core';
import type { Chain } from './chain/chain';
import { createIndexer } from './chain/indexer';
import { checkAdmission, Refusal } from './chain/mempool';
import type { DevnetRequest, Reply } from './http';

/** toncenter's version 3 answers from an index, and its version 2 from a node. */
export type ServicePart = 'toncenter-index' | 'toncenter-node' | 'tonapi';

type Services = Record<'tonapi' | 'toncenter', (request: DevnetRequest) => Promise<Reply>>;

/** The services, each part of which can fall behind the chain or turn messages away. */
export function withLag(chain: Chain, servicesOn: (view: Chain) => Services) {
  const live = servicesOn(chain);
  const views = new Map<ServicePart, Services>();
  const answer = (part: ServicePart) => views.get(part) ?? live;

  function serve(parts: ServicePart[], view: Chain, submit: (cell: Cell) => Promise<void>): void {
    for (const part of parts) views.set(part, servicesOn({ ...view, mempool: { ...chain.mempool, submit } }));
  }

  return {
    tonapi: (request: DevnetRequest) => answer('tonapi').tonapi(request),
    toncenter: (request: DevnetRequest) =>
      answer(request.path.startsWith('/api/v2/') ? 'toncenter-node' : 'toncenter-index').toncenter(request),
    controls: {
      /** These parts stay at the present block. They judge messages by it, and pass on those that it accepts. */
      async freeze(...parts: ServicePart[]): Promise<void> {
        const ledger = await chain.ledger.still();
        const behindBy = () => chain.ledger.now - ledger.now;
        serve(
          parts,
          { ...chain, ledger, behindBy, indexer: createIndexer(ledger, chain.web.readJson) },
          async (cell) => {
            await checkAdmission(ledger, cell);
            await chain.mempool.add(cell);
          },
        );
      },
      /** These parts answer every broadcast as a node does that cannot check it. */
      notReady(parts: ServicePart[], words = 'not ready'): void {
        serve(parts, chain, () => Promise.reject(new Refusal(words)));
      },
      /** Every part is well and up to date again. */
      catchUp: (): void => views.clear(),
    },
  };
}
