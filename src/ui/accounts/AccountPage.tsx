import { type ComponentType, type ReactNode, useState } from 'react';
import { openWalletTab } from '../../extension/platform';
import { msg, type Text } from '../../i18n';
import { type Account, deviceTypeOf, phraseIdOf, signerOf, signsForMainnetToo } from '../../wallet';
import { CopyableAddress, Obstacle } from '../chain-data';
import { inPopup, NetworkBadge } from '../forms';
import { Badge, Banner, Button, Card, Icon, type IconName, ListRow, Screen, useT } from '../kit';
import { Members } from '../multisig/Members';
import { navigate, useRoute } from '../session';
import { accountPath } from './account-path';
import { deviceScreensOf } from './devices';
import { PhraseDialog } from './PhraseDialog';
import { RemoveDialog } from './RemoveDialog';
import { RenameDialog } from './RenameDialog';
import { Spenders } from './Spenders';
import { VersionDialog } from './VersionDialog';

type Task = 'rename' | 'phrase' | 'version' | 'device' | 'remove';

const DIALOGS: Record<Exclude<Task, 'device'>, ComponentType<{ account: Account; onClose: () => void }>> = {
  rename: RenameDialog,
  phrase: PhraseDialog,
  version: VersionDialog,
  remove: RemoveDialog,
};

export function AccountPage({ account }: { account: Account }): ReactNode {
  const t = useT();
  const [deviceType, device] = [deviceTypeOf(account.key), deviceScreensOf(account)];
  const { query } = useRoute();
  const [task, setTask] = useState<Task | undefined>(deviceType && query.has(deviceType) ? 'device' : undefined);
  // The browser's list of devices would close the popup.
  const begin = (next: Task): unknown =>
    next === 'device' && inPopup() ? openWalletTab(`${accountPath(account)}?${deviceType}`) : setTask(next);
  const TaskDialog = task === 'device' ? device?.ConfirmDialog : task && DIALOGS[task];
  const row = (icon: IconName, title: Text, opens: Task): ReactNode => (
    <ListRow leading={<Icon name={icon} />} title={t(title)} chevron onClick={() => begin(opens)} />
  );
  return (
    <Screen title={<bdi>{account.name}</bdi>} onBack={() => navigate('/accounts')}>
      <Card className="section">
        <div className="cluster">
          <Badge tone="info">
            {account.key?.version ?? t(msg(account.multisig ? 'action.multisig' : 'ui.accounts.watchOnly'))}
          </Badge>
          {account.key?.walletId !== undefined && (
            <Badge>{t(msg('ui.accounts.walletId', { id: String(account.key.walletId) }))}</Badge>
          )}
          {device && <Badge icon="shield">{signerOf(account).device}</Badge>}
          <NetworkBadge network={account.network} />
        </div>
        <CopyableAddress value={account.friendlyAddress} />
        {!account.key && (
          <p className="small muted">{t(msg(account.multisig ? 'ui.multisig.lead' : 'ui.accounts.watchLead'))}</p>
        )}
        {device && <p className="small muted">{t(device.lead(account))}</p>}
      </Card>
      <Obstacle account={account} />
      {signsForMainnetToo(account) && <Banner tone="warning">{t(msg('ui.accounts.validOnMainnet'))}</Banner>}
      {account.multisig && <Members account={account} />}
      <Spenders account={account} />
      <Card flush>
        {row('edit', msg('ui.accounts.rename'), 'rename')}
        {phraseIdOf(account) && row('key', msg('ui.accounts.showPhrase'), 'phrase')}
        {phraseIdOf(account) && !account.key?.anchorKey && row('plus', msg('ui.accounts.addVersion'), 'version')}
        {device && row('eye', device.confirmTitle, 'device')}
      </Card>
      <Button variant="ghost" className="account-remove" icon="trash" onClick={() => setTask('remove')}>
        {t(msg('ui.accounts.remove'))}
      </Button>
      {TaskDialog && <TaskDialog account={account} onClose={() => setTask(undefined)} />}
    </Screen>
  );
}
