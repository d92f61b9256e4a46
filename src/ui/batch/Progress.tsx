import type { ReactNode } from 'react';
import { isDone, type Payment, type RowState } from '../../batch';
import { msg } from '../../i18n';
import { formatMoment } from '../chain-data';
import { Button, Card, useLocale, useT } from '../kit';
import { Link } from '../session';

interface ProgressProps {
  payments: Payment[];
  /** A part is in review. */
  isWaiting: boolean;
  onPayAgain: () => void;
}

/** Nothing until a row has been signed. */
export function Progress({ payments, isWaiting, onPayAgain }: ProgressProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const held = payments.flatMap(({ held }) => held ?? []);
  const failed = payments.filter(({ failure }) => failure).length;
  if (held.length + failed === 0) return null;
  const count = (wanted: RowState): number => held.filter(({ state }) => state === wanted).length;
  const [paid, total] = [held.filter(isDone).length, payments.length];
  const isOrdered = count('ordered') > 0;
  const heading = t(msg(isOrdered ? 'ui.batch.ordered' : 'batch.progress', { paid, total }));
  const moment = formatMoment(Math.max(0, ...held.map(({ at }) => at)), locale);
  return (
    <Card className="stack tight batch-progress" data-testid="progress">
      <h2 role="status">{heading}</h2>
      <progress value={paid} max={total} aria-hidden="true" />
      {count('pending') > 0 && <p>{t(msg('ui.batch.pending', { count: count('pending') }))}</p>}
      {failed > 0 && <p>{t(msg('ui.batch.failed', { count: failed }))}</p>}
      {count('unknown') > 0 && <p>{t(msg('ui.batch.unknown', { count: count('unknown') }))}</p>}
      {held.length > 0 && <p className="small muted">{t(msg('ui.batch.lastSigned', { moment }))}</p>}
      {held.length < total && !isWaiting && count('pending') === 0 && (
        <p className="small muted">{t(msg('ui.batch.goOn'))}</p>
      )}
      <div className="cluster">
        <Link to={isOrdered ? '/orders' : '/activity'} className="button button-secondary button-small">
          {t(isOrdered ? msg('ui.multisig.orders') : msg('ui.app.activity'))}
        </Link>
        {paid === total && (
          <Button small onClick={onPayAgain}>
            {t(msg('ui.batch.payAgain'))}
          </Button>
        )}
      </div>
    </Card>
  );
}
