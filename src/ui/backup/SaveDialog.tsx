import type { ReactNode } from 'react';
import { writeBackup } from '../../backup';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { FormDialog, saveFile, useNewPassword } from '../forms';
import { PasswordField, useLeaveSignal, useT } from '../kit';

export function SaveDialog(props: { onSaved: (fileName: string) => void; onClose: () => void }): ReactNode {
  const t = useT();
  const left = useLeaveSignal();
  const chosen = useNewPassword(msg('ui.settings.mismatch'));

  async function save(): Promise<void> {
    const password = chosen.check();
    if (password === undefined) return;
    const text = await writeBackup((await wallet.backupContents()).contents, password);
    if (left.aborted) return;
    const fileName = `loupe-backup-${new Date().toISOString().slice(0, 10)}.txt`;
    saveFile(fileName, text, 'text/plain');
    props.onSaved(fileName);
  }

  return (
    <FormDialog title={msg('ui.backup.save')} submit={msg('ui.forms.save')} onSubmit={save} onClose={props.onClose}>
      <p className="muted">{t(msg('ui.backup.saveLead'))}</p>
      <PasswordField label={t(msg('ui.backup.password'))} {...chosen.field} />
      <PasswordField label={t(msg('ui.settings.repeatPassword'))} {...chosen.repeatField} />
    </FormDialog>
  );
}
