import { type ReactNode, useState } from 'react';
import { Button, ErrorBanner, Form, PasswordField, useAction } from '../kit';
import { useT } from '../session';
import { Step } from './Step';
import { text } from './text';

const MIN_LENGTH = 8;

export function ChoosePassword(props: { onBack: () => void; onDone: (password: string) => Promise<void> }): ReactNode {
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
    <Step title={text.passwordTitle} lead={text.passwordLead} onBack={props.onBack}>
      <Form onSubmit={save.run}>
        <PasswordField
          label={t(text.password)}
          hint={t(text.passwordHint(MIN_LENGTH))}
          autoComplete="new-password"
          value={password}
          error={tried && tooShort ? text.tooShort(MIN_LENGTH) : undefined}
          onChange={setPassword}
        />
        <PasswordField
          label={t(text.repeat)}
          autoComplete="new-password"
          value={repeated}
          error={tried && !tooShort && differs ? text.mismatch : undefined}
          onChange={setRepeated}
        />
        <ErrorBanner error={save.error} />
        <Button type="submit" variant="primary" busy={save.busy}>
          {t(text.next)}
        </Button>
      </Form>
    </Step>
  );
}
