import { type ReactNode, useId, useState } from 'react';
import { wallet } from '../../extension/platform';
import { errorText, type Text } from '../../i18n';
import type { Settings } from '../../settings';
import { Switch, useT } from '../kit';
import { refresh, useWalletState } from '../session';

type Name = Exclude<keyof Settings, 'services'>;
type NameOf<Value> = { [Key in Name]: Settings[Key] extends Value ? Key : never }[Name];

interface Setting<Value> {
  value: Value;
  set: (value: Value) => void;
  error?: Text;
}

/** Shows a change at once, and takes it back if it could not be stored. */
function useSetting<Key extends Name>(name: Key): Setting<Settings[Key]> {
  const [saving, setSaving] = useState<{ value: Settings[Key] }>();
  const [error, setError] = useState<Text>();
  const stored = useWalletState().settings[name];

  async function set(value: Settings[Key]): Promise<void> {
    const change = { value };
    setSaving(change);
    setError(undefined);
    try {
      await wallet.updateSettings({ [name]: value });
      await refresh('state');
    } catch (cause) {
      setError(errorText(cause));
    }
    setSaving((latest) => (latest === change ? undefined : latest));
  }

  return { value: saving ? saving.value : stored, set, error };
}

function NotSaved({ error }: { error?: Text }): ReactNode {
  const t = useT();
  if (!error) return null;
  return (
    <p className="field-error" role="alert">
      {t(error)}
    </p>
  );
}

export function SettingSwitch({ name, label, hint }: { name: NameOf<boolean>; label: Text; hint: Text }): ReactNode {
  const t = useT();
  const { value, set, error } = useSetting(name);
  return (
    <div className="setting">
      <Switch label={t(label)} hint={t(hint)} checked={value} onChange={set} />
      <NotSaved error={error} />
    </div>
  );
}

interface SettingSelectProps<Key extends Name> {
  name: Key;
  label: Text;
  hint?: Text;
  values: readonly Settings[Key][];
  describe: (value: Settings[Key]) => string;
}

export function SettingSelect<Key extends NameOf<string | number>>(props: SettingSelectProps<Key>): ReactNode {
  const t = useT();
  const id = useId();
  const { value, set, error } = useSetting(props.name);
  const values = props.values.includes(value) ? props.values : [value, ...props.values];
  return (
    <div className="setting">
      <div className="cluster">
        <label className="grow" htmlFor={id}>
          {t(props.label)}
        </label>
        <select
          className="compact-select"
          id={id}
          value={value}
          onChange={({ target }) => set(values[target.selectedIndex] ?? value)}
        >
          {values.map((option) => (
            <option key={option} value={option}>
              {props.describe(option)}
            </option>
          ))}
        </select>
      </div>
      {props.hint && <p className="field-hint">{t(props.hint)}</p>}
      <NotSaved error={error} />
    </div>
  );
}
