import { type ReactNode, useId } from 'react';
import { classes } from './classes';

interface ChoiceProps {
  label: ReactNode;
  hint?: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
  /** Drawn as a card that lights up when chosen. */
  boxed?: boolean;
}

interface Control {
  type: 'checkbox' | 'radio';
  role?: 'switch';
  name?: string;
}

function Choice({ label, hint, onChange, boxed, ...input }: ChoiceProps & Control): ReactNode {
  const id = useId();
  return (
    <label className={classes('choice', input.role, boxed && 'option')}>
      <input
        className="choice-input"
        aria-labelledby={`${id}-label`}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onChange={(event) => onChange(event.target.checked)}
        {...input}
      />
      <span className="choice-text">
        <span id={`${id}-label`}>{label}</span>
        {hint && (
          <span className="field-hint" id={`${id}-hint`}>
            {hint}
          </span>
        )}
      </span>
    </label>
  );
}

export function Checkbox(props: ChoiceProps): ReactNode {
  return <Choice {...props} type="checkbox" />;
}

export function Switch(props: ChoiceProps): ReactNode {
  return <Choice {...props} type="checkbox" role="switch" />;
}

export function Radio(props: ChoiceProps & { name: string }): ReactNode {
  return <Choice {...props} type="radio" />;
}
