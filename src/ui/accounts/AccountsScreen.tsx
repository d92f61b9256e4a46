import type { ReactNode } from 'react';
import { useRoute, useWalletState } from '../session';
import { AccountList } from './AccountList';
import { AccountPage } from './AccountPage';
import './accounts.css';

/** `/accounts`, and `/accounts/<id>` for one of them. */
export function AccountsScreen(): ReactNode {
  const [, id] = useRoute().segments;
  const account = useWalletState().accounts.find((candidate) => candidate.id === id);
  return account ? <AccountPage key={account.id} account={account} /> : <AccountList />;
}
