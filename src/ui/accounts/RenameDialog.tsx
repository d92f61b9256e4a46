import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { parseName } from '../../settings';
import type { Account } from '../../wallet';
import { FormDialog, useCheckedField } from '../forms';
import { TextField, useT } from '../kit';
import { refresh } from '../session';

export function RenameDialog({ account, onClose }: { account: Account; onClose: () => void }): ReactNode {
  const t = useT();
  const field = useCheckedField(account.name, parseName);

  async function rename(): Promise<void> {
    const name = await field.read();
    if (!name) return;
    await wallet.renameAccount(account.id, name);
    await refresh('state');
    onClose();
  }

  return (
    <FormDialog title={msg('ui.accounts.rename')} submit={msg('ui.forms.save')} onSubmit={rename} onClose={onClose}>
      <TextField label={t(msg('ui.forms.name'))} onFocus={(event) => event.target.select()} {...field.input} />
    </FormDialog>
  );
}
