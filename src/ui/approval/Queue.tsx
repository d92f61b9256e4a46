import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { Button, ErrorBanner, useAction } from '../kit';
import { useT } from '../session';

export function QueueBar({ count }: { count: number }): ReactNode {
  const t = useT();
  const rejectAll = useAction(wallet.rejectAll);
  if (count < 2) return null;
  return (
    <div className="stack tight">
      <div className="queue-bar cluster">
        <span className="grow" role="status">
          {t(msg('ui.approval.queued', { count }))}
        </span>
        <Button small variant="ghost" busy={rejectAll.busy} onClick={() => rejectAll.run()}>
          {t(msg('ui.approval.rejectAll'))}
        </Button>
      </div>
      <ErrorBanner error={rejectAll.error} />
    </div>
  );
}
