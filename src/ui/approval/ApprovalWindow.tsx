import type { ReactNode } from 'react';
import type { ApprovalQueue } from '../../extension/api';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { Button, EmptyState, ErrorBanner, ErrorState, LoadingState, Logo, useAction } from '../kit';
import { Gate, preload, useStateQuery, useT, useTopic } from '../session';
import './window.css';
import './contents.css';
import { Notices } from './Notices';
import { QueueBar } from './Queue';
import { Request } from './Request';
import { useInspection } from './use-inspection';
import { useSettled } from './use-settled';

export function preloadQueue(): Promise<void> {
  return preload('approvals', wallet.approvalQueue);
}

export function ApprovalWindow(): ReactNode {
  const { data: queue, error, refetch } = useTopic('approvals', wallet.approvalQueue);
  const { data: state } = useStateQuery();
  const inspection = useInspection(queue?.current, state?.status === 'unlocked' ? state.settings : undefined);

  if (error) {
    return (
      <Gate>
        <main className="screen">
          <ErrorState error={error} onRetry={refetch} />
        </main>
      </Gate>
    );
  }
  if (!state) return <Gate>{null}</Gate>;
  if (!queue) return null;
  const { current } = queue;
  if (!current && !queue.sealed) return <Idle queue={queue} />;
  const host = current ? current.review.requester.host : queue.firstSealed?.host;
  const id = current?.approval.id ?? queue.firstSealed?.id;
  return (
    <div
      data-approval={current?.approval.id}
      data-review={current && (inspection?.review.complete ? 'complete' : 'pending')}
    >
      <Gate
        reason={host ? msg('ui.approval.unlockFor', { host }) : msg('ui.approval.unlockToReview')}
        footer={id && <RejectUnseen queue={queue} id={id} />}
      >
        {current && inspection ? (
          <Request
            key={`${current.approval.id} ${current.approval.intentHash}`}
            approval={current.approval}
            inspection={inspection}
            queue={queue}
          />
        ) : (
          <main className="screen">
            <LoadingState />
          </main>
        )}
      </Gate>
    </div>
  );
}

/** Saying no needs no password. */
function RejectUnseen({ queue, id }: { queue: ApprovalQueue; id: string }): ReactNode {
  const t = useT();
  const reject = useAction(() => wallet.reject(id));
  const settled = useSettled(id);
  const above = queue.notices.filter((notice) => notice.above === id);
  return (
    <>
      {above.length > 0 && <Notices notices={above} />}
      <QueueBar count={queue.count} />
      <ErrorBanner error={reject.error} />
      <Button disabled={!settled} onClick={() => reject.run()}>
        {t(msg('ui.approval.reject'))}
      </Button>
    </>
  );
}

function Idle({ queue }: { queue: ApprovalQueue }): ReactNode {
  const t = useT();
  if (queue.notices.length === 0) {
    return (
      <main className="screen">
        <EmptyState icon="check" title={t(msg('ui.approval.nothingWaiting'))} />
      </main>
    );
  }
  return (
    <main className="screen">
      <div className="gate">
        <div className="gate-heading stack">
          <Logo size={56} />
        </div>
        <Notices notices={queue.notices} alone />
      </div>
    </main>
  );
}
