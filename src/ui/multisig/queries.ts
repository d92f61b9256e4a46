import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { chainOf } from '../../extension/platform';
import {
  loadMultisig,
  type Member,
  type Multisig,
  membersAmong,
  type PendingOrders,
  pendingOrders,
} from '../../multisig';
import type { Account } from '../../wallet';
import { indexedKey, useOutbox } from '../chain-data';
import { useWalletState } from '../session';

export function useMultisig(account: Account): UseQueryResult<Multisig> {
  return useQuery({
    queryKey: indexedKey(account, 'multisig'),
    queryFn: () => loadMultisig(chainOf(account.network, 'normal'), account.address),
    structuralSharing: false,
  });
}

export function useMembers(account: Account, multisig: Multisig | undefined): Member[] {
  const { accounts } = useWalletState();
  return multisig ? membersAmong(multisig, account, accounts) : [];
}

/** An approval reaches only its order, so the multisig's own balance gives no sign of one. */
export function useOrders(account: Account, everyMs: number): UseQueryResult<PendingOrders & { multisig: Multisig }> {
  const lastSettled = useOutbox(account).data?.find(({ status }) => status !== 'pending')?.id;
  return useQuery({
    queryKey: indexedKey(account, 'orders', lastSettled ?? ''),
    async queryFn() {
      const chain = chainOf(account.network, 'normal');
      const multisig = await loadMultisig(chain, account.address);
      return { ...(await pendingOrders(chain, multisig)), multisig };
    },
    placeholderData: keepPreviousData,
    structuralSharing: false,
    staleTime: 0,
    refetchInterval: everyMs,
  });
}
