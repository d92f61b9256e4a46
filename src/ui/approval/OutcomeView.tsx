import { type ReactNode, use } from 'react';
import { msg, type Text } from '../../i18n';
import type { Outcome } from '../../review';
import { Icon, type IconName, type Tone } from '../kit';
import { useT } from '../session';
import { RetryButton } from './Findings';
import { inOrder } from './Rows';
import { MayReassure } from './reassurance';
import type { Inspection } from './use-inspection';

const LOOKS: Record<Outcome['state'], { tone: Tone; icon: IconName }> = {
  running: { tone: 'neutral', icon: 'clock' },
  unavailable: { tone: 'warning', icon: 'warning' },
  succeeds: { tone: 'success', icon: 'success' },
  fails: { tone: 'danger', icon: 'danger' },
};

interface OutcomeProps {
  outcome: Outcome;
  inspection: Inspection;
}

/** Beside a finding or a forecast, “confirmed” would read as “safe”. */
function plainSource(source: Text): Text {
  return source.id === 'review.confirmedByBoth' ? msg('ui.approval.previewedByBoth') : source;
}

/** Whether the transfer goes through, and which previews say so. */
export function OutcomeView({ outcome, inspection }: OutcomeProps): ReactNode {
  const t = useT();
  const calm = use(MayReassure);
  const ran = 'source' in outcome ? outcome : undefined;
  const isDoubtful = ran?.state === 'succeeds' && (!calm || !ran.dependable);
  const { tone, icon } = isDoubtful ? ({ tone: 'neutral', icon: 'info' } as const) : LOOKS[outcome.state];
  const title = isDoubtful ? 'inPreview' : ran?.partly ? 'partlyFails' : outcome.state;
  return (
    <div className="stack tight" data-outcome={outcome.state}>
      <div className={`statement tone-${tone}`} role="status">
        <Icon name={icon} size={18} />
        <div className="grow">
          <p className="outcome-title">{t(msg(`ui.approval.outcome.${title}`))}</p>
          {ran?.reason && <p>{t(ran.reason)}</p>}
          {outcome.state === 'unavailable' && <p className="small muted">{t(outcome.reason)}</p>}
          {ran &&
            inOrder([calm && !isDoubtful ? ran.source : plainSource(ran.source), ...ran.notes], (note) => (
              <p className="small muted">{t(note)}</p>
            ))}
        </div>
      </div>
      {outcome.state === 'unavailable' && <RetryButton inspection={inspection} />}
    </div>
  );
}
