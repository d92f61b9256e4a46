import type { UseQueryResult } from '@tanstack/react-query';
import { createContext, useContext } from 'react';
import { SNAPSHOT_KEY, stateInSnapshot, type WalletState } from '../../extension/api';
import { takeEarly, wallet } from '../../extension/platform';
import type { Account } from '../../wallet';
import { preload, queryClient, useTopic } from './queries';

export type ReadableState = Exclude<WalletState, { status: 'unreadable' }>;

export function preloadState(): Promise<void> {
  return preload('state', wallet.state);
}

/** Spares the first paint the wait for a stopped service worker, which is asked as soon as the page has rendered. */
export async function preloadStateFromSnapshot(): Promise<void> {
  const state = stateInSnapshot(await takeEarly(SNAPSHOT_KEY), Date.now());
  if (!state) return preloadState();
  queryClient.setQueryData(['state'], state);
  await queryClient.invalidateQueries({ queryKey: ['state'], refetchType: 'none' });
}

export function useStateQuery(): UseQueryResult<WalletState> {
  return useTopic('state', wallet.state);
}

/** For components under a `Gate`, which renders them only once the state is known. */
export function useWalletState(): ReadableState {
  const state = useContext(StateContext);
  if (!state) throw new Error('useWalletState needs a Gate above it');
  return state;
}

export const StateContext = createContext<ReadableState | undefined>(undefined);

/** Absent when every account has been removed, or is on testnet outside developer mode. */
export function useActiveAccount(): Account | undefined {
  const { accounts, activeAccountId } = useWalletState();
  return accounts.find((account) => account.id === activeAccountId) ?? accounts[0];
}
