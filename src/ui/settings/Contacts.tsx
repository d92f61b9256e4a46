import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { LoupeError, msg } from '../../i18n';
import { type Contact, checkNamesFree, contactName, parseMemo, parseName } from '../../settings';
import { friendlyAddress, type RawAddress } from '../../ton';
import { CopyableAddress } from '../chain-data';
import { depositIn, FormDialog, Loaded, NetworkBadge, NetworkSelect, readAddress, useCheckedField } from '../forms';
import { Address, Banner, Button, EmptyState, IconButton, Screen, TextField, useLocale, useT } from '../kit';
import { navigate, refresh, useActiveAccount, useTopic, useWalletState } from '../session';

const shownAddress = ({ address, network }: Contact): string => friendlyAddress(address, network);

export function Contacts(): ReactNode {
  const t = useT();
  const contacts = useTopic('contacts', wallet.contacts);
  const [adding, setAdding] = useState(false);
  const add = (
    <Button variant="primary" icon="plus" onClick={() => setAdding(true)}>
      {t(msg('ui.contacts.add'))}
    </Button>
  );
  return (
    <Screen title={t(msg('ui.settings.addressBook'))} onBack={() => navigate('/settings')} footer={add}>
      <Loaded query={contacts}>{(all) => <ContactList contacts={all} />}</Loaded>
      {adding && <ContactDialog onClose={() => setAdding(false)} />}
    </Screen>
  );
}

function ContactList({ contacts }: { contacts: Contact[] }): ReactNode {
  const t = useT();
  const { compare } = new Intl.Collator(useLocale(), { numeric: true });
  const { developerMode } = useWalletState().settings;
  const shown = contacts.filter(({ network }) => developerMode || network === 'mainnet');
  // An older release let two have one name.
  const shared = new Set(
    shown
      .map(contactName)
      .sort()
      .filter((name, at, names) => name === names[at + 1]),
  );
  if (shown.length === 0) {
    return (
      <EmptyState icon="book" title={t(msg('ui.contacts.none'))}>
        {t(msg('ui.contacts.noneHint'))}
      </EmptyState>
    );
  }
  return (
    <ul className="stack">
      {shown
        .toSorted((a, b) => compare(a.name, b.name))
        .map((contact) => (
          <ContactCard key={shownAddress(contact)} contact={contact} sharesName={shared.has(contactName(contact))} />
        ))}
    </ul>
  );
}

function ContactCard({ contact, sharesName }: { contact: Contact; sharesName: boolean }): ReactNode {
  const t = useT();
  const [dialog, setDialog] = useState<'edit' | 'remove'>();
  const close = (): void => setDialog(undefined);

  async function remove(): Promise<void> {
    await wallet.removeContact(contact.address, contact.network);
    await refresh('contacts');
  }

  return (
    <li className="card saved-entry">
      <div className="cluster saved-entry-heading">
        <h2 className="grow">
          <bdi>{contact.name}</bdi>
        </h2>
        <NetworkBadge network={contact.network} />
        <IconButton
          icon="edit"
          label={t(msg('ui.contacts.editNamed', { name: contact.name }))}
          onClick={() => setDialog('edit')}
        />
        <IconButton
          icon="trash"
          label={t(msg('ui.settings.removeNamed', { name: contact.name }))}
          onClick={() => setDialog('remove')}
        />
      </div>
      <CopyableAddress value={shownAddress(contact)} />
      {contact.memo && <p className="small">{t(msg('ui.contacts.withMemo', { memo: contact.memo }))}</p>}
      {sharesName && <Banner tone="warning">{t(msg('ui.contacts.sharedName'))}</Banner>}
      {dialog === 'edit' && <ContactDialog edited={contact} onClose={close} />}
      {dialog === 'remove' && (
        <FormDialog
          title={msg('ui.settings.confirmRemoval', { name: contact.name })}
          submit={msg('ui.forms.remove')}
          danger
          onSubmit={remove}
          onClose={close}
        >
          <Address value={shownAddress(contact)} />
        </FormDialog>
      )}
    </li>
  );
}

function ContactDialog({ edited, onClose }: { edited?: Contact; onClose: () => void }): ReactNode {
  const t = useT();
  const active = useActiveAccount();
  const [network, setNetwork] = useState(edited?.network ?? active?.network ?? 'mainnet');
  const isEdited = (address: RawAddress): boolean => edited?.address === address && edited.network === network;
  const nameField = useCheckedField(edited?.name ?? '', async (typed) => {
    const name = parseName(typed);
    const others = (await wallet.contacts()).filter(
      (other) => other.address !== edited?.address || other.network !== edited.network,
    );
    checkNamesFree([{ name, network }], others);
    return name;
  });
  const memoField = useCheckedField(edited?.memo ?? '', (typed) => ({ memo: parseMemo(typed) }));
  const addressField = useCheckedField(edited ? shownAddress(edited) : '', async (typed) => {
    const address = await readAddress(typed, network);
    const saved = (await wallet.contacts()).find((other) => other.address === address && other.network === network);
    if (saved && !isEdited(address))
      throw new LoupeError('contact-exists', msg('ui.contacts.alreadySaved', { name: saved.name }));
    return address;
  });

  /** A deposit page's text brings its memo, and a memo leaves with the address that it was for. */
  function changeAddress(typed: string): void {
    // Only from a paste: a memo that is being typed has no end yet.
    const deposit = Math.abs(typed.length - addressField.input.value.length) > 1 ? depositIn(typed) : undefined;
    addressField.input.onChange(deposit?.address ?? typed);
    if (deposit) memoField.input.onChange(deposit.memo);
    const isElsewhere =
      edited?.memo !== undefined && !deposit && memoField.input.value === edited.memo && typed !== shownAddress(edited);
    if (isElsewhere) memoField.input.onChange('');
  }

  async function save(): Promise<void> {
    const [name, address, memo] = await Promise.all([nameField.read(), addressField.read(), memoField.read()]);
    if (!name || !address || !memo) return;
    await wallet.saveContact({ name, address, network, ...memo }, edited);
    await refresh('contacts');
    onClose();
  }

  return (
    <FormDialog
      title={edited ? msg('ui.contacts.edit') : msg('ui.contacts.add')}
      submit={msg('ui.forms.save')}
      onSubmit={save}
      onClose={onClose}
    >
      <TextField label={t(msg('ui.forms.name'))} {...nameField.input} />
      <TextField
        label={t(msg('ui.forms.address'))}
        hint={t(msg(addressField.input.value ? 'ui.contacts.nameResolvedOnce' : 'ui.forms.addressHint'))}
        {...addressField.input}
        onChange={changeAddress}
      />
      <TextField label={t(msg('ui.contacts.memo'))} hint={t(msg('ui.contacts.memoHint'))} {...memoField.input} />
      <NetworkSelect value={network} onChange={setNetwork} />
    </FormDialog>
  );
}
