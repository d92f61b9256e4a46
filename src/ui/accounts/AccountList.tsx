import { type ReactNode, useState } from 'react';
import { openOnboarding, wallet } from '../../extension/platform';
import { msg, type Text, textKey, verbatim } from '../../i18n';
import { type Account, canSend, type DeviceType, deviceTypeOf, phraseIdOf, signerOf } from '../../wallet';
import { HideBalancesButton } from '../chain-data';
import { NetworkBadge } from '../forms';
import {
  Button,
  Card,
  EmptyState,
  ErrorBanner,
  Icon,
  IconButton,
  type IconName,
  ListRow,
  Screen,
  Section,
  shortAddress,
  useAction,
  useT,
} from '../kit';
import { navigate, refresh, useActiveAccount, useWalletState } from '../session';
import { AddressDialog } from './AddressDialog';
import { accountPath } from './account-path';
import { DEVICE_SCREENS } from './devices';
import { AccountFunds, FundsFailure, FundsSum } from './Funds';
import { useFunds } from './use-funds';

/** One group for each phrase, in the order they were added, then one for each kind of device, the multisigs and the watched addresses. */
function groupsOf(accounts: Account[]): { title: Text; members: Account[] }[] {
  const keys = [...new Set(accounts.flatMap((account) => phraseIdOf(account) ?? []))];
  const phrases = keys.map((phraseId, index) => ({
    title: keys.length > 1 ? msg('ui.accounts.numberedPhrase', { number: index + 1 }) : msg('ui.accounts.phrase'),
    members: accounts.filter((account) => phraseIdOf(account) === phraseId),
  }));
  const watched = { title: msg('ui.accounts.watchOnly'), members: accounts.filter((each) => !canSend(each)) };
  const multisigs = { title: msg('action.multisig'), members: accounts.filter(({ multisig }) => multisig) };
  const deviceOf = (account: Account): string | undefined => account.key && signerOf(account).device;
  const devices = [...new Set(accounts.flatMap((account) => deviceOf(account) ?? []))].map((device) => ({
    title: verbatim(device),
    members: accounts.filter((account) => deviceOf(account) === device),
  }));
  return [...phrases, ...devices, multisigs, watched].filter(({ members }) => members.length > 0);
}

export function AccountList(): ReactNode {
  const t = useT();
  const { accounts } = useWalletState();
  const funds = useFunds(accounts);
  const [adding, setAdding] = useState<'watched' | 'multisig'>();
  const add = useAction(openOnboarding);
  const select = useAction(async ({ id }: Account) => {
    await wallet.selectAccount(id);
    await refresh('state');
    navigate('/');
  });
  const footer = (
    <Button variant="primary" icon="plus" onClick={() => add.run()}>
      {t(msg('ui.accounts.add'))}
    </Button>
  );
  const otherWays = (
    <div className="section">
      {Object.entries(DEVICE_SCREENS).map(([type, { connect }]) => (
        <Button key={type} icon="shield" onClick={() => add.run(type as DeviceType)}>
          {t(connect)}
        </Button>
      ))}
      <Button icon="users" onClick={() => setAdding('multisig')}>
        {t(msg('ui.multisig.add'))}
      </Button>
      <Button icon="eye" onClick={() => setAdding('watched')}>
        {t(msg('ui.accounts.watch'))}
      </Button>
    </div>
  );
  return (
    <Screen
      title={t(msg('ui.accounts.accounts'))}
      onBack={() => navigate('/')}
      actions={<HideBalancesButton />}
      footer={footer}
    >
      <ErrorBanner error={select.error ?? add.error} />
      {accounts.length === 0 && <EmptyState icon="wallet" title={t(msg('ui.accounts.noAccounts'))} />}
      <FundsSum accounts={accounts} funds={funds} />
      <FundsFailure funds={funds} />
      {groupsOf(accounts).map(({ title, members }) => (
        <Section key={textKey(title)} title={t(title)}>
          <Card flush>
            {members.map((account) => (
              <AccountRow
                key={account.id}
                account={account}
                funds={<AccountFunds account={account} funds={funds} />}
                onSelect={() => select.run(account)}
              />
            ))}
          </Card>
        </Section>
      ))}
      {otherWays}
      {adding && <AddressDialog kind={adding} onClose={() => setAdding(undefined)} />}
    </Screen>
  );
}

function iconOf({ key, multisig }: Account): IconName {
  if (key) return deviceTypeOf(key) ? 'shield' : 'user';
  return multisig ? 'users' : 'eye';
}

function AccountRow(props: { account: Account; funds: ReactNode; onSelect: () => void }): ReactNode {
  const { account, funds, onSelect } = props;
  const t = useT();
  const active = useActiveAccount()?.id === account.id;
  return (
    <ListRow
      leading={
        <span className={`medallion account-mark tone-${active ? 'info' : 'neutral'}`}>
          <Icon name={active ? 'check' : iconOf(account)} size={18} />
        </span>
      }
      title={
        <>
          <bdi>{account.name}</bdi>
          {active && <span className="visually-hidden">, {t(msg('ui.accounts.current'))}</span>}
        </>
      }
      subtitle={
        <span className="account-facts">
          {[shortAddress(account.friendlyAddress), account.key?.version].filter(Boolean).join(' · ')}
          <NetworkBadge network={account.network} />
        </span>
      }
      note={funds}
      onClick={onSelect}
      action={
        <IconButton
          icon="settings"
          label={t(msg('ui.accounts.manage', { name: account.name }))}
          onClick={() => navigate(accountPath(account))}
        />
      }
    />
  );
}
