import { useMemo } from 'react';
import type { Reading } from '../../position';
import type { Account } from '../../wallet';
import {
  type Balance,
  balanceKey,
  isStale,
  PRICE_EVERY_MS,
  readCache,
  useCoinRateIn,
  useHidden,
  useHidesBalances,
} from '../chain-data';
import { positionKey } from '../position/use-position';
import { useWalletState } from '../session';
import { useCoinBalances } from './use-coin-balances';
import { useTokenReadings } from './use-token-readings';
import { earliest, type Funds, worthOf } from './worth';

export interface ListedFunds {
  of(account: Account): Funds;
  currency: string;
  /** There is no price for the coin, and none is on its way. */
  lacksPrice: boolean;
  isUpdating: boolean;
  error?: unknown;
  retry(): void;
}

const isOld = (readAt: number): boolean => Date.now() - readAt > 2 * PRICE_EVERY_MS;

/** What each of the accounts holds. While balances are hidden, no service is asked about them. */
export function useFunds(accounts: Account[]): ListedFunds {
  const { currency, useTonapi } = useWalletState().settings;
  const isShown = !useHidesBalances();
  const hidden = useHidden();
  const real = useMemo(() => accounts.filter(({ network }) => network === 'mainnet'), [accounts]);
  const lastSeen = useMemo(
    () => new Map(accounts.map((account) => [account.id, readCache<Balance>(balanceKey(account))])),
    [accounts],
  );
  const readings = useMemo(
    () => new Map(real.map((account) => [account.id, readCache<Reading>(positionKey(account))])),
    [real],
  );
  const balances = {
    mainnet: useCoinBalances(accounts, 'mainnet', isShown),
    testnet: useCoinBalances(accounts, 'testnet', isShown),
  };
  const rate = useCoinRateIn(currency, isShown && useTonapi && real.length > 0);
  const coinPrice = useTonapi ? rate.data?.price : undefined;
  const isPriceStale = rate.isError || isOld(rate.dataUpdatedAt);
  const tokens = useTokenReadings(real, currency, balances.mainnet, isShown && coinPrice !== undefined);

  function of(account: Account): Funds {
    const query = balances[account.network];
    const [read, last] = [query.data?.[account.id], lastSeen.get(account.id)];
    const balance = read ?? last?.data;
    const coins = balance?.balance;
    const coinsSince = read ? (isStale(query) ? query.dataUpdatedAt : undefined) : last?.at;
    if (account.network !== 'mainnet') return { coins, staleSince: coinsSince };
    const { jettons } = tokens.of(account);
    const reading = readings.get(account.id);
    const worth = worthOf({ balance, jettons: jettons?.data, reading: reading?.data }, { currency, coinPrice, hidden });
    const isInvested = reading && reading.data.pools.length + reading.data.payouts.length > 0;
    const worthSince = [
      isPriceStale ? rate.dataUpdatedAt : undefined,
      tokens.isCurrent(account) ? undefined : jettons?.at,
      isInvested && isOld(reading.at) ? reading.at : undefined,
    ];
    return { coins, ...worth, staleSince: earliest([coinsSince, ...(worth.value === undefined ? [] : worthSince)]) };
  }

  const queries = [balances.mainnet, balances.testnet, rate].filter(({ isEnabled }) => isEnabled);
  const failed = queries.filter(({ isError }) => isError);
  return {
    of: isShown ? of : () => ({}),
    currency,
    lacksPrice: coinPrice === undefined && !rate.isLoading,
    isUpdating:
      tokens.isReading ||
      (rate.isFetching && isPriceStale) ||
      queries.some((query) => query.isLoading || (query.isFetching && query.isError)),
    error: failed[0]?.error ?? (isShown ? tokens.error : undefined),
    retry() {
      for (const query of failed) void query.refetch();
      tokens.retry();
    },
  };
}
