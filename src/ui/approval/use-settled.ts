import { useEffect, useState } from 'react';

/** Longer than a double click. */
export const SETTLE_MS = 500;

let hasShownAnything = false;

/** False for a moment after `subject` has taken the place of something else, which a second click was meant for. */
export function useSettled(subject: string): boolean {
  const [settledOn, setSettledOn] = useState(hasShownAnything ? undefined : subject);
  useEffect(() => {
    hasShownAnything = true;
    const timer = setTimeout(() => setSettledOn(subject), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [subject]);
  return settledOn === subject;
}
