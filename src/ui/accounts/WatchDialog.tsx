import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { parseName } from '../../settings';
import type { Network } from '../../ton';
import { editingText, FormDialog, NetworkSelect, readAddress, useCheckedField } from '../forms';
import { TextField, useT } from '../kit';
import { navigate, refresh } from '../session';
import { accountPath } from './account-path';
import { text } from './text';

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
    <FormDialog title={text.watch} submit={text.startWatching} onSubmit={watch} onClose={onClose}>
      <p className="muted">{t(text.watchLead)}</p>
      <TextField label={t(editingText.address)} placeholder={t(editingText.addressHint)} {...addressField.input} />
      <TextField label={t(editingText.name)} {...nameField.input} />
      <NetworkSelect value={network} onChange={setNetwork} />
    </FormDialog>
  );
}
