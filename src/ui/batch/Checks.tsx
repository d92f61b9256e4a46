import type { ReactNode } from 'react';
import { isPayable } from '../../batch';
import { msg } from '../../i18n';
import { formatMoment } from '../chain-data';
import { Banner, Button, useLocale, useT } from '../kit';
import type { CheckedList } from './use-checked-list';

/** What the table found, and what it has not been able to check. */
export function Checks({ checked }: { checked: CheckedList }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const { payments, flags, repeats, names, labels, retry } = checked;
  const faults = payments.filter(({ problem }) => problem).length;
  const flagged = flags.filter(({ length }) => length > 0).length;
  const open = names.open + (labels && !labels.failure ? labels.open : 0);
  const uncommented = payments.filter((payment) => isPayable(payment) && payment.comment === '').length;
  const unasked = labels ? (labels.failure ? labels.open : 0) : uncommented;
  return (
    <div className="stack" role="status">
      {faults > 0 && <Banner tone="danger">{t(msg('batch.mendRows', { count: faults }))}</Banner>}
      {flagged > 0 && <Banner tone="warning">{t(msg('ui.batch.flagged', { count: flagged }))}</Banner>}
      {repeats && (
        <Banner tone="warning">
          {t(msg('ui.batch.repeats', { count: repeats.count, moment: formatMoment(repeats.at, locale) }))}
        </Banner>
      )}
      {open > 0 && (
        <p className="cluster small muted">
          <span className="spinner" />
          {t(msg('ui.batch.lookingUp', { count: open }))}
        </p>
      )}
      {unasked > 0 && (
        <p className="small muted">
          {t(msg('ui.batch.memosUnchecked', { count: unasked }))} {labels?.failure && t(labels.failure)}
        </p>
      )}
      {retry && (
        <div className="cluster">
          <Button small icon="refresh" onClick={retry}>
            {t(msg('ui.batch.lookAgain'))}
          </Button>
        </div>
      )}
    </div>
  );
}
