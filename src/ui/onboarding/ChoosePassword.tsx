import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { useNewPassword } from '../forms';
import { Button, ErrorBanner, Form, PasswordField, useAction } from '../kit';
import { useT } from '../session';
import { Step } from './Step';

export function ChoosePassword(props: {
  keyless?: boolean;
  onBack: () => void;
  onDone: (password: string) => Promise<void>;
}): ReactNode {
  const t = useT();
  const chosen = useNewPassword(msg('ui.onboarding.mismatch'));
  const save = useAction(async () => {
    const password = chosen.check();
    if (password !== undefined) await props.onDone(password);
  });
  return (
    <Step
      title={msg('ui.onboarding.passwordTitle')}
      lead={msg(props.keyless ? 'ui.onboarding.passwordLeadKeyless' : 'ui.onboarding.passwordLead')}
      onBack={props.onBack}
    >
      <Form onSubmit={save.run}>
        <PasswordField label={t(msg('ui.onboarding.password'))} {...chosen.field} />
        <PasswordField label={t(msg('ui.onboarding.repeat'))} {...chosen.repeatField} />
        <ErrorBanner error={save.error} />
        <Button type="submit" variant="primary" busy={save.busy}>
          {t(msg('ui.onboarding.next'))}
        </Button>
      </Form>
    </Step>
  );
}
