import { type ReactNode, useMemo, useState } from 'react';
import { type ActivityItem, isSpam } from '../../history';
import { errorText, msg } from '../../i18n';
import type { Account } from '../../wallet';
import { MorePages, Outdated, Updating } from '../chain-data';
import {
  Card,
  EmptyState,
  ErrorState,
  Icon,
  IconButton,
  ListRow,
  RetryBanner,
  Screen,
  Section,
  Skeleton,
  useLocale,
  useT,
} from '../kit';
import { ActivityRow } from './ActivityRow';
import { ExportDialog } from './ExportDialog';
import { NamingContext, useNaming } from './naming';
import { TransactionDialog } from './TransactionDialog';
import { type Activity, useActivity } from './use-activity';
import './activity.css';

const PLACEHOLDERS = [1, 2, 3, 4];

export function ActivityScreen({ account }: { account: Account }): ReactNode {
  const t = useT();
  const activity = useActivity(account);
  const { events, items, nfts } = activity;
  const [openId, setOpenId] = useState<string>();
  const [exporting, setExporting] = useState(false);
  const naming = useNaming(account.network, nfts);
  const open = items?.find(({ id }) => id === openId);

  const actions = (
    <>
      <Updating queries={[events]} />
      <IconButton
        icon="download"
        label={t(msg('ui.activity.export'))}
        disabled={!items?.length || !events.data}
        onClick={() => setExporting(true)}
      />
    </>
  );
  return (
    <NamingContext value={naming}>
      <Screen title={t(msg('ui.activity.title'))} actions={actions}>
        {!events.isFetchNextPageError && <Outdated queries={[events]} />}
        {events.isLoadingError && !items && (
          <ErrorState title={t(msg('ui.activity.notLoaded'))} error={events.error} onRetry={events.refetch} />
        )}
        {events.isLoadingError && items && (
          <RetryBanner role="alert" title={t(msg('ui.activity.onlyOwn'))} onRetry={() => events.refetch()}>
            {t(errorText(events.error))}
          </RetryBanner>
        )}
        {items?.length === 0 && (
          <EmptyState icon="activity" title={t(msg('ui.activity.empty'))}>
            {t(msg('ui.activity.emptyHint'))}
          </EmptyState>
        )}
        <Days activity={activity} onOpen={setOpenId} />
        {events.isPending && (
          <Card flush role="status" aria-label={t(msg('ui.kit.loading'))}>
            {PLACEHOLDERS.map((key) => (
              <ListRow key={key} leading={<Skeleton width={36} height={36} round />} title={<Skeleton width={160} />} />
            ))}
          </Card>
        )}
        <MorePages list={events} />
        {open && <TransactionDialog item={open} spam={isSpam(open, activity)} onClose={() => setOpenId(undefined)} />}
        {exporting && <ExportDialog account={account} activity={activity} onClose={() => setExporting(false)} />}
      </Screen>
    </NamingContext>
  );
}

function Days({ activity, onOpen }: { activity: Activity; onOpen: (id: string) => void }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const dates = useMemo(() => new Intl.DateTimeFormat(locale, { dateStyle: 'long' }), [locale]);
  const today = dates.format(Date.now());
  const days = new Map<string, ActivityItem[]>();
  for (const item of activity.items ?? []) {
    const date = dates.format(item.time * 1000);
    const title =
      item.status === 'pending' ? t(msg('ui.activity.underWay')) : date === today ? t(msg('ui.activity.today')) : date;
    days.set(title, [...(days.get(title) ?? []), item]);
  }
  return [...days].map(([title, items]) => (
    <Day key={title} title={title} items={items} activity={activity} onOpen={onOpen} />
  ));
}

function Day({
  title,
  items,
  activity,
  onOpen,
}: {
  title: string;
  items: ActivityItem[];
  activity: Activity;
  onOpen: (id: string) => void;
}): ReactNode {
  const t = useT();
  const [unfolded, setUnfolded] = useState(false);
  const spam = new Set(items.filter((item) => isSpam(item, activity)));
  const row = (item: ActivityItem): ReactNode => (
    <ActivityRow key={item.id} item={item} spam={spam.has(item)} onOpen={() => onOpen(item.id)} />
  );
  return (
    <Section title={title}>
      <Card flush>
        {items.filter((item) => !spam.has(item)).map(row)}
        {spam.size > 0 && (
          <button
            type="button"
            className="cluster small muted spam-fold"
            aria-expanded={unfolded}
            onClick={() => setUnfolded(!unfolded)}
          >
            <span className="grow">{t(msg('ui.activity.spamCount', { count: spam.size }))}</span>
            <Icon name={unfolded ? 'chevronDown' : 'chevronRight'} size={16} />
          </button>
        )}
        {unfolded && [...spam].map(row)}
      </Card>
    </Section>
  );
}
