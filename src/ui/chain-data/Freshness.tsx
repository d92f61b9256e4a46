import type { ReactNode } from 'react';
import { errorText, msg } from '../../i18n';
import { RetryBanner, useLocale, useT } from '../kit';
import { formatMoment } from './format';

interface Query {
  data: unknown;
  dataUpdatedAt: number;
  error: unknown;
  isFetching: boolean;
  refetch: () => unknown;
}

// Longer than any polling interval, so that routine refreshes go unmarked.
const OLD_AFTER_MS = 150_000;

export function isStale({ data, dataUpdatedAt, error }: Query): boolean {
  const freshSince = Math.max(performance.timeOrigin, Date.now() - OLD_AFTER_MS);
  return data !== undefined && (error !== null || dataUpdatedAt < freshSince);
}

/** Marks data from an earlier visit while it is asked for again. */
export function Updating({ queries }: { queries: Query[] }): ReactNode {
  const t = useT();
  return (
    <span className="cluster small muted" role="status">
      {queries.some((query) => query.isFetching && isStale(query)) && (
        <>
          <span className="spinner" />
          {t(msg('ui.chainData.updating'))}
        </>
      )}
    </span>
  );
}

/** Says how old the data on screen is, once asking again has failed. */
export function Outdated({ queries }: { queries: Query[] }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const failed = queries.filter(({ data, error }) => data !== undefined && error !== null);
  const [first] = failed;
  if (!first) return null;
  const since = Math.min(...failed.map(({ dataUpdatedAt }) => dataUpdatedAt));
  return (
    <RetryBanner
      role="status"
      title={t(msg('ui.chainData.outdated', { moment: formatMoment(since / 1000, locale) }))}
      busy={failed.some(({ isFetching }) => isFetching)}
      onRetry={() => failed.map((query) => query.refetch())}
    >
      {t(errorText(first.error))}
    </RetryBanner>
  );
}
