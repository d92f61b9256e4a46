import { type ComponentType, lazy, type ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Account } from '../../wallet';
import { useFollowAccount } from '../chain-data';
import { HomeScreen } from '../home';
import { EmptyState, Screen, useT } from '../kit';
import { Link, useRoute } from '../session';

// Only Home is in the first chunk, so that the popup paints its balance without the TON libraries.
const OF_ACCOUNT = new Map<string, ComponentType<{ account: Account }>>([
  ['send', lazy(async () => ({ default: (await import('../send')).SendScreen }))],
  ['swap', lazy(async () => ({ default: (await import('../swap')).SwapScreen }))],
  ['stake', lazy(async () => ({ default: (await import('../staking')).StakeScreen }))],
  ['nfts', lazy(async () => ({ default: (await import('../nfts')).NftsScreen }))],
  ['activity', lazy(async () => ({ default: (await import('../activity')).ActivityScreen }))],
  ['names', lazy(async () => ({ default: (await import('../names/NamesScreen')).NamesScreen }))],
  ['orders', lazy(async () => ({ default: (await import('../multisig/OrdersScreen')).OrdersScreen }))],
]);

// These need the services' turns for themselves.
const FORMS = ['send', 'swap', 'stake'];

const OF_WALLET = new Map<string, ComponentType>([
  ['accounts', lazy(async () => ({ default: (await import('../accounts')).AccountsScreen }))],
  ['settings', lazy(async () => ({ default: (await import('../settings')).SettingsScreen }))],
  ['sites', lazy(async () => ({ default: (await import('../sites')).SitesScreen }))],
]);

export function Routes({ section, account }: { section: string; account?: Account }): ReactNode {
  const WalletScreen = OF_WALLET.get(section);
  if (WalletScreen) return <WalletScreen />;
  return account ? <AccountRoutes key={account.id} section={section} account={account} /> : <NoAccount />;
}

function AccountRoutes({ section, account }: { section: string; account: Account }): ReactNode {
  useFollowAccount(account, !useRoute().segments.some((segment) => FORMS.includes(segment)));
  const AccountScreen = (section === 'orders' && !account.multisig ? undefined : OF_ACCOUNT.get(section)) ?? HomeScreen;
  return <AccountScreen account={account} />;
}

function NoAccount(): ReactNode {
  const t = useT();
  const action = (
    <Link to="/accounts" className="button button-primary">
      {t(msg('ui.app.addAccount'))}
    </Link>
  );
  return (
    <Screen title={t(msg('ui.app.wallet'))}>
      <EmptyState icon="wallet" title={t(msg('ui.app.noAccount'))} action={action}>
        {t(msg('ui.app.noAccountHint'))}
      </EmptyState>
    </Screen>
  );
}
