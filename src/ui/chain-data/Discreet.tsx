import type { ReactNode } from 'react';

/** A figure that tells what the user owns. */
export function Discreet({ children }: { children: ReactNode }): ReactNode {
  return children;
}
