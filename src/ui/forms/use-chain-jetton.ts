import { skipToken, type UseQueryOptions, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { chainOf } from '../../extension/platform';
import { type ChainJetton, readChainJetton } from '../../portfolio';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { useWalletState } from '../session';

// A scaled jetton's multiplier can change.
const FRESH_FOR_MS = 60_000;

export function chainJettonQuery(
  account: Account,
  master: RawAddress | undefined,
  ipfsGateway: string,
): UseQueryOptions<ChainJetton> {
  return {
    queryKey: [account.id, 'chain-jetton', master],
    queryFn: master
      ? () =>
          readChainJetton(chainOf(account.network, 'urgent'), master, account.address, {
            fetch: (url, init) => fetch(url, init),
            ipfsGateway,
          })
      : skipToken,
    staleTime: FRESH_FOR_MS,
    gcTime: FRESH_FOR_MS,
    refetchInterval: FRESH_FOR_MS,
  };
}

/** For turning a typed amount into chain units. It is never taken from the cache on disk. */
export function useChainJetton(account: Account, master: RawAddress | undefined): UseQueryResult<ChainJetton> {
  return useQuery(chainJettonQuery(account, master, useWalletState().settings.ipfsGateway));
}
