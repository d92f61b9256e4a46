import type { ReactNode } from 'react';
import type { Approval } from '../../approvals';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import type { LostShare } from '../../review';
import { Banner, Button, ButtonRow, ErrorBanner, useAction } from '../kit';
import { refresh, useT } from '../session';
import { ApproveButton } from './ApproveButton';
import { useSettled } from './use-settled';

export type Obstacle = 'blocked' | 'checking' | 'unacknowledged' | 'unseen' | 'unread';

interface DecisionProps {
  approval: Approval;
  /** The account chosen for a connect. */
  accountId?: string;
  loss?: LostShare[];
  content: object;
  obstacle?: Obstacle;
  dangerous: boolean;
  /** What is said while Approve is live. */
  caveat?: 'provisional' | 'partlyChecked';
  /** Goes at the top of the bar. */
  children: ReactNode;
}

export function Decision(props: DecisionProps): ReactNode {
  const { approval, accountId, loss, content, obstacle, dangerous, caveat, children } = props;
  const t = useT();
  const { id, intent, intentHash, stage, problem } = approval;
  const settled = useSettled(id);
  const reject = useAction(() => wallet.reject(id));
  const approve = useAction(async () => {
    await wallet.approve({ id, intentHash, accountId, loss });
    await refresh('approvals');
  });
  const progress = stage !== 'review' ? stage : approve.busy ? 'signing' : undefined;
  const status = progress ?? obstacle;
  const said = status ?? caveat;

  return (
    <footer className="screen-footer decision">
      {children}
      {problem && !progress && (
        <Banner tone="danger" role="alert" title={t(msg('ui.approval.notSigned'))}>
          {t(problem)}
        </Banner>
      )}
      <ErrorBanner error={reject.error ?? approve.error} />
      <p className="decision-status cluster small muted" role="status">
        {(progress || obstacle === 'checking') && <span className="spinner" />}
        {said && t(msg(`ui.approval.status.${said}`))}
      </p>
      <ButtonRow>
        <Button
          variant={dangerous && !progress ? 'primary' : 'secondary'}
          disabled={stage === 'signing' || !settled}
          onClick={() => reject.run()}
        >
          {t(msg('ui.approval.reject'))}
        </Button>
        {obstacle !== 'blocked' && (
          <ApproveButton content={content} allowed={!status} dangerous={dangerous} onApprove={approve.run}>
            {t(intent.kind === 'connect' ? msg('ui.approval.connect') : msg('ui.approval.approve'))}
          </ApproveButton>
        )}
      </ButtonRow>
    </footer>
  );
}
