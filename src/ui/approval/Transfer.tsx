import type { ReactNode } from 'react';
import type { Action } from '../../review';
import { MAX_LIFETIME_SECONDS, type TransferIntent } from '../../wallet';
import { Card, Coins, Section } from '../kit';
import { useT } from '../session';
import { ActionView } from './ActionView';
import { Fold } from './Fold';
import { OutcomeView } from './OutcomeView';
import { Raw } from './Quote';
import { AccountFact, Fact, inOrder, RowFacts, Time } from './Rows';
import { Trace } from './Trace';
import { text } from './text';
import type { Inspection } from './use-inspection';

interface TransferProps {
  intent: TransferIntent;
  inspection: Inspection;
  fromSite: boolean;
}

export function Transfer({ intent, inspection, fromSite }: TransferProps): ReactNode {
  const t = useT();
  const { actions, outcome } = inspection.review;
  const several = actions.length > 1;
  const trace = outcome && 'trace' in outcome ? outcome.trace : undefined;
  return (
    <>
      <Section
        title={t(text.youSend)}
        action={several && <span className="small">{t(text.messages(actions.length))}</span>}
      >
        <Card flush>
          {several && (
            <dl className="facts action">
              <Fact label={t(text.carriedInAll)}>
                <Coins value={intent.messages.reduce((sum, { amount }) => sum + amount, 0n)} />
              </Fact>
            </dl>
          )}
          {inOrder(actions, (action, index) => (
            <article className="action stack tight">
              {several && <p className="action-number">{t(text.message(index + 1, actions.length))}</p>}
              <ActionView action={action} fromSite={fromSite} />
            </article>
          ))}
        </Card>
      </Section>
      {outcome && !inspection.failure && (
        <Section title={t(text.expected)}>
          <OutcomeView outcome={outcome} inspection={inspection} />
        </Section>
      )}
      <Card>
        <dl className="facts">
          <Deadline validUntil={intent.validUntil} />
          <AccountFact account={intent.account} />
        </dl>
      </Card>
      <Fold title={t(text.details)}>
        {inOrder(actions, (action, index) =>
          several ? (
            <Fold title={`${index + 1}. ${t(action.headline)}`}>
              <MessageDetails action={action} />
            </Fold>
          ) : (
            <MessageDetails action={action} />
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
