import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { hasCode, msg, type Text } from '../../i18n';
import { FormDialog } from '../forms';
import { PasswordField, useLeaveSignal, useT } from '../kit';
import { createPasskey, refresh } from '../session';

interface ConfirmProps {
  title: Text;
  submit: Text;
  notes: Text[];
  change: (password: string) => Promise<void>;
  onClose: () => void;
}

function ConfirmDialog({ title, submit, notes, change, onClose }: ConfirmProps): ReactNode {
  const t = useT();
  const left = useLeaveSignal();
  const [password, setPassword] = useState('');
  const [error, setError] = useState<Text>();

  async function confirm(): Promise<void> {
    setError(undefined);
    try {
      await change(password);
    } catch (cause) {
      if (!hasCode(cause, 'wrong-password')) throw cause;
      return setError(cause.text);
    }
    await refresh('state');
    // Closing navigates, and the user may be on another screen by now.
    if (!left.aborted) onClose();
  }

  return (
    <FormDialog title={title} submit={submit} disabled={password === ''} onSubmit={confirm} onClose={onClose}>
      {notes.map((note) => (
        <p key={note.id} className="muted">
          {t(note)}
        </p>
      ))}
      <PasswordField
        label={t(msg('ui.session.password'))}
        autoComplete="current-password"
        value={password}
        onChange={setPassword}
        error={error}
      />
    </FormDialog>
  );
}

export function AddPasskeyDialog({ replaces, onClose }: { replaces: boolean; onClose: () => void }): ReactNode {
  const signal = useLeaveSignal();
  // As it was on opening: success changes it while the dialog is still shown.
  const [replacing] = useState(replaces);

  async function add(password: string): Promise<void> {
    // Tries the password first, so that a mistyped one leaves no useless passkey on the device.
    await wallet.unlock(password);
    await wallet.setPasskey(password, await createPasskey(signal));
  }

  return (
    <ConfirmDialog
      title={replacing ? msg('ui.passkey.replace') : msg('ui.passkey.add')}
      submit={msg('ui.passkey.continue')}
      notes={[msg('ui.passkey.asksTwice'), ...(replacing ? [msg('ui.passkey.oldOne')] : [])]}
      change={add}
      onClose={onClose}
    />
  );
}

export function RemovePasskeyDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <ConfirmDialog
      title={msg('ui.passkey.remove')}
      submit={msg('ui.forms.remove')}
      notes={[msg('ui.passkey.oldOne')]}
      change={wallet.removePasskey}
      onClose={onClose}
    />
  );
}
