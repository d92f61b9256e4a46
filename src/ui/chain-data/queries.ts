import { type UseQueryResult, useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useMemo, useRef } from 'react';
import type { AccountState } from '../../chain';
import { chainOf, forwardTo, wallet } from '../../extension/platform';
import type { ListedToken } from '../../imitation';
import { type Indexer, type JettonHolding, listedAmong, markingImitations } from '../../portfolio';
import type { Hidden } from '../../portfolio/gallery';
import type { Network } from '../../ton';
import type { Account, OutboxEntry } from '../../wallet';
import { useTopic, useWalletState } from '../session';
import { ALL_ACCOUNTS, type CacheKey, readCache, readInEveryScope, writeCache } from './cache';

export type Balance = Pick<AccountState, 'balance' | 'status' | 'extraCurrencies' | 'lastTransactionLt'>;

const BALANCE_EVERY_MS = 10_000;
const TOKENS_EVERY_MS = 120_000;
export const PRICE_EVERY_MS = 300_000;
// The account changes with a trace's first transaction, and the indexer only some time after its last.
const INDEXER_LAG_MS = 12_000;

export const heldTokens = (network: Network): ListedToken[] =>
  readInEveryScope<ListedToken[]>(['listed', network]).flat();

export function indexerOf(network: Network): Indexer {
  const plain = forwardTo<Indexer>((method, args) => wallet.indexer(network, method, args));
  return Object.setPrototypeOf(
    markingImitations(plain, network, () => heldTokens(network)),
    plain,
  ) as Indexer;
}

/** Keeps the listed ones' names apart, so that any screen can compare a name with them without reading every holding. */
export async function loadJettons(account: Account, currency: string | undefined): Promise<JettonHolding[]> {
  const holdings = await indexerOf(account.network).jettons(account.address, currency);
  writeCache([account.id, 'listed', account.network], listedAmong(holdings));
  return holdings;
}

/** Under this key is everything that a new transaction of the account makes stale. */
export function indexedKey({ id }: Account, ...name: string[]): CacheKey {
  return [id, 'indexed', ...name];
}

export const jettonsKey = (account: Account, currency: string): CacheKey => indexedKey(account, 'jettons', currency);

export const coinPriceKey = (currency: string): CacheKey => [ALL_ACCOUNTS, 'price', currency];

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

export function useBalance(account: Account): UseQueryResult<Balance> {
  async function load(): Promise<Balance> {
    const [state] = await chainOf(account.network, 'normal').accountStates([account.address]);
    if (!state) throw new Error('No state came back for the account');
    const { balance, status, extraCurrencies, lastTransactionLt } = state;
    return { balance, status, extraCurrencies, lastTransactionLt };
  }
  return useCached([account.id, 'balance'], load, BALANCE_EVERY_MS);
}

/** Absent on testnet, where nothing has a price. */
export function useCurrency({ network }: Account): string | undefined {
  const { currency } = useWalletState().settings;
  return network === 'mainnet' ? currency : undefined;
}

export function useJettons(account: Account, enabled = true): UseQueryResult<JettonHolding[]> {
  const currency = useCurrency(account);
  return useCached(jettonsKey(account, currency ?? ''), () => loadJettons(account, currency), TOKENS_EVERY_MS, enabled);
}

export function useCoinPrice(account: Account): number | undefined {
  const currency = useCurrency(account) ?? '';
  const load = (): Promise<number | null> => indexerOf('mainnet').coinPrice(currency);
  return useCached(coinPriceKey(currency), load, PRICE_EVERY_MS, currency !== '').data ?? undefined;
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

function useOnChange(value: string | bigint | undefined, react: () => (() => void) | undefined): void {
  const last = useRef(value);
  useEffect(() => {
    const changed = last.current !== undefined && last.current !== value;
    last.current = value;
    return changed ? react() : undefined;
  }, [value, react]);
}

/** Polls the balance, which is cheap, and spends requests on the indexer only when the account has changed. */
export function useFollowAccount(account: Account): void {
  const client = useQueryClient();
  const { id } = account;
  const refreshers = useMemo(() => {
    const indexed = (): void => void client.invalidateQueries({ queryKey: [id, 'indexed'] });
    return {
      balance(): undefined {
        void client.invalidateQueries({ queryKey: [id, 'balance'] });
      },
      indexed(): () => void {
        indexed();
        const timer = setTimeout(indexed, INDEXER_LAG_MS);
        return () => clearTimeout(timer);
      },
    };
  }, [client, id]);
  const settled = useOutbox(account).data?.filter(({ status }) => status !== 'pending');
  useOnChange(settled && (settled[0]?.id ?? ''), refreshers.balance);
  useOnChange(useBalance(account).data?.lastTransactionLt, refreshers.indexed);
}
