import { lazy, type ReactNode, Suspense } from 'react';
import type { Text } from '../../i18n';
import { Failure } from './Failure';
import { StateContext, useStateQuery } from './state';

// Most windows open on an unlocked wallet, and start without it.
const GatePrompt = lazy(async () => ({ default: (await import('./GatePrompt')).GatePrompt }));

interface GateProps {
  children: ReactNode;
  /** Lets the children through before there is a wallet. */
  allowEmpty?: boolean;
  /** Shown in place of "Enter your password". */
  reason?: Text;
  /** Stays under whichever screen stands in for the children. */
  footer?: ReactNode;
}

/** Shows its children once the wallet is unlocked, and until then whatever stands in the way. */
export function Gate({ children, allowEmpty, reason, footer }: GateProps): ReactNode {
  const { data: state, error, refetch } = useStateQuery();
  if (state?.status === 'unlocked' || (state?.status === 'empty' && allowEmpty)) {
    return <StateContext value={state}>{children}</StateContext>;
  }
  // The state arrives within a frame or two: a spinner would only flash.
  if (!state && !error) return <main className="screen" aria-busy="true" />;
  return (
    <main className="screen">
      {!state && <Failure error={error} onRetry={refetch} />}
      <Suspense>{state && <GatePrompt state={state} reason={reason} />}</Suspense>
      {footer && <footer className="screen-footer stack">{footer}</footer>}
    </main>
  );
}
