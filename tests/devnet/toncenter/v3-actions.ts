import type { Address } from '@ton/core';
import type { BlockchainTransaction } from '@ton/sandbox';
import type { Chain } from '../chain/chain';
import { tokenOperationsOf } from '../chain/token-operations';
import { accountOf, flatten } from '../chain/transactions';
import { page, type Routes } from '../http';
import { actionsOf } from '../tonapi/actions';
import { addressBookOf, addressesOf, metadataOf } from './v3-names';
import { transactionJson } from './v3-traces';
import { addressIn, upperRaw } from './wire';

/** toncenter also has actions for swaps and stakes. Here those come as the calls and transfers that they are made of. */
const TYPES = {
  TonTransfer: 'ton_transfer',
  ExtraCurrencyTransfer: 'ton_transfer',
  JettonTransfer: 'jetton_transfer',
  JettonMint: 'jetton_mint',
  JettonBurn: 'jetton_burn',
  NftItemTransfer: 'nft_transfer',
  NftPurchase: 'nft_purchase',
  ContractDeploy: 'contract_deploy',
};

interface Action {
  type: string;
  ok: boolean;
  accounts: Set<string>;
  transactions: BlockchainTransaction[];
  root: BlockchainTransaction;
  last: BlockchainTransaction;
  details?: object;
}

const classified = new WeakMap<BlockchainTransaction, Action[]>();

async function classify(chain: Chain, root: BlockchainTransaction): Promise<Action[]> {
  const last = flatten(root).reduce((latest, each) => (each.lt > latest.lt ? each : latest));
  const action = (type: string, ok: boolean, parties: Address[], transactions: BlockchainTransaction[]): Action => {
    const accounts = new Set([...parties, ...transactions.map(accountOf)].map((address) => address.toRawString()));
    return { type, ok, accounts, transactions, root, last };
  };
  const mints = (await tokenOperationsOf(chain, root)).filter(
    ({ kind, operation }) => kind === 'nft' && operation === 'mint',
  );
  return [
    ...(await actionsOf(chain, root)).map(({ type, ok, parties, transactions }) => ({
      ...action(TYPES[type] ?? 'call_contract', ok, parties, transactions),
      details: type === 'NftPurchase' ? { real_old_owner: upperRaw(parties[1]!) } : undefined,
    })),
    ...mints.map(({ to, transaction }) => action('nft_mint', true, to ? [to] : [], [transaction])),
  ];
}

const hashOf = (transaction: BlockchainTransaction) => transaction.hash().toString('base64');

function actionJson({ type, ok, transactions, root, last, details }: Action, withTransactions: boolean) {
  const [first, end] = [transactions[0]!, transactions.at(-1)!];
  return {
    trace_id: hashOf(root),
    action_id: hashOf(first),
    start_lt: `${first.lt}`,
    end_lt: `${end.lt}`,
    start_utime: first.now,
    end_utime: end.now,
    trace_end_lt: `${last.lt}`,
    trace_end_utime: last.now,
    transactions: transactions.map(hashOf),
    transactions_full: withTransactions ? transactions.map(transactionJson) : undefined,
    success: ok,
    type,
    details,
  };
}

export function actionRoutes(chain: Chain): Routes {
  return {
    'GET /api/v3/actions': async ({ query }) => {
      const account = addressIn(query.get('account')).toRawString();
      const end = query.has('end_lt') ? BigInt(query.get('end_lt')!) : undefined;
      const matching: Action[] = [];
      for (const root of await chain.ledger.traces()) {
        if (!classified.has(root)) classified.set(root, await classify(chain, root));
        matching.push(
          ...classified
            .get(root)!
            .filter(({ accounts, last }) => accounts.has(account) && (end === undefined || last.lt <= end)),
        );
      }
      matching.sort((a, b) => Number(a.last.lt - b.last.lt));
      const actions = page(query.get('sort') === 'asc' ? matching : matching.reverse(), query, 10);
      const addresses = addressesOf(actions.flatMap(({ transactions }) => transactions));
      return {
        actions: actions.map((action) => actionJson(action, query.get('include_transactions') === 'true')),
        address_book: addressBookOf(chain, addresses),
        metadata: await metadataOf(chain, addresses),
      };
    },
  };
}
