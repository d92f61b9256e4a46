import { type JettonHolding, valueOfHolding } from '../../portfolio';
import type { Prices } from '../../review';
import type { Account } from '../../wallet';
import { type CacheKey, readCache } from './cache';
import { coinPriceKey, jettonsKey } from './queries';

const MAX_AGE_MS = 7 * 24 * 3_600_000;

function recent<Data>(key: CacheKey): Data | undefined {
  const cached = readCache<Data>(key);
  return cached && Date.now() - cached.at < MAX_AGE_MS ? cached.data : undefined;
}

/** What the wallet's own screens last saw. Asks no service. */
export function cachedPrices(account: Account, currency: string): Prices | undefined {
  if (account.network !== 'mainnet') return undefined;
  const holdings = recent<JettonHolding[]>(jettonsKey(account, currency));
  const listed = (holdings ?? []).filter(({ token }) => token.trust === 'verified');
  const priced = listed.flatMap(({ token, price }) => (price ? [[token.master, price]] : []));
  return {
    currency,
    coin: recent<number | null>(coinPriceKey(currency)) ?? undefined,
    jettons: Object.fromEntries(priced),
    listed: Object.fromEntries(listed.map(({ token }) => [token.master, token.symbol])),
    listedNames: Object.fromEntries(listed.map(({ token }) => [token.master, token.name])),
    decimals: Object.fromEntries(listed.map(({ token }) => [token.master, token.decimals])),
    holdingsWorth: holdings && listed.reduce((sum, holding) => sum + (valueOfHolding(holding) ?? 0), 0),
  };
}
