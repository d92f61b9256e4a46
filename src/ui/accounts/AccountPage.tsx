import { type ComponentType, type ReactNode, useState } from 'react';
import { openWalletTab } from '../../extension/platform';
import { msg, type Text } from '../../i18n';
import { type Account, isLedger, phraseIdOf } from '../../wallet';
import { CopyableAddress } from '../chain-data';
import { inPopup, NetworkBadge } from '../forms';
import { Badge, Banner, Button, Card, Icon, type IconName, ListRow, Screen, useT } from '../kit';
import { navigate, useRoute } from '../session';
import { accountPath } from './account-path';
import { LedgerDialog } from './LedgerDialog';
import { PhraseDialog } from './PhraseDialog';
import { RemoveDialog } from './RemoveDialog';
import { RenameDialog } from './RenameDialog';
import { Spenders } from './Spenders';
import { VersionDialog } from './VersionDialog';

type Task = 'rename' | 'phrase' | 'version' | 'ledger' | 'remove';

const DIALOGS: Record<Task, ComponentType<{ account: Account; onClose: () => void }>> = {
  rename: RenameDialog,
  phrase: PhraseDialog,
  version: VersionDialog,
  ledger: LedgerDialog,
  remove: RemoveDialog,
};

/** Only a W5's usual id, and a Ledger's path, differ between the networks. */
function signsForMainnetToo({ network, key }: Account): boolean {
  return network === 'testnet' && !!key && !key.ledger && (key.version !== 'v5r1' || key.walletId !== undefined);
}

export function AccountPage({ account }: { account: Account }): ReactNode {
  const t = useT();
  const asksForDevice = useRoute().query.has('ledger') && isLedger(account);
  const [task, setTask] = useState<Task | undefined>(asksForDevice ? 'ledger' : undefined);
  // The browser's list of devices would close the popup.
  const begin = (next: Task): unknown =>
    next === 'ledger' && inPopup() ? openWalletTab(`${accountPath(account)}?ledger`) : setTask(next);
  const TaskDialog = task && DIALOGS[task];
  const row = (icon: IconName, title: Text, opens: Task): ReactNode => (
    <ListRow leading={<Icon name={icon} />} title={t(title)} chevron onClick={() => begin(opens)} />
  );
  return (
    <Screen title={<bdi>{account.name}</bdi>} onBack={() => navigate('/accounts')}>
      <Card className="section">
        <div className="cluster">
          <Badge tone="info">{account.key?.version ?? t(msg('ui.accounts.watchOnly'))}</Badge>
          {account.key?.walletId !== undefined && (
            <Badge>{t(msg('ui.accounts.walletId', { id: String(account.key.walletId) }))}</Badge>
          )}
          {isLedger(account) && <Badge icon="shield">Ledger</Badge>}
          <NetworkBadge network={account.network} />
        </div>
        <CopyableAddress value={account.friendlyAddress} />
        {!account.key && <p className="small muted">{t(msg('ui.accounts.watchLead'))}</p>}
        {account.key?.ledger && (
          <p className="small muted">{t(msg('ui.ledger.accountLead', { number: account.key.ledger.index + 1 }))}</p>
        )}
      </Card>
      {signsForMainnetToo(account) && <Banner tone="warning">{t(msg('ui.accounts.validOnMainnet'))}</Banner>}
      <Spenders account={account} />
      <Card flush>
        {row('edit', msg('ui.accounts.rename'), 'rename')}
        {phraseIdOf(account) && row('key', msg('ui.accounts.showPhrase'), 'phrase')}
        {phraseIdOf(account) && row('plus', msg('ui.accounts.addVersion'), 'version')}
        {isLedger(account) && row('eye', msg('ui.ledger.confirmTitle'), 'ledger')}
      </Card>
      <Button variant="ghost" className="account-remove" icon="trash" onClick={() => setTask('remove')}>
        {t(msg('ui.accounts.remove'))}
      </Button>
      {TaskDialog && <TaskDialog account={account} onClose={() => setTask(undefined)} />}
    </Screen>
  );
}
