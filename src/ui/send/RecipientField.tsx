import { type ReactNode, useState } from 'react';
import { msg, type Text } from '../../i18n';
import type { Destination, Draft, DraftEdit } from '../../send';
import { friendlyAddress } from '../../ton';
import type { Account } from '../../wallet';
import { type KnownAddress, useKnownAddresses } from '../chain-data';
import { Address, Card, Dialog, Icon, IconButton, ListRow, Section, shortAddress, TextField, useT } from '../kit';
import { useDestination } from './use-destination';

interface RecipientFieldProps {
  account: Account;
  draft: Draft;
  onEdit: (edit: DraftEdit) => void;
  error?: Text;
}

export function RecipientField({ account, draft, onEdit, error }: RecipientFieldProps): ReactNode {
  const { recipient: value, typing } = draft;
  const t = useT();
  const [choosing, setChoosing] = useState(false);
  const known = useKnownAddresses(account.network);
  const lookup = useDestination(value, account.network);
  // Half an address is no mistake while the user is still at it.
  const finished = lookup.state === 'unresolved' || (!typing && value.trim() !== '');

  function choose({ address, memo }: KnownAddress): void {
    const shown = friendlyAddress(address, account.network);
    onEdit(memo ? { type: 'contact', address: shown, memo } : { type: 'recipient', text: shown });
    setChoosing(false);
  }

  return (
    <>
      <TextField
        label={t(msg('ui.send.recipient'))}
        value={value}
        onChange={(text) => onEdit({ type: 'recipient', text })}
        onBlur={() => onEdit({ type: 'leave-recipient' })}
        error={error ?? (finished && 'problem' in lookup ? lookup.problem : undefined)}
        hint={
          lookup.state === 'found' ? (
            <Found destination={lookup.destination} known={known} sender={account} />
          ) : value === '' ? (
            t(msg('ui.send.recipientHint'))
          ) : (
            lookup.state === 'resolving' && t(msg('ui.send.resolving'))
          )
        }
        trailing={<IconButton icon="book" label={t(msg('ui.send.choose'))} onClick={() => setChoosing(true)} />}
        autoFocus
      />
      {choosing && (
        <Chooser
          known={known.filter(({ address }) => address !== account.address)}
          onChoose={choose}
          onClose={() => setChoosing(false)}
          sender={account}
        />
      )}
    </>
  );
}

function Found({
  destination,
  known,
  sender,
}: {
  destination: Destination;
  known: KnownAddress[];
  sender: Account;
}): ReactNode {
  const t = useT();
  const match = known.find(({ address }) => address === destination.address);
  const whose =
    destination.address === sender.address
      ? msg('ui.send.sameAccount')
      : match && msg(match.kind === 'contact' ? 'ui.send.contactNamed' : 'ui.send.accountNamed', { name: match.name });
  return (
    <div className="recipient-found" data-testid="destination">
      {whose && <p className="recipient-known">{t(whose)}</p>}
      {match?.memo && <p>{t(msg('ui.contacts.withMemo', { memo: match.memo }))}</p>}
      {destination.name && <p>{t(msg('ui.send.pointsTo', { name: destination.name }))}</p>}
      <Address value={destination.given} />
    </div>
  );
}

interface ChooserProps {
  known: KnownAddress[];
  sender: Account;
  onChoose: (chosen: KnownAddress) => void;
  onClose: () => void;
}

function Chooser({ known, sender, onChoose, onClose }: ChooserProps): ReactNode {
  const t = useT();
  function group(kind: KnownAddress['kind'], title: Text): ReactNode {
    const entries = known.filter((entry) => entry.kind === kind);
    if (entries.length === 0) return null;
    return (
      <Section title={t(title)}>
        <Card flush>
          {entries.map((entry) => (
            <ListRow
              key={entry.address}
              leading={<Icon name={kind === 'contact' ? 'user' : 'wallet'} />}
              title={<bdi>{entry.name}</bdi>}
              subtitle={shortAddress(friendlyAddress(entry.address, sender.network))}
              onClick={() => onChoose(entry)}
            />
          ))}
        </Card>
      </Section>
    );
  }
  return (
    <Dialog title={t(msg('ui.send.chooseTitle'))} onClose={onClose}>
      {group('contact', msg('ui.send.contacts'))}
      {group('account', msg('ui.send.ownAccounts'))}
      {known.length === 0 && <p className="muted">{t(msg('ui.send.nobody'))}</p>}
    </Dialog>
  );
}
