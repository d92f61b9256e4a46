import { type ReactNode, useState } from 'react';
import { openOnboarding, wallet } from '../../extension/platform';
import type { Text } from '../../i18n';
import type { Account } from '../../wallet';
import { NetworkBadge } from '../forms';
import {
  Button,
  Card,
  EmptyState,
  ErrorBanner,
  Icon,
  IconButton,
  ListRow,
  Screen,
  Section,
  shortAddress,
  useAction,
  useT,
} from '../kit';
import { navigate, refresh, useActiveAccount, useWalletState } from '../session';
import { accountPath } from './account-path';
import { text } from './text';
import { WatchDialog } from './WatchDialog';

/** One group for each phrase, in the order they were added, and then the watched addresses. */
function groupsOf(accounts: Account[]): { title: Text; members: Account[] }[] {
  const keys = [...new Set(accounts.flatMap(({ key }) => key?.publicKey ?? []))];
  const phrases = keys.map((publicKey, index) => ({
    title: keys.length > 1 ? text.numberedPhrase(index + 1) : text.phrase,
    members: accounts.filter(({ key }) => key?.publicKey === publicKey),
  }));
  const watched = { title: text.watchOnly, members: accounts.filter(({ key }) => !key) };
  return [...phrases, watched].filter(({ members }) => members.length > 0);
}

export function AccountList(): ReactNode {
  const t = useT();
  const { accounts } = useWalletState();
  const [watching, setWatching] = useState(false);
  const add = useAction(openOnboarding);
  const select = useAction(async ({ id }: Account) => {
    await wallet.selectAccount(id);
    await refresh('state');
    navigate('/');
  });
  const footer = (
    <div className="section">
      <Button variant="primary" icon="plus" onClick={() => add.run()}>
        {t(text.add)}
      </Button>
      <Button icon="eye" onClick={() => setWatching(true)}>
        {t(text.watch)}
      </Button>
    </div>
  );
  return (
    <Screen title={t(text.accounts)} onBack={() => navigate('/')} footer={footer}>
      <ErrorBanner error={select.error ?? add.error} />
      {accounts.length === 0 && <EmptyState icon="wallet" title={t(text.noAccounts)} />}
      {groupsOf(accounts).map(({ title, members }) => (
        <Section key={title.en} title={t(title)}>
          <Card flush>
            {members.map((account) => (
              <AccountRow key={account.id} account={account} onSelect={() => select.run(account)} />
            ))}
          </Card>
        </Section>
      ))}
      {watching && <WatchDialog onClose={() => setWatching(false)} />}
    </Screen>
  );
}

function AccountRow({ account, onSelect }: { account: Account; onSelect: () => void }): ReactNode {
  const t = useT();
  const active = useActiveAccount()?.id === account.id;
  return (
    <ListRow
      leading={
        <span className={`medallion account-mark tone-${active ? 'info' : 'neutral'}`}>
          <Icon name={active ? 'check' : account.key ? 'user' : 'eye'} size={18} />
        </span>
      }
      title={
        <>
          {account.name}
          {active && <span className="visually-hidden">, {t(text.current)}</span>}
        </>
      }
      subtitle={
        <span className="account-facts">
          {[shortAddress(account.friendlyAddress), account.key?.version].filter(Boolean).join(' · ')}
          <NetworkBadge network={account.network} />
        </span>
      }
      onClick={onSelect}
      action={
        <IconButton
          icon="settings"
          label={t(text.manage(account.name))}
          onClick={() => navigate(accountPath(account))}
        />
      }
    />
  );
}
