import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { msg } from '../../i18n';
import type { Network } from '../../ton';
import { Address, Badge, Button, Card, ErrorBanner, useAction, useLeaveSignal } from '../kit';
import { useT } from '../session';
import type { LedgerWallet } from './ledger-accounts';
import { Emblem, Step } from './Step';

interface ConfirmAddressesProps {
  network: Network;
  wallets: LedgerWallet[];
  onBack: () => void;
  onDone: () => Promise<void>;
}

/** Has the device show each address in turn. A retry goes on from the one that failed. */
export function ConfirmAddresses({ network, wallets, onBack, onDone }: ConfirmAddressesProps): ReactNode {
  const t = useT();
  const signal = useLeaveSignal();
  const [confirmed, setConfirmed] = useState(0);
  const confirm = useAction(async () => {
    const { confirmAddress } = await import('../../ledger');
    for (const { index, publicKey } of wallets.slice(confirmed)) {
      await confirmAddress({ network, index, publicKey }, signal);
      setConfirmed((count) => count + 1);
    }
    await onDone();
  });
  const begin = useEffectEvent(() => void confirm.run());
  useEffect(() => begin(), []);

  return (
    <Step
      title={msg('ui.ledger.confirmTitle')}
      lead={msg('ui.ledger.confirmLead')}
      emblem={<Emblem icon="eye" />}
      onBack={onBack}
    >
      <div className="section">
        {wallets.slice(0, confirmed + 1).map(({ index, friendlyAddress }, position) => (
          <Card className="stack tight" key={index}>
            <span className="cluster">
              <strong className="grow">{t(msg('ui.onboarding.accountNumber', { number: index + 1 }))}</strong>
              {position < confirmed && (
                <Badge tone="success" icon="check">
                  {t(msg('ui.ledger.confirmed'))}
                </Badge>
              )}
            </span>
            <Address value={friendlyAddress} />
          </Card>
        ))}
        <ErrorBanner error={confirm.error} />
        {confirm.error ? (
          <Button variant="primary" onClick={() => confirm.run()}>
            {t(msg('ui.kit.retry'))}
          </Button>
        ) : (
          <p className="cluster small muted" role="status">
            <span className="spinner" />
            {t(msg('ui.approval.status.device'))}
          </p>
        )}
      </div>
    </Step>
  );
}
