import { type ReactNode, useState } from 'react';
import { msg } from '../../i18n';
import type { Account } from '../../wallet';
import { FormDialog } from '../forms';
import { Address, Banner, useLeaveSignal, useT } from '../kit';

/** Shows the address on the device. It is also where a browser that has forgotten the device is asked for it again. */
export function LedgerDialog({ account, onClose }: { account: Account; onClose: () => void }): ReactNode {
  const t = useT();
  const signal = useLeaveSignal();
  const [confirmed, setConfirmed] = useState(false);

  async function show(): Promise<void> {
    setConfirmed(false);
    const { allowDevice, confirmAddress, targetOf } = await import('../../ledger');
    await allowDevice();
    await confirmAddress(targetOf(account), signal);
    setConfirmed(true);
  }

  return (
    <FormDialog
      title={msg('ui.ledger.confirmTitle')}
      submit={msg('ui.ledger.showAddress')}
      onSubmit={show}
      onClose={onClose}
    >
      <p className="muted">{t(msg('ui.ledger.confirmLead'))}</p>
      <Address value={account.friendlyAddress} />
      {confirmed && (
        <Banner tone="success" role="status">
          {t(msg('ui.ledger.addressConfirmed'))}
        </Banner>
      )}
    </FormDialog>
  );
}
