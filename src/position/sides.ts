import type { Indexer, JettonHolding } from '../portfolio';
import type { Liquidity } from '../swap';
import type { Sides } from './reading';

const PRICES_LIFETIME_MS = 300_000;

/** Names and prices for what the pools hold and the account does not: two requests at most, however many pools. */
export async function readSides(
  indexer: Pick<Indexer, 'tokens' | 'jettonPrices'>,
  pools: Liquidity[],
  { holdings, currency, now }: { holdings: JettonHolding[]; currency: string; now: number },
  last: Sides | undefined,
): Promise<Sides | undefined> {
  const held = new Set(holdings.map(({ token }) => token.master));
  const assets = new Set(pools.flatMap(({ reserves }) => reserves.map(({ asset }) => asset)));
  const masters = [...assets].filter((asset) => asset !== 'coin' && !held.has(asset));
  if (masters.length === 0) return undefined;
  const isRecent = last?.currency === currency && Math.abs(now - last.at) < PRICES_LIFETIME_MS;
  if (isRecent && masters.every((master) => last.masters.includes(master))) return last;
  const tokens = (await indexer.tokens(masters)).filter(({ master }) => masters.includes(master));
  const verified = tokens.flatMap(({ master, trust }) => (trust === 'verified' ? master : []));
  // A side without a price is said to be left out.
  const prices = verified.length > 0 ? await indexer.jettonPrices(verified, currency).catch(() => undefined) : {};
  return {
    tokens: tokens.map((token) => ({ token, price: token.trust === 'verified' ? prices?.[token.master] : undefined })),
    masters,
    currency,
    at: prices ? now : 0,
  };
}
