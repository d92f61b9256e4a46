import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Action } from '../../review';
import { MAX_LIFETIME_SECONDS, type TransferIntent } from '../../wallet';
import { Section } from '../kit';
import { useT } from '../session';
import { BottomLine } from './BottomLine';
import './bottom-line.css';
import { Unchecked } from './Findings';
import { Fold } from './Fold';
import { Messages } from './Messages';
import { OutcomeView } from './OutcomeView';
import { Raw } from './Quote';
import { AccountFact, Fact, inOrder, RowFacts, Time } from './Rows';
import { Trace } from './Trace';
import type { Inspection } from './use-inspection';

interface TransferProps {
  intent: TransferIntent;
  inspection: Inspection;
  fromSite: boolean;
}

export function Transfer({ intent, inspection, fromSite }: TransferProps): ReactNode {
  const t = useT();
  const { actions, bottomLine, groups, outcome, complete, provisional } = inspection.review;
  const several = actions.length > 1;
  const trace = outcome && 'trace' in outcome ? outcome.trace : undefined;
  return (
    <>
      {bottomLine && (
        <BottomLine
          line={bottomLine}
          plainAction={bottomLine.plain ? actions[0] : undefined}
          fromSite={fromSite}
          pending={!complete && !provisional && !inspection.failure}
        >
          {outcome && !inspection.failure && <OutcomeView outcome={outcome} inspection={inspection} />}
        </BottomLine>
      )}
      <Unchecked inspection={inspection} />
      {!bottomLine?.plain && <Messages actions={actions} groups={groups} fromSite={fromSite} />}
      <Fold title={t(msg('ui.approval.details'))}>
        <dl className="facts">
          <AccountFact account={intent.account} />
          <Deadline validUntil={intent.validUntil} />
        </dl>
        {inOrder(actions, (action, index) =>
          several ? (
            <Fold title={`${index + 1}. ${t(action.headline)}`}>
              <MessageDetails action={action} />
            </Fold>
          ) : (
            <Section title={t(msg('ui.approval.theMessage'))}>
              <MessageDetails action={action} />
            </Section>
          ),
        )}
        {trace && (
          <Section title={t(msg('ui.approval.trace'))}>
            <Trace root={trace} />
          </Section>
        )}
      </Fold>
    </>
  );
}

// No countdown: this device's clock may be wrong, and the background goes by the network's.
function Deadline({ validUntil }: { validUntil?: number }): ReactNode {
  const t = useT();
  const minutes = MAX_LIFETIME_SECONDS / 60;
  return (
    <Fact label={t(msg('ui.approval.deadline'))}>
      {validUntil === undefined ? (
        t(msg('ui.approval.lifetime', { minutes }))
      ) : (
        <>
          <Time seconds={validUntil} />
          <p className="small muted">{t(msg('ui.approval.lifetimeCap', { minutes }))}</p>
        </>
      )}
    </Fact>
  );
}

function MessageDetails({ action }: { action: Action }): ReactNode {
  const t = useT();
  const { rows, body, stateInit } = action.details;
  return (
    <>
      <dl className="facts">
        <RowFacts rows={rows} />
      </dl>
      {body && <Raw label={t(msg('ui.approval.body'))} value={body} />}
      {stateInit && <Raw label={t(msg('ui.approval.stateInit'))} value={stateInit} />}
      {inOrder(action.nested, (inner) => (
        <Fold title={t(inner.headline)}>
          <MessageDetails action={inner} />
        </Fold>
      ))}
    </>
  );
}
