import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Action, BottomLineView, Entry } from '../../review';
import { Address, Card, Coins, Skeleton } from '../kit';
import { useT } from '../session';
import { ActionView } from './ActionView';
import { AssetLine } from './Asset';
import { EntryName, ESTIMATE_DECIMALS, Worth } from './Entry';
import { Gives } from './Gives';
import { Fact, inOrder } from './Rows';
import { Shortlist } from './Shortlist';

interface BottomLineProps {
  line: BottomLineView;
  /** The request's only action, if that says all that is given. */
  plainAction?: Action;
  fromSite: boolean;
  pending: boolean;
  /** A theft pays out in the preview too, and must not be shown in green. */
  alarming: boolean;
  /** Goes at the foot of the card. */
  children: ReactNode;
}

/** What the user gives, to whom, what they get, and the fee. */
export function BottomLine({ line, plainAction, fromSite, pending, alarming, children }: BottomLineProps): ReactNode {
  const t = useT();
  const [only] = line.gives;
  return (
    <Card flush className="bottom-line">
      <section data-gives className={plainAction ? 'action' : 'side'}>
        <h2 className="section-title">{t(msg('ui.approval.youGive'))}</h2>
        {plainAction && only ? (
          <ActionView action={plainAction} fromSite={fromSite} note={<Worth entry={only} currency={line.currency} />} />
        ) : (
          <Gives line={line} />
        )}
      </section>
      <section data-gets className={line.expected?.length ? 'side' : 'side side-inline'}>
        <h2 className="section-title">{t(msg('ui.approval.youGet'))}</h2>
        <Gets line={line} pending={pending} alarming={alarming} />
      </section>
      <div className="side">
        <Fee line={line} pending={pending} />
        {children}
      </div>
    </Card>
  );
}

function Gets({ line, pending, alarming }: Pick<BottomLineProps, 'line' | 'pending' | 'alarming'>): ReactNode {
  const t = useT();
  const { expected: gets, currency } = line;
  if (!gets)
    return pending ? <Skeleton width={72} height={18} /> : <p className="entry">{t(msg('ui.approval.getsUnknown'))}</p>;
  if (gets.length === 0 && line.later && !alarming) {
    return (
      <div className="later">
        <p className="entry">{t(msg('ui.approval.nothingYet'))}</p>
        <p className="muted">{t(line.later)}</p>
      </div>
    );
  }
  if (gets.length === 0) return <p className="entry">{t(msg('ui.approval.nothingBack'))}</p>;
  return (
    <Shortlist
      rows={gets.map((entry) => () => (
        <>
          <AssetLine asset={entry.asset} size={40}>
            <p className="entry-line">
              <span className={line.guaranteed.length > 0 && !alarming ? 'entry entry-assured' : 'entry'}>
                <EntryName entry={entry} sign="+" />
              </span>
              <Worth entry={entry} currency={currency} />
            </p>
          </AssetLine>
          <Identity entry={entry} />
        </>
      ))}
    />
  );
}

/** An unlisted token's name is only a claim: it is known by its master's address, and a nameless NFT by its own. */
function Identity({ entry: { asset } }: { entry: Entry }): ReactNode {
  const address = asset.kind === 'fungible' ? asset.master : asset.name ? undefined : asset.address;
  return (
    address &&
    asset.provenance !== 'verified' && (
      <p className="asset-identity muted">
        <Address value={address} />
      </p>
    )
  );
}

function Fee({ line, pending }: Pick<BottomLineProps, 'line' | 'pending'>): ReactNode {
  const t = useT();
  const { pays, paysAtMost, change, currency } = line;
  if (!pays && !pending) return null;
  return (
    <dl className="facts" data-pays>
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
      {change > 0n && (
        <Fact label={t(msg('ui.approval.changeBack'))}>
          ≈ <Coins value={change} maxDecimals={ESTIMATE_DECIMALS} />
        </Fact>
      )}
    </dl>
  );
}
