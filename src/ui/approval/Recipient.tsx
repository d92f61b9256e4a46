import type { ReactNode } from 'react';
import { msg, type Text } from '../../i18n';
import type { Party, Recipients } from '../../review';
import { Address } from '../kit';
import { useT } from '../session';
import { mustSee } from './must-see';
import { Fact, PartyView } from './Rows';

function NeverPaid(): ReactNode {
  return <span className="whom-note small muted">{useT()(msg('action.neverSent'))}</span>;
}

function Others({ count }: { count: number }): ReactNode {
  const t = useT();
  return count > 0 && <strong className="whom-note small">{t(msg('ui.approval.moreRecipients', { count }))}</strong>;
}

/** Where everything goes: whoever gets the most, and how many others there are. */
export function CommonRecipient({ to }: { to: Recipients }): ReactNode {
  const t = useT();
  return (
    <dl className="facts" {...mustSee('recipient', [to.first.address, to.count])}>
      <Fact label={t(msg('ui.approval.to'))}>
        {to.isNew && <NeverPaid />}
        <PartyView party={to.first} />
        <Others count={to.count - 1} />
      </Fact>
    </dl>
  );
}

/** Where one entry goes. `previous` is where the entry above it goes. */
export function Destination({ to, previous }: { to: Recipients; previous?: Recipients }): ReactNode {
  const t = useT();
  if (to.count === 1 && previous?.count === 1 && previous.first.address === to.first.address) {
    return <p className="small muted">{t(msg('ui.approval.toSameAddress'))}</p>;
  }
  return <Whom label={msg('ui.approval.to')} party={to.first} isNew={to.isNew} others={to.count - 1} />;
}

interface WhomProps {
  label?: Text;
  party: Party;
  isNew?: boolean;
  others?: number;
}

/** A party in small type, under an entry. */
export function Whom({ label, party, isNew, others = 0 }: WhomProps): ReactNode {
  const t = useT();
  return (
    <p className="whom small muted">
      {label && <span>{t(label)}</span>}
      <span>
        {isNew && <NeverPaid />}
        {party.label && <bdi className="party-label">{t(party.label)}</bdi>}
        <Address value={party.address} />
        <Others count={others} />
      </span>
    </p>
  );
}
