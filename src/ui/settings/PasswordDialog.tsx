import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { hasCode, LoupeError, msg, type Text } from '../../i18n';
import { FormDialog } from '../forms';
import { Banner, Button, Dialog, PasswordField, useT } from '../kit';
import { refresh, usePasskey } from '../session';

export function PasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useT();
  const [current, setCurrent] = useState('');
  const [next, setNext] = useState('');
  const [repeated, setRepeated] = useState('');
  const [problem, setProblem] = useState<LoupeError>();
  const [changed, setChanged] = useState(false);
  const { data: passkey } = usePasskey();
  const errorFor = (code: string): Text | undefined => (problem?.code === code ? problem.text : undefined);

  async function change(): Promise<void> {
    setProblem(undefined);
    if (repeated !== next) return setProblem(new LoupeError('password-mismatch', msg('ui.settings.mismatch')));
    try {
      await wallet.changePassword(current, next);
      await refresh('state');
      setChanged(true);
    } catch (cause) {
      if (!hasCode(cause, 'wrong-password', 'password-short')) throw cause;
      setProblem(cause);
    }
  }

  if (changed) {
    return (
      <Dialog title={t(msg('ui.settings.passwordChanged'))} onClose={onClose}>
        <Banner tone="success">{t(msg('ui.settings.phrasesUnchanged'))}</Banner>
        {passkey && <Banner>{t(msg('ui.passkey.stillWorks'))}</Banner>}
        <Button variant="primary" onClick={onClose}>
          {t(msg('ui.settings.done'))}
        </Button>
      </Dialog>
    );
  }
  return (
    <FormDialog
      title={msg('ui.settings.changePassword')}
      submit={msg('ui.settings.change')}
      disabled={current === '' || next === ''}
      onSubmit={change}
      onClose={onClose}
    >
      <PasswordField
        label={t(msg('ui.settings.currentPassword'))}
        autoComplete="current-password"
        value={current}
        onChange={setCurrent}
        error={errorFor('wrong-password')}
      />
      <PasswordField
        label={t(msg('ui.settings.newPassword'))}
        hint={t(msg('ui.settings.newPasswordHint'))}
        autoComplete="new-password"
        value={next}
        onChange={setNext}
        error={errorFor('password-short')}
      />
      <PasswordField
        label={t(msg('ui.settings.repeatPassword'))}
        autoComplete="new-password"
        value={repeated}
        onChange={setRepeated}
        error={errorFor('password-mismatch')}
      />
    </FormDialog>
  );
}
