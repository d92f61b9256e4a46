import type { UseQueryResult } from '@tanstack/react-query';
import { createContext, useContext } from 'react';
import type { WalletState } from '../../extension/api';
import { wallet } from '../../extension/platform';
import type { Account } from '../../wallet';
import { useTopic } from './queries';

export type ReadableState = Exclude<WalletState, { status: 'unreadable' }>;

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
