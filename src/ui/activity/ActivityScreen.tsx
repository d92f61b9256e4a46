import { type ReactNode, useMemo, useState } from 'react';
import { isSpam } from '../../history';
import { errorText, msg, sentences } from '../../i18n';
import type { Account } from '../../wallet';
import { Outdated, Updating, useJettons } from '../chain-data';
import {
  Button,
  Card,
  EmptyState,
  ErrorBanner,
  ErrorState,
  IconButton,
  ListRow,
  RetryBanner,
  Screen,
  Skeleton,
  useAction,
  useLocale,
  useT,
} from '../kit';
import { ActivityList } from './ActivityList';
import { ExportDialog } from './ExportDialog';
import { NamingContext } from './naming';
import { ReadingProgress, reachOf } from './ReadingProgress';
import { NO_FILTERS, SearchForm } from './SearchForm';
import { TransactionDialog } from './TransactionDialog';
import { useActivity } from './use-activity';
import { useReadingBack } from './use-history';
import { useSearch } from './use-search';
import './activity.css';

const PLACEHOLDERS = [1, 2, 3, 4];

export function ActivityScreen({ account }: { account: Account }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const activity = useActivity(account);
  const { history, items, names } = activity;
  const { query } = history;
  const [openId, setOpenId] = useState<string>();
  const [exporting, setExporting] = useState(false);
  const [filters, setFilters] = useState(NO_FILTERS);
  const result = useSearch(activity, filters);
  const reading = useReadingBack(history, result && (result.search.from ?? 0), filters);
  const more = useAction(history.feed.more);
  const holdings = useJettons(account, false).data;
  const held = useMemo(() => (holdings ?? []).map(({ token }) => token), [holdings]);
  const open = openId === undefined ? undefined : items?.find(({ id }) => id === openId);

  const actions = (
    <>
      <Updating queries={[query]} />
      <IconButton
        icon="download"
        label={t(msg('ui.activity.export'))}
        disabled={!items?.length || !history.events}
        onClick={() => setExporting(true)}
      />
    </>
  );
  return (
    <NamingContext value={names}>
      <Screen title={t(msg('ui.activity.title'))} actions={actions}>
        <Outdated queries={[query]} />
        {query.isLoadingError && !items && (
          <ErrorState title={t(msg('ui.activity.notLoaded'))} error={query.error} onRetry={query.refetch} />
        )}
        {query.isLoadingError && items && (
          <RetryBanner role="alert" title={t(msg('ui.activity.onlyOwn'))} onRetry={() => query.refetch()}>
            {t(errorText(query.error))}
          </RetryBanner>
        )}
        {items?.length === 0 ? (
          <EmptyState icon="activity" title={t(msg('ui.activity.empty'))}>
            {t(msg('ui.activity.emptyHint'))}
          </EmptyState>
        ) : (
          (items || !query.isLoadingError) && (
            <SearchForm filters={filters} onChange={setFilters} items={items ?? []} held={held} />
          )
        )}
        {result && !query.isPending && (
          <div className="stack tight">
            <p className="small muted" role="status">
              {t(sentences([msg('ui.activity.found', { count: result.found.length }), reachOf(history, locale)]))}
            </p>
            <ReadingProgress history={history} reading={reading} resume={msg('ui.activity.lookFurther')} />
          </div>
        )}
        {!!items?.length && <ActivityList items={result?.found ?? items} context={names} onOpen={setOpenId} />}
        {query.isPending && (
          <Card flush role="status" aria-label={t(msg('ui.kit.loading'))}>
            {PLACEHOLDERS.map((key) => (
              <ListRow key={key} leading={<Skeleton width={36} height={36} round />} title={<Skeleton width={160} />} />
            ))}
          </Card>
        )}
        {history.hasOlder && !result && (
          <>
            <ErrorBanner error={more.error} />
            <Button busy={more.busy} onClick={() => more.run()}>
              {t(msg('ui.chainData.more'))}
            </Button>
          </>
        )}
        {open && <TransactionDialog item={open} spam={isSpam(open, names)} onClose={() => setOpenId(undefined)} />}
        {exporting && (
          <ExportDialog account={account} activity={activity} dates={filters} onClose={() => setExporting(false)} />
        )}
      </Screen>
    </NamingContext>
  );
}
