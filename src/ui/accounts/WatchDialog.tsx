import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { parseName } from '../../settings';
import type { Network } from '../../ton';
import { FormDialog, NetworkSelect, readAddress, useCheckedField } from '../forms';
import { TextField, useT } from '../kit';
import { navigate, refresh } from '../session';
import { accountPath } from './account-path';

export function WatchDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useT();
  const [network, setNetwork] = useState<Network>('mainnet');
  const addressField = useCheckedField('', (typed) => readAddress(typed, network));
  const nameField = useCheckedField('', parseName);

  async function watch(): Promise<void> {
    const [address, name] = await Promise.all([addressField.read(), nameField.read()]);
    if (!address || !name) return;
    const account = await wallet.addWatched(address, network, name);
    await refresh('state');
    navigate(accountPath(account));
  }

  return (
    <FormDialog
      title={msg('ui.accounts.watch')}
      submit={msg('ui.accounts.startWatching')}
      onSubmit={watch}
      onClose={onClose}
    >
      <p className="muted">{t(msg('ui.accounts.watchLead'))}</p>
      <TextField label={t(msg('ui.forms.address'))} hint={t(msg('ui.forms.addressHint'))} {...addressField.input} />
      <TextField label={t(msg('ui.forms.name'))} {...nameField.input} />
      <NetworkSelect value={network} onChange={setNetwork} />
    </FormDialog>
  );
}
