import { type ReactNode, useState } from 'react';
import { MIN_PASSWORD_LENGTH, writeBackup } from '../../backup';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { FormDialog, saveFile } from '../forms';
import { PasswordField, useLeaveSignal, useT } from '../kit';

export function SaveDialog(props: { onSaved: (fileName: string) => void; onClose: () => void }): ReactNode {
  const t = useT();
  const left = useLeaveSignal();
  const [password, setPassword] = useState('');
  const [repeated, setRepeated] = useState('');
  const [tried, setTried] = useState(false);
  const least = MIN_PASSWORD_LENGTH;
  const tooShort = [...password].length < least;
  const differs = repeated !== password;

  async function save(): Promise<void> {
    setTried(true);
    if (tooShort || differs) return;
    const text = await writeBackup((await wallet.backupContents()).contents, password);
    if (left.aborted) return;
    const fileName = `loupe-backup-${new Date().toISOString().slice(0, 10)}.txt`;
    saveFile(fileName, text, 'text/plain');
    props.onSaved(fileName);
  }

  return (
    <FormDialog title={msg('ui.backup.save')} submit={msg('ui.forms.save')} onSubmit={save} onClose={props.onClose}>
      <p className="muted">{t(msg('ui.backup.saveLead'))}</p>
      <PasswordField
        label={t(msg('ui.backup.password'))}
        hint={t(msg('ui.onboarding.passwordHint', { least }))}
        autoComplete="new-password"
        value={password}
        onChange={setPassword}
        error={tried && tooShort ? msg('ui.onboarding.tooShort', { least }) : undefined}
      />
      <PasswordField
        label={t(msg('ui.settings.repeatPassword'))}
        autoComplete="new-password"
        value={repeated}
        onChange={setRepeated}
        error={tried && !tooShort && differs ? msg('ui.settings.mismatch') : undefined}
      />
    </FormDialog>
  );
}
