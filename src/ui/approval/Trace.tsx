import { type ReactNode, useMemo, useState } from 'react';
import { msg } from '../../i18n';
import type { Hop } from '../../review';
import { Badge, Button, Coins, classes } from '../kit';
import { useT } from '../session';
import { inOrder, PartyView } from './Rows';

const PAGE = 100;
/** Deeper hops stay at this indent, and are told apart by their step number. */
const MAX_INDENT = 5;
const INDENT_PIXELS = 14;

interface Step {
  hop: Hop;
  depth: number;
}

/** Depth first, without recursion or nested elements: a trace can be over a thousand hops deep. */
function stepsOf(root: Hop): Step[] {
  const steps: Step[] = [];
  const ahead: Step[] = [{ hop: root, depth: 0 }];
  for (let step = ahead.pop(); step; step = ahead.pop()) {
    steps.push(step);
    for (const hop of step.hop.children.toReversed()) ahead.push({ hop, depth: step.depth + 1 });
  }
  return steps;
}

export function Trace({ root }: { root: Hop }): ReactNode {
  const t = useT();
  const steps = useMemo(() => stepsOf(root), [root]);
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <ol className="trace">
        {inOrder(steps.slice(0, shown), (step) => (
          <HopView {...step} />
        ))}
      </ol>
      {steps.length > shown && (
        <Button small onClick={() => setShown(shown * 2)}>
          {t(msg('ui.approval.showMore', { left: steps.length - shown }))}
        </Button>
      )}
    </>
  );
}

function HopView({ hop, depth }: Step): ReactNode {
  const t = useT();
  return (
    <li
      className={classes('hop small', hop.ok ? 'tone-success' : 'tone-danger')}
      style={{ marginLeft: Math.min(depth, MAX_INDENT) * INDENT_PIXELS }}
    >
      <p className="cluster">
        <strong className="grow">{t(hop.operation)}</strong>
        <span className={depth < MAX_INDENT ? 'visually-hidden' : 'muted'}>
          {t(msg('ui.approval.depth', { depth: depth + 1 }))}
        </span>
      </p>
      <PartyView party={hop.account} />
      <p className="muted">
        {depth > 0 && (
          <>
            <Coins value={hop.value} /> ·{' '}
          </>
        )}
        {t(msg('ui.approval.hopFee'))} <Coins value={hop.fee} />
      </p>
      <p className="hop-marks">
        <span className="hop-result">{t(hop.result)}</span>
        {hop.marks.map((mark) => (
          <Badge key={mark}>{t(msg(`ui.approval.mark.${mark}`))}</Badge>
        ))}
      </p>
    </li>
  );
}
