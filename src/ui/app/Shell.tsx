import { type ReactNode, Suspense } from 'react';
import { openWalletTab, wallet } from '../../extension/platform';
import { msg, type Text } from '../../i18n';
import type { Account } from '../../wallet';
import { classes, Icon, IconButton, type IconName, Logo, TestnetBanner, useT } from '../kit';
import { Link, refresh, useActiveAccount, useRoute } from '../session';
import { Routes } from './Routes';
import { useScrollMemory } from './scroll-memory';

export type Place = 'popup' | 'tab';

/** `sections` are the first segments of the routes under a tab. */
const TABS: { to: string; icon: IconName; label: Text; sections: string[] }[] = [
  {
    to: '/',
    icon: 'wallet',
    label: msg('ui.app.wallet'),
    sections: ['', 'token', 'send', 'receive', 'swap', 'stake', 'orders', 'names'],
  },
  { to: '/nfts', icon: 'grid', label: msg('ui.app.nfts'), sections: ['nfts'] },
  { to: '/activity', icon: 'activity', label: msg('ui.app.activity'), sections: ['activity'] },
  { to: '/sites', icon: 'globe', label: msg('ui.app.sites'), sections: ['sites'] },
  { to: '/settings', icon: 'settings', label: msg('ui.app.settings'), sections: ['settings'] },
];

export function Shell({ place }: { place: Place }): ReactNode {
  const t = useT();
  const account = useActiveAccount();
  const { path, segments } = useRoute();
  const section = segments[0] ?? '';
  const testnet = account?.network === 'testnet';
  useScrollMemory(path);
  return (
    <div
      className={classes('app', TABS.some(({ to }) => to === path) && 'app-at-tab', testnet && 'app-on-testnet')}
      data-section={section}
    >
      {testnet && <TestnetBanner />}
      <header className="app-bar">
        <span className="app-logo">
          <Logo withName />
        </span>
        <AccountButton account={account} />
        {place === 'popup' && (
          <IconButton icon="expand" label={t(msg('ui.app.openInTab'))} onClick={() => openWalletTab(path)} />
        )}
        <IconButton
          icon="lock"
          label={t(msg('ui.app.lock'))}
          onClick={() => wallet.lock().then(() => refresh('state'))}
        />
      </header>
      <nav className="app-nav" aria-label={t(msg('ui.app.sections'))}>
        {TABS.map(({ to, icon, label, sections }) => (
          <Link key={to} to={to} aria-current={sections.includes(section) ? 'page' : undefined}>
            <Icon name={icon} size={22} />
            {t(label)}
          </Link>
        ))}
      </nav>
      <div className="app-content">
        <Suspense fallback={<main className="screen" aria-busy="true" />}>
          <Routes section={section} account={account} />
        </Suspense>
      </div>
    </div>
  );
}

function AccountButton({ account }: { account?: Account }): ReactNode {
  const t = useT();
  const name = account?.name ?? t(msg('ui.app.accounts'));
  return (
    <span className="grow">
      <Link to="/accounts" className="account-button" aria-label={t(msg('ui.app.switchAccount', { name }))}>
        <span className="medallion tone-info">
          <Icon name={account?.multisig ? 'users' : account && !account.key ? 'eye' : 'user'} size={16} />
        </span>
        <bdi className="grow">{name}</bdi>
        <Icon name="chevronDown" size={16} />
      </Link>
    </span>
  );
}
