import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { parseName } from '../../settings';
import type { Account } from '../../wallet';
import { editingText, FormDialog, useCheckedField } from '../forms';
import { TextField, useT } from '../kit';
import { refresh } from '../session';
import { text } from './text';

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
    <FormDialog title={text.rename} submit={editingText.save} onSubmit={rename} onClose={onClose}>
      <TextField label={t(editingText.name)} onFocus={(event) => event.target.select()} {...field.input} />
    </FormDialog>
  );
}
