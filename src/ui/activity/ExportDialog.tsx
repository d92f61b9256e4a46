import { type ReactNode, useEffect, useState } from 'react';
import { activityCsv } from '../../history';
import { errorText, msg } from '../../i18n';
import type { Account } from '../../wallet';
import { isStale } from '../chain-data';
import { Button, Dialog, ErrorBanner, useT } from '../kit';
import type { Activity } from './use-activity';

const KEEP_FILE_MS = 60_000;

function save(name: string, csv: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([csv], { type: 'text/csv;charset=utf-8' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_FILE_MS);
}

export function ExportDialog({
  account,
  activity,
  onClose,
}: {
  account: Account;
  activity: Activity;
  onClose: () => void;
}): ReactNode {
  const t = useT();
  const { items = [], events, hidden, nfts } = activity;
  const { hasNextPage, isFetching, isError, fetchNextPage } = events;
  const [loadingAll, setLoadingAll] = useState(false);
  useEffect(() => {
    if (loadingAll && hasNextPage && !isFetching && !isError) void fetchNextPage();
  }, [loadingAll, hasNextPage, isFetching, isError, fetchNextPage]);

  function download(): void {
    const name = `loupe-${account.friendlyAddress.slice(-6)}-${new Date().toISOString().slice(0, 10)}.csv`;
    save(name, activityCsv(items, { network: account.network, t, hidden, nfts }));
    onClose();
  }

  function loadAll(): void {
    setLoadingAll(true);
    void fetchNextPage();
  }

  // What is on screen before the first answer is the cached head of the history, which knows of no older pages.
  const unsure = isStale(events);
  return (
    <Dialog title={t(msg('ui.activity.export'))} onClose={onClose}>
      <p role="status">
        {t(
          msg(hasNextPage || unsure ? 'ui.activity.exportSome' : 'ui.activity.exportAll', {
            count: msg('ui.activity.transactions', { count: items.length }),
          }),
        )}
      </p>
      <ErrorBanner error={isError ? errorText(events.error) : undefined} />
      {hasNextPage && (
        <Button busy={loadingAll && !isError} onClick={loadAll}>
          {t(msg('ui.activity.loadAll'))}
        </Button>
      )}
      <Button variant="primary" icon="download" onClick={download}>
        {t(msg('ui.activity.download'))}
      </Button>
    </Dialog>
  );
}
