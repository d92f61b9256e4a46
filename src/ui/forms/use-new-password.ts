import { type ComponentProps, useState } from 'react';
import { msg, type Text } from '../../i18n';
import { isTooShort, MIN_PASSWORD_LENGTH } from '../../keys/password';
import { type PasswordField, useT } from '../kit';

type FieldProps = Omit<ComponentProps<typeof PasswordField>, 'label'>;

interface NewPassword {
  field: FieldProps;
  repeatField: FieldProps;
  /** The password, if it is long enough and was typed twice. From then on the fields show what is wrong. */
  check(): string | undefined;
}

export function useNewPassword(mismatch: Text): NewPassword {
  const t = useT();
  const [password, setPassword] = useState('');
  const [repeated, setRepeated] = useState('');
  const [tried, setTried] = useState(false);
  const least = MIN_PASSWORD_LENGTH;
  const tooShort = isTooShort(password);
  const differs = repeated !== password;
  return {
    field: {
      hint: t(msg('ui.onboarding.passwordHint', { least })),
      autoComplete: 'new-password',
      value: password,
      onChange: setPassword,
      error: tried && tooShort ? msg('ui.onboarding.tooShort', { least }) : undefined,
    },
    repeatField: {
      autoComplete: 'new-password',
      value: repeated,
      onChange: setRepeated,
      error: tried && !tooShort && differs ? mismatch : undefined,
    },
    check() {
      setTried(true);
      return tooShort || differs ? undefined : password;
    },
  };
}
