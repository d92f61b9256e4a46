import { type ReactNode, useState } from 'react';
import { isSpam } from '../../history';
import { msg } from '../../i18n';
import type { Account } from '../../wallet';
import { Outdated, SummarySection } from '../chain-data';
import { Card, useT } from '../kit';
import { ActivityRow } from './ActivityRow';
import { NamingContext } from './naming';
import { TransactionDialog } from './TransactionDialog';
import { useActivity } from './use-activity';
import './activity.css';

const SHOWN = 5;

/** The newest rows, for the home screen of a wide tab. */
export function RecentActivity({ account }: { account: Account }): ReactNode {
  const t = useT();
  const activity = useActivity(account);
  const { history, names } = activity;
  const [openId, setOpenId] = useState<string>();
  const items = activity.items?.filter((item) => !isSpam(item, names)).slice(0, SHOWN);
  const open = activity.items?.find(({ id }) => id === openId);
  return (
    <NamingContext value={names}>
      <SummarySection
        title={t(msg('ui.home.recentActivity'))}
        to="/activity"
        query={history.query}
        count={items?.length}
        whenEmpty={t(msg('ui.activity.emptyHint'))}
      >
        <Outdated queries={[history.query]} />
        <Card flush>
          {items?.map((item) => (
            <ActivityRow key={item.id} item={item} spam={false} onOpen={setOpenId} />
          ))}
        </Card>
      </SummarySection>
      {open && <TransactionDialog item={open} spam={false} onClose={() => setOpenId(undefined)} />}
    </NamingContext>
  );
}
