import { lazy, type ReactNode, Suspense } from 'react';
import { msg } from '../../i18n';
import type { TransferIntent } from '../../wallet';
import { useT } from '../session';
import { BottomLine } from './BottomLine';
import './bottom-line.css';
import { Unchecked } from './Findings';
import { Fold } from './Fold';
import { Messages } from './Messages';
import { OutcomeView } from './OutcomeView';
import type { Inspection } from './use-inspection';

const TransferDetails = lazy(async () => ({ default: (await import('./TransferDetails')).TransferDetails }));

interface TransferProps {
  intent: TransferIntent;
  inspection: Inspection;
  fromSite: boolean;
}

export function Transfer({ intent, inspection, fromSite }: TransferProps): ReactNode {
  const t = useT();
  const { actions, bottomLine, groups, outcome, complete, provisional } = inspection.review;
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
        <Suspense>
          <TransferDetails intent={intent} review={inspection.review} />
        </Suspense>
      </Fold>
    </>
  );
}
