import { type JettonHolding, sortHoldings } from '../../portfolio';
import type { Reading } from '../../position';
import { type Parts, positionOf } from '../../position/total';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';

/** What is known of an account. Each part is absent until it has been read. */
export interface Holdings {
  balance?: Parts['balance'];
  jettons?: JettonHolding[];
  /** Of its pool shares and payouts, as Home last had it. */
  reading?: Reading;
}

export interface Valuation {
  currency: string;
  coinPrice?: number;
  hidden?: ReadonlySet<RawAddress>;
}

/** Why a worth is less than all of the account: something has not been read, or a verified token has no price. */
export type Gap = 'unread' | 'unpriced';

export interface Worth {
  /** In the user's currency. Absent without the balance, or the coin's price. */
  value?: number;
  gap?: Gap;
}

/** Home's total. */
export function worthOf({ balance, jettons, reading }: Holdings, { currency, coinPrice, hidden }: Valuation): Worth {
  // toncenter's list does not say which tokens are verified.
  const isRated = jettons && hidden && !jettons.some(({ token }) => token.unrated);
  const { total, payouts, leftOut } = positionOf({
    balance,
    holdings: isRated ? sortHoldings(jettons, hidden) : undefined,
    reading,
    // It is not read again here, so a payout counts only until the account's next transaction.
    readingIs: 'failed',
    prices: { currency, coin: coinPrice },
  });
  if (total === undefined) return { gap: 'unread' };
  const isUnread = !isRated || payouts.length < (reading?.payouts.length ?? 0);
  return { value: total, gap: isUnread ? 'unread' : leftOut.includes('unpriced') ? 'unpriced' : undefined };
}

export interface Funds extends Worth {
  coins?: bigint;
  /** When its oldest part was read, in milliseconds, if that part is out of date. */
  staleSince?: number;
}

export interface Sum extends Funds {
  /** How many accounts belong in it. */
  accounts: number;
  /** How many of those have their GRAM in it. */
  withCoins: number;
  /** How many are counted in full. */
  whole: number;
}

export function earliest(times: (number | undefined)[]): number | undefined {
  const known = times.filter((time) => time !== undefined);
  return known.length > 0 ? Math.min(...known) : undefined;
}

/** Of the real money that the user's keys alone can spend, each address once. */
export function sumOf(accounts: Account[], fundsOf: (account: Account) => Funds): Sum {
  const own = accounts.filter(({ key, network }) => key && network === 'mainnet');
  const all = [...new Map(own.map((account) => [account.address, account])).values()].map(fundsOf);
  const coins = all.flatMap((funds) => funds.coins ?? []);
  const values = all.flatMap((funds) => funds.value ?? []);
  const gaps = all.flatMap((funds) => funds.gap ?? []);
  return {
    coins: coins.length > 0 ? coins.reduce((sum, each) => sum + each) : undefined,
    value: values.length > 0 ? values.reduce((sum, each) => sum + each) : undefined,
    gap: gaps.includes('unread') ? 'unread' : gaps[0],
    staleSince: earliest(all.map(({ staleSince }) => staleSince)),
    accounts: all.length,
    withCoins: coins.length,
    whole: all.length - gaps.length,
  };
}
