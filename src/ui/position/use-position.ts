import { type UseQueryResult, useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useMemo } from 'react';
import type { SortedHoldings } from '../../portfolio';
import { covers, isAtRest, type Reading } from '../../position/reading';
import { type Position, positionOf } from '../../position/total';
import { wellKnownJetton } from '../../registry/jettons';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { type Balance, type CacheKey, indexedKey, readCache, staleAfter, useCurrency, writeCache } from '../chain-data';

const EVERY_MS = 60_000;

export const positionKey = (account: Account): CacheKey => indexedKey(account, 'position');

export const lastReading = (account: Account): Reading | undefined => readCache<Reading>(positionKey(account))?.data;

function mayBeShares({ network }: Account, holdings: SortedHoldings | undefined): RawAddress[] {
  return [...(holdings?.verified ?? []), ...(holdings?.unverified ?? [])].flatMap(({ token: { master, trust } }) =>
    trust === 'scam' || wellKnownJetton(master, network) ? [] : master,
  );
}

interface Lists {
  balance?: Balance;
  holdings?: SortedHoldings;
  lacksTokens: boolean;
  coinPrice?: number;
  /** Both have been answered, so that nothing that Home is opened for waits for this. */
  isLoaded: boolean;
}

/** Starts from the last page's reading. `query` is given only while the position has figures from it. */
export function usePosition(
  account: Account,
  { balance, holdings, lacksTokens, coinPrice, isLoaded }: Lists,
): Position & { query?: UseQueryResult<Reading> } {
  const client = useQueryClient();
  const currency = useCurrency(account);
  const key = positionKey(account);
  const masters = useMemo(() => mayBeShares(account, holdings), [account, holdings]);
  const lt = balance?.lastTransactionLt;
  const enabled = isLoaded && balance !== undefined && currency !== undefined;
  const isAbout = (reading: Reading): boolean =>
    covers(reading, masters) && (reading.sides?.currency ?? currency) === currency;

  const query = useQuery({
    queryKey: key,
    async queryFn() {
      const [last, now] = [client.getQueryData<Reading>(key), Date.now()];
      // Most accounts end here, with no request and none of the TON libraries.
      if (last && isAbout(last) && isAtRest(last, lt, now)) return last;
      const { loadPosition } = await import('./load');
      const held = holdings ? [...holdings.verified, ...holdings.unverified, ...holdings.hidden] : [];
      const holder = { owner: account.address, lt, masters, now, holdings: held, currency: currency ?? '' };
      const reading = await loadPosition(account, holder, last);
      writeCache(key, reading);
      return reading;
    },
    initialData: () => lastReading(account) as Reading,
    initialDataUpdatedAt: () => readCache(key)?.at,
    staleTime: staleAfter(EVERY_MS),
    refetchInterval: EVERY_MS,
    refetchOnWindowFocus: true,
    structuralSharing: false,
    enabled,
  });
  const { data: reading, isError, isFetching, refetch } = query;
  const hasOtherTokens = reading !== undefined && !isAbout(reading);
  useEffect(() => {
    if (enabled && hasOtherTokens && !isFetching && !isError) void refetch({ cancelRefetch: false });
  }, [enabled, hasOtherTokens, isFetching, isError, refetch]);

  const isBehind = !reading || hasOtherTokens || (reading.listing?.lt !== lt && (isFetching || !enabled));
  const readingIs = isError ? 'failed' : isBehind ? 'behind' : 'current';
  const position = useMemo(
    () => positionOf({ balance, holdings, lacksTokens, reading, readingIs, prices: { currency, coin: coinPrice } }),
    [balance, holdings, lacksTokens, reading, readingIs, currency, coinPrice],
  );
  return { ...position, query: position.shares.length + position.payouts.length > 0 ? query : undefined };
}
