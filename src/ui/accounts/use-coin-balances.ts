import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { chainOf } from '../../extension/platform';
import type { Network } from '../../ton';
import type { Account } from '../../wallet';
import type { Balance } from '../chain-data';

/** By account id. */
export type CoinBalances = Record<string, Pick<Balance, 'balance' | 'lastTransactionLt'>>;

const EVERY_MS = 30_000;

/** Of those of the accounts that are on the network, in one batch. */
export function useCoinBalances(accounts: Account[], network: Network, enabled: boolean): UseQueryResult<CoinBalances> {
  const asked = accounts.filter((account) => account.network === network);
  const addresses = asked.map(({ address }) => address);
  return useQuery({
    queryKey: ['coin-balances', network, addresses.join()],
    async queryFn() {
      const states = await chainOf(network, 'normal').accountStates(addresses);
      return Object.fromEntries(
        states.map(({ balance, lastTransactionLt }, at) => [asked[at]?.id, { balance, lastTransactionLt }]),
      );
    },
    refetchInterval: EVERY_MS,
    refetchOnWindowFocus: true,
    // Another screen may have seen a newer balance by the next visit.
    gcTime: 0,
    enabled: enabled && asked.length > 0,
  });
}
