import { EmulationError } from '@ton/sandbox';
import { type Chain, forkChain } from '../chain/chain';
import { accountOf, answersTo, flatten, normalizedHash, parseHash } from '../chain/transactions';
import { found, HttpError, page, parsed, type Routes } from '../http';
import { accountEventJson, eventJson, involves, type Run } from './events';
import { addressIn } from './objects';
import { traceJson, transactionJson } from './traces';

export function historyRoutes(chain: Chain): Routes {
  const finished = async (): Promise<Run[]> => (await chain.ledger.traces()).map((root) => ({ chain, root }));

  /** tonapi shows a message that is not yet included as its emulation. */
  async function pending(): Promise<Run[]> {
    const runs: Run[] = [];
    const distinct = new Map(chain.mempool.held.map((message) => [normalizedHash(message).toString('hex'), message]));
    for (const message of distinct.values()) {
      const fork = await forkChain(chain);
      try {
        runs.push({ chain: fork, root: await fork.ledger.include(message), pending: true });
      } catch (error) {
        if (!(error instanceof EmulationError)) throw error;
      }
    }
    return runs;
  }

  async function runWith(id: string): Promise<Run> {
    const hash = parsed(() => parseHash(id));
    const matches = ({ root }: Run) => flatten(root).some((transaction) => answersTo(transaction, hash));
    return found((await finished()).find(matches) ?? (await pending()).find(matches));
  }

  return {
    'GET /v2/traces/*': async (_, id) => {
      const run = await runWith(id);
      return traceJson(run.chain, run.root, run.pending === true);
    },

    'GET /v2/events/*': async (_, id) => eventJson(await runWith(id)),

    'GET /v2/blockchain/messages/*/transaction': async (_, id) => {
      const hash = parsed(() => parseHash(id));
      const transaction = found((await chain.ledger.history()).find((each) => answersTo(each, hash)));
      return transactionJson(chain, transaction, transaction.outMessages.values());
    },

    'GET /v2/blockchain/accounts/*/transactions': async ({ query }, id) => {
      const account = addressIn(id);
      const after = BigInt(query.get('after_lt') ?? 0);
      const before = query.has('before_lt') ? BigInt(query.get('before_lt')!) : undefined;
      const own = (await chain.ledger.history()).filter(
        (each) => accountOf(each).equals(account) && each.lt > after && (before === undefined || each.lt < before),
      );
      if (query.get('sort_order') !== 'asc') own.reverse();
      return {
        transactions: page(own, query, 100).map((each) => transactionJson(chain, each, each.outMessages.values())),
      };
    },

    'GET /v2/accounts/*/events': async ({ query }, id) => {
      const account = addressIn(id);
      const limit = Number(query.get('limit'));
      if (!(limit >= 1 && limit <= 100)) throw new HttpError(400, 'limit is required, from 1 to 100');
      const within = (value: number, after: string, before: string) =>
        value > Number(query.get(after) ?? -1) && value < (Number(query.get(before)) || Number.POSITIVE_INFINITY);
      const candidates = (await finished()).filter(
        ({ root }) =>
          within(Number(root.lt), 'after_lt', 'before_lt') &&
          within(root.now, 'start_date', 'end_date') &&
          (query.get('initiator') !== 'true' || accountOf(root).equals(account)),
      );
      if (query.get('sort_order') !== 'asc') candidates.reverse();

      const runs: Run[] = [];
      for (const run of candidates) if (runs.length < limit && (await involves(run, account))) runs.push(run);
      const nextFrom = runs.length === limit ? runs.at(-1)!.root.lt : 0;
      if (!query.has('before_lt')) {
        for (const run of await pending()) if (await involves(run, account)) runs.unshift(run);
      }
      const events = [];
      for (const run of runs) events.push(await accountEventJson(run, account, query.get('subject_only') === 'true'));
      return { events, next_from: nextFrom };
    },
  };
}
