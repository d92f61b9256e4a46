import { createContext, use, useState } from 'react';

/** What the user has entered in this setup. It is held above the gate, in this page's memory only. */
export const KeptInput = createContext(new Map<string, unknown>());

/** State that outlives its step: going back, or an auto-lock, does not lose it. */
export function useKept<Value>(key: string, initial: () => Value): [Value, (value: Value) => void] {
  const kept = use(KeptInput);
  const [value, setValue] = useState(() => {
    if (!kept.has(key)) kept.set(key, initial());
    return kept.get(key) as Value;
  });
  return [
    value,
    (next) => {
      kept.set(key, next);
      setValue(next);
    },
  ];
}
