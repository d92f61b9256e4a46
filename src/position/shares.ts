import { fiatValue } from '../portfolio/amounts';
import { COIN_UNIT, type JettonHolding, type Token } from '../portfolio/assets';
import type { SortedHoldings } from '../portfolio/holdings';
import type { Liquidity, SwapAsset } from '../swap';
import type { Reading } from './reading';

export interface ShareSide {
  asset: SwapAsset;
  /** Absent for the coin, and for a token that no service has described. */
  token?: Token;
  /** In chain units. */
  amount: bigint;
  /** In the user's currency. */
  value?: number;
}

export interface Share {
  pool: Liquidity['pool'];
  venue: string;
  /** What the pool would pay out for it now. */
  sides: ShareSide[];
  /** Of the sides that have a price. One side never prices the other: whoever makes a pool chooses its ratio. */
  value?: number;
}

export interface Prices {
  currency?: string;
  coin?: number;
}

type Described = Pick<JettonHolding, 'token' | 'price'>;

function sideOf(asset: SwapAsset, amount: bigint, described: Described | undefined, coinPrice?: number): ShareSide {
  if (asset === 'coin')
    return { asset, amount, value: coinPrice === undefined ? undefined : fiatValue(amount, COIN_UNIT, coinPrice) };
  const { token, price } = described ?? {};
  const isPriced = token?.trust === 'verified' && price !== undefined;
  return { asset, token, amount, value: isPriced ? fiatValue(amount, token, price) : undefined };
}

/** Takes the shares out of the tokens, whatever price those gave them. Hidden ones stay hidden. */
export function splitShares(
  holdings: SortedHoldings,
  { pools, sides }: Pick<Reading, 'pools' | 'sides'>,
  prices: Prices,
): { tokens: SortedHoldings; shares: Share[] } {
  const { verified, unverified, hidden } = holdings;
  const isInCurrency = sides?.currency === prices.currency;
  const asked = sides?.tokens.map(({ token, price }) => ({ token, price: isInCurrency ? price : undefined })) ?? [];
  const described = new Map<SwapAsset, Described>(
    [...asked, ...verified, ...unverified, ...hidden].map((each) => [each.token.master, each]),
  );
  const balances = new Map([...verified, ...unverified].map(({ token, balance }) => [token.master, balance]));
  const shares = pools.flatMap(({ pool, venue, supply, reserves }): Share[] => {
    const balance = balances.get(pool);
    // More than all the shares: the list and the pool were read on either side of a change.
    if (!balance || balance > supply) return [];
    const sides = reserves.map(({ asset, amount }) =>
      sideOf(asset, (amount * balance) / supply, described.get(asset), prices.coin),
    );
    const values = sides.flatMap(({ value }) => value ?? []);
    return [{ pool, venue, sides, value: values.length > 0 ? values.reduce((sum, value) => sum + value) : undefined }];
  });
  const taken = new Set(shares.map(({ pool }) => pool));
  const others = (list: JettonHolding[]): JettonHolding[] => list.filter(({ token }) => !taken.has(token.master));
  return {
    tokens: { ...holdings, verified: others(verified), unverified: others(unverified) },
    shares: shares.sort((first, second) => (second.value ?? 0) - (first.value ?? 0)),
  };
}
