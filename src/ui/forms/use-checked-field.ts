import { useState } from 'react';
import { errorText, type Text } from '../../i18n';

export interface CheckedField<Value> {
  /** For a text field's props. */
  input: { value: string; onChange: (typed: string) => void; error?: Text };
  /** What the text means. If it means nothing: undefined, and the cause appears under the field. */
  read: () => Promise<Value | undefined>;
}

export function useCheckedField<Value>(
  initial: string,
  parse: (typed: string) => Value | Promise<Value>,
): CheckedField<Value> {
  const [value, setValue] = useState(initial);
  const [error, setError] = useState<Text>();

  function onChange(typed: string): void {
    setValue(typed);
    setError(undefined);
  }

  async function read(): Promise<Value | undefined> {
    setError(undefined);
    try {
      return await parse(value);
    } catch (cause) {
      setError(errorText(cause));
      return undefined;
    }
  }

  return { input: { value, onChange, error }, read };
}
