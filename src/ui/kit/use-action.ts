import { useRef, useState } from 'react';
import { errorText, type Text } from '../../i18n';

export interface Action<Args extends unknown[]> {
  /** Never rejects: resolves to whether the work succeeded. Ignored while an earlier run is going. */
  run: (...args: Args) => Promise<boolean>;
  busy: boolean;
  error?: Text;
  clearError: () => void;
}

/** Busy and error state for something the user sets off. */
export function useAction<Args extends unknown[]>(work: (...args: Args) => unknown): Action<Args> {
  const running = useRef(false);
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<Text>();

  async function run(...args: Args): Promise<boolean> {
    if (running.current) return false;
    running.current = true;
    setBusy(true);
    setError(undefined);
    try {
      await work(...args);
      return true;
    } catch (cause) {
      setError(errorText(cause));
      return false;
    } finally {
      running.current = false;
      setBusy(false);
    }
  }

  return { run, busy, error, clearError: () => setError(undefined) };
}
