import { type ReactNode, type Ref, useDeferredValue } from 'react';
import type { Action } from '../../review';
import { MAX_LIFETIME_SECONDS, type TransferIntent } from '../../wallet';
import { Card, Section } from '../kit';
import { useT } from '../session';
import { ActionView } from './ActionView';
import { Unchecked } from './Findings';
import { Fold } from './Fold';
import { OutcomeView } from './OutcomeView';
import { Raw } from './Quote';
import { AccountFact, Fact, inOrder, RowFacts, Time } from './Rows';
import { Totals } from './Totals';
import { Trace } from './Trace';
import { text } from './text';
import type { Inspection } from './use-inspection';

interface TransferProps {
  intent: TransferIntent;
  inspection: Inspection;
  fromSite: boolean;
  resultRef: Ref<HTMLDivElement>;
}

/** More than fill the window. */
const FIRST_PAINTED = 6;

export function Transfer({ intent, inspection, fromSite, resultRef }: TransferProps): ReactNode {
  const t = useT();
  const { actions, totals, outcome } = inspection.review;
  const several = actions.length > 1;
  const trace = outcome && 'trace' in outcome ? outcome.trace : undefined;
  const coinsSent = intent.messages.reduce((sum, { amount }) => sum + amount, 0n);
  const painted = useDeferredValue(actions.length, FIRST_PAINTED);
  return (
    <>
      <Section
        title={t(text.youSend)}
        action={several && <span className="small">{t(text.messages(actions.length))}</span>}
      >
        <Card flush>
          {totals && <Totals assets={totals} />}
          {inOrder(actions.slice(0, painted), (action, index) => (
            <article className="action">
              {several && <p className="action-number">{t(text.message(index + 1, actions.length))}</p>}
              <ActionView action={action} fromSite={fromSite} />
            </article>
          ))}
        </Card>
      </Section>
      <div ref={resultRef} tabIndex={-1}>
        {outcome && !inspection.failure && (
          <Section title={t(text.expected)}>
            <OutcomeView outcome={outcome} inspection={inspection} coinsSent={coinsSent} />
            <Unchecked inspection={inspection} />
          </Section>
        )}
      </div>
      <Fold title={t(text.details)}>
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
            <Section title={t(text.theMessage)}>
              <MessageDetails action={action} />
            </Section>
          ),
        )}
        {trace && (
          <Section title={t(text.trace)}>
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
    <Fact label={t(text.deadline)}>
      {validUntil === undefined ? (
        t(text.lifetime(minutes))
      ) : (
        <>
          <Time seconds={validUntil} />
          <p className="small muted">{t(text.lifetimeCap(minutes))}</p>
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
      {body && <Raw label={t(text.body)} value={body} />}
      {stateInit && <Raw label={t(text.stateInit)} value={stateInit} />}
      {inOrder(action.nested, (inner) => (
        <Fold title={t(inner.headline)}>
          <MessageDetails action={inner} />
        </Fold>
      ))}
    </>
  );
}
