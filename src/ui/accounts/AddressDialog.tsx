import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { parseName } from '../../settings';
import type { Network } from '../../ton';
import { FormDialog, NetworkSelect, readAddress, useCheckedField } from '../forms';
import { TextField, useT } from '../kit';
import { navigate, refresh } from '../session';
import { accountPath } from './account-path';

const KINDS = {
  watched: {
    title: msg('ui.accounts.watch'),
    submit: msg('ui.accounts.startWatching'),
    lead: msg('ui.accounts.watchLead'),
    method: 'addWatched',
  },
  multisig: {
    title: msg('ui.multisig.add'),
    submit: msg('ui.accounts.addIt'),
    lead: msg('ui.multisig.addLead'),
    method: 'addMultisig',
  },
} as const;

/** Adds an account that is only an address. */
export function AddressDialog({ kind, onClose }: { kind: keyof typeof KINDS; onClose: () => void }): ReactNode {
  const t = useT();
  const { title, submit, lead, method } = KINDS[kind];
  const [network, setNetwork] = useState<Network>('mainnet');
  const addressField = useCheckedField('', (typed) => readAddress(typed, network));
  const nameField = useCheckedField('', parseName);

  async function add(): Promise<void> {
    const [address, name] = await Promise.all([addressField.read(), nameField.read()]);
    if (!address || !name) return;
    const account = await wallet[method](address, network, name);
    await refresh('state');
    navigate(accountPath(account));
  }

  return (
    <FormDialog title={title} submit={submit} onSubmit={add} onClose={onClose}>
      <p className="muted">{t(lead)}</p>
      <TextField label={t(msg('ui.forms.address'))} hint={t(msg('ui.forms.addressHint'))} {...addressField.input} />
      <TextField label={t(msg('ui.forms.name'))} {...nameField.input} />
      <NetworkSelect value={network} onChange={setNetwork} />
    </FormDialog>
  );
}
