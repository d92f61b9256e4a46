import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { AccountState } from '../../chain';
import { chainOf, forwardTo, wallet } from '../../extension/platform';
import type { ListedToken } from '../../imitation';
import {
  type Indexer,
  type JettonHolding,
  listedAmong,
  markingImitations,
  type Rate,
  type Token,
  withLastVerdict,
} from '../../portfolio';
import type { Hidden } from '../../portfolio/gallery';
import type { Network, RawAddress } from '../../ton';
import type { Account, OutboxEntry } from '../../wallet';
import { useTopic, useWalletState } from '../session';
import { ALL_ACCOUNTS, type CacheKey, readCache, readInEveryScope, writeCache } from './cache';

export type Balance = Pick<AccountState, 'balance' | 'status' | 'extraCurrencies' | 'lastTransactionLt'>;

const BALANCE_EVERY_MS = 10_000;
export const TOKENS_EVERY_MS = 120_000;
export const PRICE_EVERY_MS = 300_000;

export const heldTokens = (network: Network): ListedToken[] =>
  readInEveryScope<ListedToken[]>(['listed', network]).flat();

export function indexerOf(network: Network): Indexer {
  const plain = forwardTo<Indexer>((method, args) => wallet.indexer(network, method, args));
  return Object.setPrototypeOf(
    markingImitations(plain, network, () => heldTokens(network)),
    plain,
  ) as Indexer;
}

/** What tonapi last said of the account's tokens, for while only toncenter answers. */
export function ratedTokens({ id }: Account): Map<RawAddress, Token> {
  return new Map(readCache<Token[]>([id, 'rated'])?.data.map((token) => [token.master, token]));
}

/** Keeps the listed ones' names apart, so that any screen can compare a name with them without reading every holding. */
export async function loadJettons(
  account: Account,
  currency: string | undefined,
  turn?: 'idle',
): Promise<JettonHolding[]> {
  const found = await indexerOf(account.network).jettons(account.address, currency, turn);
  const rated = ratedTokens(account);
  const holdings = found.map((holding) => ({ ...holding, token: withLastVerdict(holding.token, rated) }));
  writeCache([account.id, 'listed', account.network], listedAmong(holdings));
  const tokens = holdings.map(({ token }) => token);
  if (!tokens.some(({ unrated }) => unrated))
    writeCache(
      [account.id, 'rated'],
      tokens.filter(({ trust, scale }) => trust !== 'unverified' || scale),
    );
  return holdings;
}

export const historyKey = ({ id }: Account): CacheKey => [id, 'history'];

/** Under this key is everything that a new transaction of the account makes stale. */
export function indexedKey({ id }: Account, ...name: string[]): CacheKey {
  return [id, 'indexed', ...name];
}

export const jettonsKey = (account: Account, currency: string): CacheKey => indexedKey(account, 'jettons', currency);

export const addedKey = (account: Account, currency = ''): CacheKey => indexedKey(account, 'added', currency);

export const coinRateKey = (currency: string): CacheKey => [ALL_ACCOUNTS, 'price', currency, 'with-change'];

/** What an earlier page left in the cache is shown at once, and asked for again however young it is. */
export function staleAfter(milliseconds: number): (query: { state: { dataUpdatedAt: number } }) => number {
  return ({ state }) => (state.dataUpdatedAt < performance.timeOrigin ? 0 : milliseconds);
}

function useCached<Data>(
  key: CacheKey,
  load: () => Promise<Data>,
  everyMs: number,
  enabled = true,
): UseQueryResult<Data> {
  return useQuery({
    queryKey: key,
    async queryFn() {
      const data = await load();
      writeCache(key, data);
      return data;
    },
    initialData: () => readCache<Data>(key)?.data as Data,
    initialDataUpdatedAt: () => readCache(key)?.at,
    // A price does not depend on what happened while no page was open.
    staleTime: key[0] === ALL_ACCOUNTS ? everyMs : staleAfter(everyMs),
    refetchInterval: everyMs,
    refetchOnWindowFocus: true,
    enabled,
  });
}

export const balanceKey = ({ id }: Account): CacheKey => [id, 'balance'];

export function useBalance(account: Account): UseQueryResult<Balance> {
  async function load(): Promise<Balance> {
    const [state] = await chainOf(account.network, 'normal').accountStates([account.address]);
    if (!state) throw new Error('No state came back for the account');
    const { balance, status, extraCurrencies, lastTransactionLt } = state;
    return { balance, status, extraCurrencies, lastTransactionLt };
  }
  return useCached(balanceKey(account), load, BALANCE_EVERY_MS);
}

/** Absent on testnet, where nothing has a price. */
export function useCurrency({ network }: Account): string | undefined {
  const { currency } = useWalletState().settings;
  return network === 'mainnet' ? currency : undefined;
}

/** Only what the indexer lists: screens want `useJettons`. */
export function useListedJettons(account: Account, enabled = true): UseQueryResult<JettonHolding[]> {
  const currency = useCurrency(account);
  return useCached(jettonsKey(account, currency ?? ''), () => loadJettons(account, currency), TOKENS_EVERY_MS, enabled);
}

/** Its data is null when the coin has no price in that currency. */
export function useCoinRateIn(currency: string, enabled: boolean): UseQueryResult<Rate | null> {
  const load = (): Promise<Rate | null> => indexerOf('mainnet').coinRate(currency);
  return useCached(coinRateKey(currency), load, PRICE_EVERY_MS, enabled && currency !== '');
}

export function useCoinRate(account: Account, enabled = true): UseQueryResult<Rate | null> {
  return useCoinRateIn(useCurrency(account) ?? '', enabled);
}

export function useCoinPrice(account: Account, enabled = true): number | undefined {
  return useCoinRate(account, enabled).data?.price;
}

/** Undefined once it is old, or asking again has failed. */
export function currentRate({ data, dataUpdatedAt, error }: UseQueryResult<Rate | null>): Rate | undefined {
  return data && !error && Date.now() - dataUpdatedAt < 2 * PRICE_EVERY_MS ? data : undefined;
}

/** Undefined until it is known, so that what was hidden does not flash by. */
export function useHidden(): Hidden | undefined {
  const { data, isError } = useTopic('hidden', () => Promise.all([wallet.hiddenAssets(), wallet.unhiddenItems()]));
  return useMemo(
    () => (data || isError ? Object.assign(new Set(data?.[0]), { except: new Set(data?.[1]) }) : undefined),
    [data, isError],
  );
}

export function useOutbox({ id }: Account): UseQueryResult<OutboxEntry[]> {
  return useTopic('outbox', () => wallet.outbox(id), [id]);
}
