import { Address } from '@ton/core';
import type { Chain } from '../chain/chain';
import { walletVersionOf } from '../chain/wallets';
import { found, HttpError, type Routes } from '../http';
import { accountAddress, addressIn, extraCurrencies, tokenRates } from './objects';

/** tonapi takes a name of an address's length for an address. */
function isRefusedName(name: string): boolean {
  return [48, 52].includes(name.length) || (name.length === 46 && name.startsWith('0x')) || name.length > 127;
}

export function accountRoutes(chain: Chain): Routes {
  const { ledger, indexer, registry } = chain;

  async function account(id: string) {
    const state = ledger.stateOf(addressIn(id));
    const { name, scam, memoRequired } = registry.labelOf(state.address);
    return {
      address: state.address.toRawString(),
      balance: state.balance,
      extra_balance: extraCurrencies(state.extraCurrencies),
      last_activity: state.shard.account?.storageStats.lastPaid ?? 0,
      status: state.status,
      interfaces: state.code && (await indexer.interfaces(state.address)),
      name,
      is_scam: scam,
      memo_required: memoRequired,
      get_methods: [],
      is_wallet: !state.code || walletVersionOf(state.code) !== undefined,
    };
  }

  return {
    'GET /v2/accounts/*': (_, id) => account(id),
    'POST /v2/accounts/_bulk': async ({ body }) => ({ accounts: await Promise.all(body.account_ids.map(account)) }),

    'GET /v2/dns/*/resolve': (_, name) => {
      if (isRefusedName(name)) throw new HttpError(400, 'invalid domain name');
      const address = found(registry.dns.get(name.toLowerCase()), 'not resolved');
      if (!address) return { sites: [] };
      const account = accountAddress(chain, address);
      const { is_wallet } = account;
      const methods = { has_method_pubkey: is_wallet, has_method_seqno: is_wallet };
      return { wallet: { address: account.address, account, is_wallet, ...methods, names: [] }, sites: [] };
    },

    // One friendly address in the request makes every address in the reply friendly.
    'GET /v2/rates': ({ query }) => {
      const tokens = query.getAll('tokens').flatMap((list) => list.split(','));
      const currencies = query.getAll('currencies').join();
      if (tokens.length === 0 || tokens.length > 100 || !currencies)
        throw new HttpError(400, 'invalid tokens or currencies');
      const friendly = tokens.some((token) => Address.isFriendly(token));
      const rates = tokens.map((token) => {
        if (!Address.isFriendly(token) && !Address.isRaw(token)) {
          const symbol = token.toUpperCase();
          return [symbol, tokenRates(chain, ['TON', 'GRAM'].includes(symbol) ? registry.rates.coin : 0, currencies)];
        }
        const master = addressIn(token);
        const key = friendly ? master.toString() : master.toRawString();
        return [key, tokenRates(chain, registry.labelOf(master).price ?? 0, currencies)];
      });
      return { rates: Object.fromEntries(rates) };
    },
  };
}
