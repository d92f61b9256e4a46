import { lazy, type ReactNode, Suspense } from 'react';
import type { Approval } from '../../approvals';
import { type Account, isLedger } from '../../wallet/account';

const PARTS = {
  warning: lazy(async () => ({ default: (await import('./LedgerPanel')).LedgerWarning })),
  screen: lazy(async () => ({ default: (await import('./LedgerPanel')).LedgerScreen })),
};

interface LedgerPartProps {
  part: keyof typeof PARTS;
  approval: Approval;
  account?: Account;
}

/** Nothing, and none of Ledger's libraries, unless a device has to sign this request. */
export function LedgerPart({ part, approval, account }: LedgerPartProps): ReactNode {
  const { intent } = approval;
  if (!account || !isLedger(account) || (intent.kind === 'connect' && intent.proofPayload === undefined)) return null;
  const Part = PARTS[part];
  return (
    <Suspense>
      <Part approval={approval} account={account} />
    </Suspense>
  );
}
