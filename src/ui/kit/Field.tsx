import { type ComponentProps, type ReactNode, useId, useState } from 'react';
import { msg, type Text } from '../../i18n';
import { IconButton } from './Button';
import { classes } from './classes';
import { useT } from './locale';

interface Framing {
  label: string;
  hint?: ReactNode;
  error?: Text;
  /** Buttons or a unit, inside the box. */
  trailing?: ReactNode;
}

interface Valued<Value extends string = string> extends Framing {
  value: Value;
  onChange: (value: Value) => void;
}

interface Wiring {
  id: string;
  className: string;
  'aria-invalid': boolean;
  'aria-describedby'?: string;
}

type Native<Tag extends 'input' | 'textarea' | 'select'> = Omit<ComponentProps<Tag>, 'value' | 'onChange' | 'id'>;

// A browser may send what is typed to a spelling service, or keep it for autofill.
const PRIVATE = { spellCheck: false, autoComplete: 'off', autoCorrect: 'off', autoCapitalize: 'off' };

/** What is typed runs in its own direction, and an empty field in the page's. */
const directionFor = (value: string): 'auto' | undefined => (value ? 'auto' : undefined);

function Frame(props: Framing & { className?: string; children: (wiring: Wiring) => ReactNode }): ReactNode {
  const { label, hint, error, trailing, className, children } = props;
  const t = useT();
  const id = useId();
  const noteId = `${id}-note`;
  return (
    <div className="field">
      <label className="field-label" htmlFor={id}>
        {label}
      </label>
      <div className="field-box">
        {children({
          id,
          className: classes('field-input', className),
          'aria-invalid': error !== undefined,
          'aria-describedby': error || hint ? noteId : undefined,
        })}
        {trailing && <span className="field-trailing">{trailing}</span>}
      </div>
      {error && (
        <p className="field-error" id={noteId} role="alert">
          {t(error)}
        </p>
      )}
      {!error && hint && (
        <div className="field-hint" id={noteId}>
          {hint}
        </div>
      )}
    </div>
  );
}

export function TextField(props: Valued & Native<'input'>): ReactNode {
  const { label, hint, error, trailing, className, onChange, ...rest } = props;
  return (
    <Frame {...{ label, hint, error, trailing, className }}>
      {(wiring) => (
        <input
          dir={directionFor(rest.value)}
          {...PRIVATE}
          {...wiring}
          {...rest}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Frame>
  );
}

export function PasswordField(props: Valued & Native<'input'>): ReactNode {
  const t = useT();
  const [shown, setShown] = useState(false);
  const toggle = (
    <IconButton
      icon={shown ? 'eyeOff' : 'eye'}
      label={t(shown ? msg('ui.kit.conceal') : msg('ui.kit.reveal'))}
      onClick={() => setShown(!shown)}
    />
  );
  return <TextField {...props} type={shown ? 'text' : 'password'} trailing={toggle} />;
}

export function TextArea(props: Valued & Native<'textarea'>): ReactNode {
  const { label, hint, error, trailing, className, onChange, ...rest } = props;
  return (
    <Frame {...{ label, hint, error, trailing, className }}>
      {(wiring) => (
        <textarea
          rows={3}
          dir={directionFor(rest.value)}
          {...PRIVATE}
          {...wiring}
          {...rest}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Frame>
  );
}

export function Select<Value extends string>(
  props: Valued<Value> & Native<'select'> & { options: readonly { value: Value; label: string }[] },
): ReactNode {
  const { label, hint, error, trailing, className, onChange, options, ...rest } = props;
  return (
    <Frame {...{ label, hint, error, trailing, className }}>
      {(wiring) => (
        <select {...wiring} {...rest} onChange={(event) => onChange(event.target.value as Value)}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Frame>
  );
}
