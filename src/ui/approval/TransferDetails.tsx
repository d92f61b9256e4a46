import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Action, Review } from '../../review';
import { MAX_LIFETIME_SECONDS, type TransferIntent } from '../../wallet';
import { Section } from '../kit';
import { useT } from '../session';
import { Fold } from './Fold';
import { Raw } from './Quote';
import { AccountFact, Fact, inOrder, RowFacts, Time } from './Rows';
import { Trace } from './Trace';

/** Each message's fields and bytes, and the preview's trace. */
export function TransferDetails({ intent, review }: { intent: TransferIntent; review: Review }): ReactNode {
  const t = useT();
  const { actions, outcome } = review;
  const several = actions.length > 1;
  const trace = outcome && 'trace' in outcome ? outcome.trace : undefined;
  return (
    <>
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
