import type { ReactNode } from 'react';
import { errorText, msg } from '../../i18n';
import { Card, RetryBanner, Section, Skeleton, useT } from '../kit';
import { Link } from '../session';

interface SummarySectionProps {
  title: string;
  /** The screen that has the whole list. */
  to: string;
  query: { isLoadingError: boolean; error: unknown; refetch: () => unknown };
  /** Undefined until the list is known. */
  count: number | undefined;
  whenEmpty: string;
  children: ReactNode;
}

/** The start of a list. One that could not be loaded is never shown as empty. */
export function SummarySection({ title, to, query, count, whenEmpty, children }: SummarySectionProps): ReactNode {
  const t = useT();
  const seeAll = (
    <Link to={to} className="small" aria-label={t(msg('ui.home.seeAllOf', { list: title }))}>
      {t(msg('ui.home.seeAll'))}
    </Link>
  );
  return (
    <Section title={title} action={seeAll}>
      {query.isLoadingError ? (
        <RetryBanner onRetry={() => query.refetch()}>{t(errorText(query.error))}</RetryBanner>
      ) : count === undefined ? (
        <Skeleton height={140} />
      ) : (
        count === 0 && <Card className="muted">{whenEmpty}</Card>
      )}
      {!!count && children}
    </Section>
  );
}
