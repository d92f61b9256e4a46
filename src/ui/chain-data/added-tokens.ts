import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { wallet } from '../../extension/platform';
import type { AddedToken, JettonHolding, TokenChoice } from '../../portfolio';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { useWalletState } from '../session';
import { ALL_ACCOUNTS, type CacheKey, readCache, writeCache } from './cache';
import { addedKey, staleAfter, TOKENS_EVERY_MS, useCurrency } from './queries';

const CHOICES_KEY: CacheKey = [ALL_ACCOUNTS, 'token-choices'];

/** Of the account's network. The last copy stands in until the worker answers, so that pinned rows do not jump. */
export function useTokenChoices({ network }: Account): TokenChoice[] {
  const { data } = useQuery({
    queryKey: ['tokens'],
    async queryFn() {
      const choices = await wallet.tokenChoices();
      writeCache(CHOICES_KEY, choices);
      return choices;
    },
    staleTime: Number.POSITIVE_INFINITY,
  });
  return useMemo(
    () => (data ?? readCache<TokenChoice[]>(CHOICES_KEY)?.data ?? []).filter((choice) => choice.network === network),
    [data, network],
  );
}

/** The added tokens that the indexer's list lacks, from the chain. It waits for that list. */
export function useUnlistedTokens(
  account: Account,
  listed: UseQueryResult<JettonHolding[]>,
  enabled: boolean,
): { masters: RawAddress[]; query: UseQueryResult<AddedToken[]> } {
  const currency = useCurrency(account);
  const { ipfsGateway } = useWalletState().settings;
  const choices = useTokenChoices(account);
  const holdings = listed.data;
  const masters = useMemo(
    () =>
      choices.flatMap(({ kind, address }) =>
        kind === 'added' && holdings?.every(({ token }) => token.master !== address) ? address : [],
      ),
    [choices, holdings],
  );
  const key = addedKey(account, currency);
  const cached = (): AddedToken[] =>
    readCache<AddedToken[]>(key)?.data.filter(({ master }) => masters.includes(master)) ?? [];
  const query = useQuery({
    queryKey: [...key, ...masters],
    queryFn: async () => (await import('./read-added')).readAdded(account, masters, { currency, ipfsGateway }),
    initialData: cached,
    initialDataUpdatedAt: () =>
      cached().length < masters.length ? 1 : Math.min(...cached().map(({ readAt }) => readAt)),
    staleTime: staleAfter(TOKENS_EVERY_MS),
    refetchInterval: TOKENS_EVERY_MS,
    refetchOnWindowFocus: true,
    gcTime: 0,
    enabled: enabled && masters.length > 0 && (listed.isFetched || listed.dataUpdatedAt > performance.timeOrigin),
  });
  return { masters, query };
}
