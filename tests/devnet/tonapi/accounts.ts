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

    'GET /v2/rates/chart': ({ query }) => {
      const token = query.get('token') ?? '';
      const isCoin = ['TON', 'GRAM'].includes(token.toUpperCase());
      const dollars = isCoin ? registry.rates.coin : (registry.labelOf(addressIn(token)).price ?? 0);
      const [price] = Object.values(tokenRates(chain, dollars, query.get('currency') ?? 'usd').prices) as number[];
      const end = Math.min(Number(query.get('end_date') ?? ledger.now), ledger.now);
      const [start, count] = [
        Number(query.get('start_date') ?? end - 86_400),
        Number(query.get('points_count') ?? 200),
      ];
      const times = Array.from({ length: price ? count : 0 }, (_, at) =>
        Math.round(end - ((end - start) * at) / Math.max(1, count - 1)),
      );
      return { points: times.map((time) => [time, price! * registry.rates.past(time)]).filter(([, then]) => then) };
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
