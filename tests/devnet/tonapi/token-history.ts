import type { Chain } from '../chain/chain';
import { type TokenOperation, tokenOperationsOf } from '../chain/token-operations';
import { HttpError, type Routes } from '../http';
import { accountAddress, addressIn, jettonPreview, nftItem } from './objects';

export function tokenHistoryRoutes(chain: Chain): Routes {
  async function listed(kind: TokenOperation['kind'], id: string, query: URLSearchParams, describe) {
    const [account, limit] = [addressIn(id), Number(query.get('limit'))];
    if (!(limit >= 1 && limit <= 1000)) throw new HttpError(400, 'limit is required, from 1 to 1000');
    const before = query.has('before_lt') ? BigInt(query.get('before_lt')!) : undefined;
    const found = [];
    for (const root of await chain.ledger.traces()) {
      for (const each of await tokenOperationsOf(chain, root)) {
        const isOwn = each.kind === kind && (each.from?.equals(account) || each.to?.equals(account));
        if (isOwn && (before === undefined || each.transaction.lt < before)) found.push({ ...each, root });
      }
    }
    const newest = found.sort((a, b) => Number(b.transaction.lt - a.transaction.lt)).slice(0, limit);
    const operations = [];
    for (const each of newest) {
      const { operation, from, to, transaction } = each;
      operations.push({
        operation,
        utime: transaction.now,
        lt: transaction.lt,
        transaction_hash: transaction.hash().toString('hex'),
        source: from && accountAddress(chain, from),
        destination: to && accountAddress(chain, to),
        ...(await describe(each)),
      });
    }
    return { operations, next_from: newest.length === limit ? newest.at(-1).transaction.lt : undefined };
  }

  return {
    'GET /v2/accounts/*/jettons/history': ({ query }, id) =>
      listed('jetton', id, query, async ({ token, amount, root }) => ({
        amount: `${amount}`,
        jetton: await jettonPreview(chain, token),
        trace_id: root.hash().toString('hex'),
        query_id: '0',
      })),

    'GET /v2/accounts/*/nfts/history': ({ query }, id) =>
      listed('nft', id, query, async ({ token }) => {
        // An item can destroy itself.
        const gone = {
          address: token.toRawString(),
          index: 0,
          verified: false,
          metadata: {},
          approved_by: [],
          trust: 'none',
        };
        const nft = await chain.indexer.nft(token);
        return { item: nft ? await nftItem(chain, nft) : gone };
      }),
  };
}
