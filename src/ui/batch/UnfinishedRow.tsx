import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import type { Account } from '../../wallet';
import { Card, Icon, ListRow, useT } from '../kit';
import { useTopic } from '../session';

/** For Home: a restart ends a list's parts without a word, and its last payees would wait for nothing. */
export function UnfinishedRow({ account }: { account: Account }): ReactNode {
  const t = useT();
  const progress = useTopic('batches', () => wallet.unfinishedBatch(account.id), [account.id, 'unfinished']).data;
  if (!progress) return null;
  const subtitle = t(msg(account.multisig ? 'ui.batch.ordered' : 'batch.progress', progress));
  return (
    <Card flush>
      <ListRow
        href="#/send/many"
        leading={<Icon name="users" />}
        title={t(msg('ui.batch.title'))}
        subtitle={subtitle}
        chevron
      />
    </Card>
  );
}
