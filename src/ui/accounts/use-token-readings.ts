import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import type { Account } from '../../wallet';
import { type CacheKey, indexedKey, jettonsKey, loadJettons, readCache, writeCache } from '../chain-data';
import { useAction } from '../kit';
import { isCurrent, type ReadAfter, type TokenReading } from './token-reading';
import type { CoinBalances } from './use-coin-balances';

export interface TokenReadings {
  of(account: Account): TokenReading;
  isCurrent(account: Account): boolean;
  isReading: boolean;
  /** The first, of any account. */
  error?: unknown;
  retry(): void;
}

interface Balances {
  data?: CoinBalances;
  dataUpdatedAt: number;
}

/** After so many, the fault is the service's and not an account's. */
const MAX_FAILURES = 3;

const readAfterKey = (account: Account, currency: string): CacheKey => indexedKey(account, 'read-after', currency);

/**
 * The mainnet accounts' tokens, from Home's cache. Those out of date are read again one at a time, in idle turns. The
 * oldest go first, so that a few short visits get as far as one long one.
 */
export function useTokenReadings(
  accounts: Account[],
  currency: string,
  balances: Balances,
  enabled: boolean,
): TokenReadings {
  const client = useQueryClient();
  const cached = useMemo(() => {
    const read = (account: Account): TokenReading => ({
      jettons: readCache(jettonsKey(account, currency)),
      after: readCache(readAfterKey(account, currency)),
    });
    return new Map(accounts.map((account) => [account.id, read(account)]));
  }, [accounts, currency]);
  // Kept here too, since the cache may have no room for them all.
  const [fresh, setFresh] = useState<Record<string, TokenReading>>({});
  const [failures, setFailures] = useState<Record<string, unknown>>({});

  const of = ({ id }: Account): TokenReading => fresh[`${id} ${currency}`] ?? cached.get(id) ?? {};
  const ltOf = ({ id }: Account): bigint | undefined => balances.data?.[id]?.lastTransactionLt;
  // By the balances' clock, which stops while the page is out of sight.
  const stands = (account: Account): boolean => isCurrent(of(account), ltOf(account), balances.dataUpdatedAt);
  const readAt = (account: Account): number => of(account).jettons?.at ?? 0;

  const reading = useAction(async (account: Account, lt: bigint) => {
    const before = of(account).after?.data.lt ?? lt;
    try {
      const jettons = await loadJettons(account, currency, 'idle');
      const after: ReadAfter = { lt, wasNew: before !== lt };
      writeCache(jettonsKey(account, currency), jettons);
      writeCache(readAfterKey(account, currency), after);
      client.setQueryData(jettonsKey(account, currency), jettons);
      const at = Date.now();
      const read = { jettons: { data: jettons, at }, after: { data: after, at } };
      setFresh((others) => ({ ...others, [`${account.id} ${currency}`]: read }));
    } catch (error) {
      setFailures((others) => ({ ...others, [account.id]: error }));
    }
  });

  const errors = Object.values(failures);
  const [next] = (enabled && errors.length < MAX_FAILURES ? accounts : [])
    .filter((account) => ltOf(account) !== undefined && !(account.id in failures) && !stands(account))
    // What the sum needs comes before what is only watched.
    .sort((a, b) => Number(!a.key) - Number(!b.key) || readAt(a) - readAt(b));
  useEffect(() => {
    const lt = next && ltOf(next);
    if (next && lt !== undefined && !reading.busy) void reading.run(next, lt);
  });

  return { of, isCurrent: stands, isReading: next !== undefined, error: errors[0], retry: () => setFailures({}) };
}
