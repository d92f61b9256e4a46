import { useEffect, useState } from 'react';

/** Aborts when the component leaves the screen. */
export function useLeaveSignal(): AbortSignal {
  const [controller] = useState(() => new AbortController());
  useEffect(() => () => controller.abort(), [controller]);
  return controller.signal;
}
