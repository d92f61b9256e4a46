import { type JettonHolding, type Rate, valueOfHolding } from '../../portfolio';
import { WELL_KNOWN_JETTONS } from '../../registry';
import type { Prices } from '../../review';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { ALL_ACCOUNTS, type CacheKey, readCache, writeCache } from './cache';
import { coinRateKey, indexerOf, jettonsKey, loadJettons } from './queries';

const MAX_AGE_MS = 7 * 24 * 3_600_000;
const FRESH_MS = 3_600_000;

const wellKnownPricesKey = (currency: string): CacheKey => [ALL_ACCOUNTS, 'well-known-prices', currency];

function recent<Data>(key: CacheKey, maxAgeMs = MAX_AGE_MS): Data | undefined {
  const cached = readCache<Data>(key);
  return cached && Date.now() - cached.at < maxAgeMs ? cached.data : undefined;
}

/** What the wallet last saw. Asks no service. `holderId`: of a multisig that the account acts for. */
export function cachedPrices(account: Account, currency: string, holderId?: string): Prices | undefined {
  if (account.network !== 'mainnet') return undefined;
  const holdings = recent<JettonHolding[]>(jettonsKey(account, currency));
  const ofHolder = holderId ? recent<JettonHolding[]>(jettonsKey({ ...account, id: holderId }, currency)) : undefined;
  const listedIn = (some: JettonHolding[] = []): JettonHolding[] =>
    some.filter(({ token }) => token.trust === 'verified');
  const listed = [...listedIn(ofHolder), ...listedIn(holdings)];
  const priced = listed.flatMap(({ token, price }) => (price ? [[token.master, price]] : []));
  const tokens = [...WELL_KNOWN_JETTONS, ...listed.map(({ token }) => token)];
  return {
    currency,
    coin: recent<Rate | null>(coinRateKey(currency))?.price,
    jettons: { ...recent<Record<RawAddress, number>>(wellKnownPricesKey(currency)), ...Object.fromEntries(priced) },
    listed: Object.fromEntries(listed.map(({ token }) => [token.master, token.symbol])),
    listedNames: Object.fromEntries(listed.map(({ token }) => [token.master, token.name])),
    decimals: Object.fromEntries(
      tokens.flatMap(({ master, decimals }) => (decimals === undefined ? [] : [[master, decimals]])),
    ),
    holdingsWorth: holdings && listedIn(holdings).reduce((sum, holding) => sum + (valueOfHolding(holding) ?? 0), 0),
  };
}

/** Each is one request to tonapi, which says nothing of any transfer. */
export type PriceList = 'holdings' | 'coin' | 'well-known';

/** Fetches a list into the cache, unless a fresh one is there. Resolves with whether it did. */
export async function refreshPrices(list: PriceList, account: Account, currency: string): Promise<boolean> {
  const indexer = indexerOf(account.network);
  const masters = WELL_KNOWN_JETTONS.map(({ master }) => master);
  const sources: Record<PriceList, [CacheKey, () => Promise<unknown>]> = {
    holdings: [jettonsKey(account, currency), () => loadJettons(account, currency)],
    coin: [coinRateKey(currency), () => indexer.coinRate(currency)],
    'well-known': [wellKnownPricesKey(currency), () => indexer.jettonPrices(masters, currency)],
  };
  const [key, load] = sources[list];
  if (account.network !== 'mainnet' || recent(key, FRESH_MS) !== undefined) return false;
  writeCache(key, await load());
  return true;
}
