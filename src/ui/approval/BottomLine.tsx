import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Action, BottomLineView } from '../../review';
import { Card, Coins, Skeleton } from '../kit';
import { useT } from '../session';
import { ActionView } from './ActionView';
import { EntryName, ESTIMATE_DECIMALS, Worth } from './Entry';
import { Gets } from './Gets';
import { Gives } from './Gives';
import { Fact, inOrder } from './Rows';

/** An NFT and its gas. */
const SHORT_GIVES = 2;

interface BottomLineProps {
  line: BottomLineView;
  /** The request's only action, if that says all that is given. */
  plainAction?: Action;
  fromSite: boolean;
  pending: boolean;
  /** Goes at the foot of the card. */
  children: ReactNode;
}

/** What the user gives, to whom, what they get, and the fee. */
export function BottomLine({ line, plainAction, fromSite, pending, children }: BottomLineProps): ReactNode {
  const t = useT();
  const [only] = line.gives;
  const gets = <Gets line={line} pending={pending} />;
  // What listings will pay is one sentence, and a list of their NFTs would push it out of view.
  const getsFirst = line.later && !line.expected?.length && line.gives.length > SHORT_GIVES;
  return (
    <Card flush className="bottom-line">
      {getsFirst && gets}
      <section data-gives className={plainAction ? 'action' : 'side'}>
        <h2 className="section-title">{t(msg('ui.approval.youGive'))}</h2>
        {plainAction && only ? (
          <ActionView
            action={plainAction}
            fromSite={fromSite}
            given
            note={
              <>
                <Worth entry={only} currency={line.currency} />
                {only.note && <p className="small">{t(only.note)}</p>}
              </>
            }
          />
        ) : (
          <Gives line={line} />
        )}
      </section>
      {!getsFirst && gets}
      <div className="side">
        <Fee line={line} pending={pending} />
        {children}
      </div>
    </Card>
  );
}

function Fee({ line, pending }: Pick<BottomLineProps, 'line' | 'pending'>): ReactNode {
  const t = useT();
  const { pays, paysAtMost, change, currency } = line;
  if (!pays && !pending) return null;
  const isAmongGives = pays?.length === 0;
  return (
    <dl className="facts" data-pays>
      {!isAmongGives && (
        <Fact label={t(pays && paysAtMost ? msg('ui.approval.feeAtMost') : msg('ui.approval.fees'))}>
          {pays ? (
            inOrder(pays, (entry) => (
              <p>
                <EntryName entry={entry} /> <Worth entry={entry} currency={currency} />
              </p>
            ))
          ) : (
            <Skeleton width={96} height={16} />
          )}
        </Fact>
      )}
      {change > 0n && (
        <Fact label={t(msg('ui.approval.changeBack'))}>
          ≈ <Coins value={change} maxDecimals={ESTIMATE_DECIMALS} />
        </Fact>
      )}
    </dl>
  );
}
