import { useMemo } from 'react';
import { wallet } from '../../extension/platform';
import type { Network, RawAddress } from '../../ton';
import { useTopic, useWalletState } from '../session';

export interface KnownAddress {
  kind: 'contact' | 'account';
  name: string;
  address: RawAddress;
  memo?: string;
}

/** The address book and the user's own accounts, on one network. */
export function useKnownAddresses(network: Network): KnownAddress[] {
  const { accounts } = useWalletState();
  const contacts = useTopic('contacts', wallet.contacts).data;
  return useMemo(
    () =>
      [
        ...(contacts ?? []).map((contact) => ({ ...contact, kind: 'contact' as const })),
        ...accounts.map((account) => ({ ...account, kind: 'account' as const })),
      ].filter((known) => known.network === network),
    [accounts, contacts, network],
  );
}
