import { type ComponentType, type ReactNode, useState } from 'react';
import type { Text } from '../../i18n';
import type { Account } from '../../wallet';
import { CopyableAddress } from '../chain-data';
import { NetworkBadge } from '../forms';
import { Badge, Button, Card, Icon, type IconName, ListRow, Screen, useT } from '../kit';
import { navigate } from '../session';
import { PhraseDialog } from './PhraseDialog';
import { RemoveDialog } from './RemoveDialog';
import { RenameDialog } from './RenameDialog';
import { Spenders } from './Spenders';
import { text } from './text';
import { VersionDialog } from './VersionDialog';

type Task = 'rename' | 'phrase' | 'version' | 'remove';

const DIALOGS: Record<Task, ComponentType<{ account: Account; onClose: () => void }>> = {
  rename: RenameDialog,
  phrase: PhraseDialog,
  version: VersionDialog,
  remove: RemoveDialog,
};

export function AccountPage({ account }: { account: Account }): ReactNode {
  const t = useT();
  const [task, setTask] = useState<Task>();
  const TaskDialog = task && DIALOGS[task];
  const row = (icon: IconName, title: Text, opens: Task): ReactNode => (
    <ListRow leading={<Icon name={icon} />} title={t(title)} chevron onClick={() => setTask(opens)} />
  );
  return (
    <Screen title={account.name} onBack={() => navigate('/accounts')}>
      <Card className="section">
        <div className="cluster">
          <Badge tone="info">{account.key?.version ?? t(text.watchOnly)}</Badge>
          <NetworkBadge network={account.network} />
        </div>
        <CopyableAddress value={account.friendlyAddress} />
        {!account.key && <p className="small muted">{t(text.watchLead)}</p>}
      </Card>
      <Spenders account={account} />
      <Card flush>
        {row('edit', text.rename, 'rename')}
        {account.key && row('key', text.showPhrase, 'phrase')}
        {account.key && row('plus', text.addVersion, 'version')}
      </Card>
      <Button variant="ghost" className="account-remove" icon="trash" onClick={() => setTask('remove')}>
        {t(text.remove)}
      </Button>
      {TaskDialog && <TaskDialog account={account} onClose={() => setTask(undefined)} />}
    </Screen>
  );
}
