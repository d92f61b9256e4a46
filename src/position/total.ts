import type { AccountState } from '../chain';
import { fiatValue } from '../portfolio/amounts';
import { COIN_UNIT, type JettonHolding } from '../portfolio/assets';
import { type SortedHoldings, valueOfHolding } from '../portfolio/holdings';
import { TSTON_MASTER } from '../registry/jettons';
import type { PendingPayout } from '../staking';
import type { Reading } from './reading';
import { type Prices, type Share, splitShares } from './shares';

/** What a total can leave out, in the order in which it is said. */
const GAPS = [
  'unread-tokens',
  'unread-shares',
  'unread-payouts',
  'unverified',
  'unpriced',
  'pool-side',
  'hidden',
  'extra',
  'nfts',
  'loading',
] as const;

export type Gap = (typeof GAPS)[number];

export interface Parts {
  balance?: Pick<AccountState, 'balance' | 'lastTransactionLt'> & Partial<Pick<AccountState, 'extraCurrencies'>>;
  /** Absent if they have not been read. */
  holdings?: SortedHoldings;
  /** An added token is missing from them. */
  lacksTokens?: boolean;
  reading?: Reading;
  /** `behind`: there is none yet, or the account has changed since. */
  readingIs: 'current' | 'behind' | 'failed';
  prices: Prices;
}

export interface Position {
  /** Without the shares. */
  tokens?: SortedHoldings;
  shares: Share[];
  payouts: PendingPayout[];
  /** In the user's currency. Absent without the balance, or the coin's price. */
  total?: number;
  leftOut: Gap[];
}

const NOTHING = { pools: [] };

// An added or pinned token is listed even when there is none of it.
const isHeld = ({ balance }: JettonHolding): boolean => balance > 0n;

/** Counts each thing once, and says what it does not count. */
export function positionOf({ balance, holdings, lacksTokens, reading, readingIs, prices }: Parts): Position {
  const { tokens, shares = [] } = (holdings && splitShares(holdings, reading ?? NOTHING, prices)) ?? {};
  const hasFailed = readingIs === 'failed';
  // Any later transaction may be a payout's redemption. So the coins of that moment are counted, or else no payout.
  const ahead = (reading?.beside?.lt ?? 0n) - (balance?.lastTransactionLt ?? 0n);
  const payouts = hasFailed && ahead < 0n ? [] : (reading?.payouts ?? []);
  const beside = payouts.length > 0 || ahead > 0n ? reading?.beside : undefined;
  const coins = balance && payouts.reduce((sum, { worth }) => sum + worth, beside?.coins ?? balance.balance);
  const values = [
    ...(tokens?.verified ?? []).map((holding) =>
      valueOfHolding(
        holding.token.master === TSTON_MASTER ? { ...holding, balance: beside?.staked ?? holding.balance } : holding,
      ),
    ),
    ...shares.map(({ value }) => value),
  ];
  const isLeftOut: Record<Gap, unknown> = {
    'unread-tokens': !holdings || lacksTokens,
    'unread-shares': reading?.unread.includes('shares') || (hasFailed && !reading),
    'unread-payouts': reading?.unread.includes('payouts') || (hasFailed && payouts.length === 0),
    unverified: tokens?.unverified.some(isHeld),
    unpriced: tokens?.verified.some((holding) => isHeld(holding) && holding.price === undefined),
    'pool-side': shares.some(({ sides }) => sides.some(({ value }) => value === undefined)),
    hidden: tokens?.hidden.some(isHeld),
    extra: Object.values(balance?.extraCurrencies ?? {}).some((amount) => amount > 0n),
    nfts: !reading?.listing || reading.listing.count > payouts.length,
    loading: readingIs === 'behind',
  };
  return {
    tokens,
    shares,
    payouts,
    total:
      coins === undefined || prices.coin === undefined
        ? undefined
        : values.reduce((sum: number, value) => sum + (value ?? 0), fiatValue(coins, COIN_UNIT, prices.coin)),
    leftOut: GAPS.filter((gap) => isLeftOut[gap]),
  };
}
