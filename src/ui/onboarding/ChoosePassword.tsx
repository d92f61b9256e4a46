import { type ReactNode, useState } from 'react';
import { msg } from '../../i18n';
import { Button, ErrorBanner, Form, PasswordField, useAction } from '../kit';
import { useT } from '../session';
import { Step } from './Step';

const MIN_LENGTH = 8;

export function ChoosePassword(props: {
  keyless?: boolean;
  onBack: () => void;
  onDone: (password: string) => Promise<void>;
}): ReactNode {
  const t = useT();
  const [password, setPassword] = useState('');
  const [repeated, setRepeated] = useState('');
  const [tried, setTried] = useState(false);
  const tooShort = [...password].length < MIN_LENGTH;
  const differs = repeated !== password;
  const save = useAction(async () => {
    setTried(true);
    if (!tooShort && !differs) await props.onDone(password);
  });
  return (
    <Step
      title={msg('ui.onboarding.passwordTitle')}
      lead={msg(props.keyless ? 'ui.onboarding.passwordLeadKeyless' : 'ui.onboarding.passwordLead')}
      onBack={props.onBack}
    >
      <Form onSubmit={save.run}>
        <PasswordField
          label={t(msg('ui.onboarding.password'))}
          hint={t(msg('ui.onboarding.passwordHint', { least: MIN_LENGTH }))}
          autoComplete="new-password"
          value={password}
          error={tried && tooShort ? msg('ui.onboarding.tooShort', { least: MIN_LENGTH }) : undefined}
          onChange={setPassword}
        />
        <PasswordField
          label={t(msg('ui.onboarding.repeat'))}
          autoComplete="new-password"
          value={repeated}
          error={tried && !tooShort && differs ? msg('ui.onboarding.mismatch') : undefined}
          onChange={setRepeated}
        />
        <ErrorBanner error={save.error} />
        <Button type="submit" variant="primary" busy={save.busy}>
          {t(msg('ui.onboarding.next'))}
        </Button>
      </Form>
    </Step>
  );
}
