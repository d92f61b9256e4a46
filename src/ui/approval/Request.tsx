import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef } from 'react';
import type { Approval } from '../../approvals';
import type { ApprovalQueue } from '../../extension/api';
import { msg, type Text } from '../../i18n';
import type { Finding } from '../../review';
import { type Account, type Intent, isLeftToSite } from '../../wallet';
import { Icon, Logo, TestnetBanner } from '../kit';
import { useT } from '../session';
import { Connect, useAccountChoice } from './Connect';
import { Decision, type Obstacle } from './Decision';
import { DevicePart } from './DevicePart';
import { ChecksFailure, Findings, useAcknowledgements } from './Findings';
import { Notices } from './Notices';
import { QueueBar } from './Queue';
import { Requester } from './Requester';
import { MayReassure } from './reassurance';
import { SignData } from './SignData';
import { Transfer } from './Transfer';
import { UnseenPointer } from './UnseenPointer';
import type { Inspection } from './use-inspection';
import { useUnseen } from './use-unseen';

function cannotConnect({ multisig }: Account): Finding {
  return {
    id: 'watch-only',
    level: 'block',
    text: msg(multisig ? 'ui.approval.multisigBlock' : 'ui.approval.watchOnlyBlock'),
  };
}

function titleOf(intent: Intent): Text {
  if (intent.kind === 'connect') return msg('ui.approval.connectRequest');
  if (intent.kind === 'data') return msg('ui.approval.dataRequest');
  return isLeftToSite(intent) ? msg('ui.approval.relayRequest') : msg('ui.approval.transferRequest');
}

interface RequestProps {
  approval: Approval;
  inspection: Inspection;
  queue: ApprovalQueue;
}

/** One request. It is keyed by its id, so nothing ticked or chosen carries over to the next. */
export function Request({ approval, inspection, queue }: RequestProps): ReactNode {
  const t = useT();
  const { intent } = approval;
  const { review } = inspection;
  const choice = useAccountChoice(intent);
  const account = intent.kind === 'connect' ? choice.chosen : intent.account;
  const choseKeyless = intent.kind === 'connect' && account !== undefined && !account.key;
  const findings = choseKeyless ? [cannotConnect(account), ...review.findings] : review.findings;
  const acknowledgements = useAcknowledgements(findings, review);
  const blocked = !account || findings.some(({ level }) => level === 'block');
  const content = useMemo(
    () => ({ review, account: account?.id, problem: approval.problem }),
    [review, account?.id, approval.problem],
  );
  const dangerous = findings.some(({ level }) => level === 'danger');
  const checked = review.complete || review.provisional === true;
  const above = queue.notices.filter((notice) => notice.above === approval.id);
  const below = queue.notices.filter((notice) => notice.above !== approval.id && !notice.passing);
  const screen = useRef<HTMLElement>(null);
  // Before anything is measured, or leaving the last request's position would count as scrolling through this one.
  useLayoutEffect(() => {
    scrollTo(0, 0);
  }, []);
  const decidable = checked && !blocked && !inspection.failure && approval.stage === 'review';
  const { unseen, turnPage, showFromStart } = useUnseen(screen, decidable);
  const allTicked = dangerous && !acknowledgements.missing;
  const showStakes = useEffectEvent(showFromStart);
  useEffect(() => {
    if (allTicked) showStakes();
  }, [allTicked]);

  function obstacle(): Obstacle | undefined {
    if (blocked || inspection.failure) return 'blocked';
    if (!checked) return 'checking';
    if (acknowledgements.missing) return 'unacknowledged';
    return unseen && (intent.kind === 'data' ? 'unread' : 'unseen');
  }

  return (
    <main className="screen request" ref={screen}>
      <header className="request-top">
        {account?.network === 'testnet' && <TestnetBanner />}
        <div className="request-kind cluster">
          <Logo size={20} />
          <strong className="grow small">{t(titleOf(intent))}</strong>
          {intent.kind !== 'connect' && (
            <p className="request-account cluster small" title={intent.account.friendlyAddress}>
              <Icon name="wallet" size={16} />
              <bdi className="grow">{intent.account.name}</bdi>
            </p>
          )}
        </div>
      </header>
      <div className="screen-body">
        {above.length > 0 && <Notices notices={above} />}
        <QueueBar count={queue.count} />
        <Requester requester={review.requester} approvalId={approval.id} />
        <Findings
          findings={findings}
          acknowledgements={blocked ? undefined : acknowledgements}
          decided={approval.stage !== 'review'}
        />
        <ChecksFailure inspection={inspection} />
        <DevicePart part="warning" approval={approval} account={account} />
        {intent.kind === 'connect' && <Connect intent={intent} choice={choice} />}
        {intent.kind === 'data' && review.data && <SignData intent={intent} data={review.data} />}
        {intent.kind === 'transfer' && (
          <MayReassure value={findings.length === 0}>
            <Transfer intent={intent} inspection={inspection} fromSite={approval.requester.via !== 'wallet'} />
          </MayReassure>
        )}
        <DevicePart part="screen" approval={approval} account={account} />
        {below.length > 0 && <Notices notices={below} />}
      </div>
      <Decision
        approval={approval}
        accountId={choice.chosen?.id}
        loss={review.loss}
        content={content}
        obstacle={obstacle()}
        dangerous={dangerous}
        caveat={review.provisional ? 'provisional' : review.unchecked.length > 0 ? 'partlyChecked' : undefined}
      >
        {unseen && <UnseenPointer unseen={unseen} onPress={turnPage} />}
      </Decision>
    </main>
  );
}
