import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import type { Approval } from '../../approvals';
import type { Account } from '../../wallet';
import { type DeviceType, deviceTypeOf } from '../../wallet/signers/types';

type Part = 'warning' | 'screen';

const PARTS: Record<DeviceType, Record<Part, ComponentType<{ approval: Approval; account: Account }>>> = {
  ledger: {
    warning: lazy(async () => ({ default: (await import('./LedgerPanel')).LedgerWarning })),
    screen: lazy(async () => ({ default: (await import('./LedgerPanel')).LedgerScreen })),
  },
};

interface DevicePartProps {
  part: Part;
  approval: Approval;
  account?: Account;
}

/** Nothing, and none of a device's libraries, unless a device has to sign this request. */
export function DevicePart({ part, approval, account }: DevicePartProps): ReactNode {
  const { intent } = approval;
  const device = deviceTypeOf(account?.key);
  if (!account || !device || (intent.kind === 'connect' && intent.proofPayload === undefined)) return null;
  const Shown = PARTS[device][part];
  return (
    <Suspense>
      <Shown approval={approval} account={account} />
    </Suspense>
  );
}
