import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { chainOf } from '../../extension/platform';
import type { HeldNames } from '../../names';
import { ownWallets } from '../../names/standing';
import { TON_DNS } from '../../registry/collections';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { type Balance, indexedKey, indexerOf, readCache, writeCache } from '../chain-data';
import { useWalletState } from '../session';

/** `lt`: of the account's last transaction when they were read. */
type Reading = HeldNames & { lt?: bigint };

const CLOCK_EVERY_MS = 600_000;

async function load({ address, network }: Account): Promise<HeldNames> {
  const listed = await indexerOf(network).heldInCollection(address, TON_DNS);
  // Most accounts have none, and never load the TON libraries for it.
  if (listed.items.length === 0) return { names: [], complete: true };
  const { heldNames } = await import('../../names/read');
  return heldNames(chainOf(network, 'normal'), address, listed);
}

/** A whole reading stands for `lifetimeMs`, in later pages too, unless the account has had a transaction since. */
export function useNames(account: Account, balance: Balance | undefined, lifetimeMs: number): UseQueryResult<Reading> {
  const key = indexedKey(account, 'names');
  const lt = balance?.lastTransactionLt;
  return useQuery({
    queryKey: key,
    async queryFn() {
      const reading: Reading = { ...(await load(account)), lt };
      writeCache(key, reading);
      return reading;
    },
    initialData: () => readCache<Reading>(key)?.data as Reading,
    initialDataUpdatedAt: () => readCache(key)?.at,
    staleTime: ({ state: { data } }) => (data?.complete && data.lt === lt ? lifetimeMs : 0),
    refetchOnWindowFocus: true,
    structuralSharing: false,
  });
}

/** Unix seconds, by the services. Any of their replies tells it, so it seldom costs a request. */
export function useNow({ network }: Account, enabled = true): UseQueryResult<number> {
  return useQuery({
    queryKey: ['now', network],
    queryFn: () => chainOf(network, 'normal').now(),
    refetchInterval: CLOCK_EVERY_MS,
    refetchOnWindowFocus: true,
    enabled,
  });
}

export function useOwnWallets(account: Account): RawAddress[] {
  return ownWallets(account, useWalletState().accounts);
}
