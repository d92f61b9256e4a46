import { type ReactNode, useState } from 'react';
import { msg } from '../../i18n';
import type { Network } from '../../ton';
import { Banner, Button, ErrorBanner, useAction, useLeaveSignal } from '../kit';
import { useT } from '../session';
import { type Progress, SearchProgress } from './Found';
import { type LedgerAccounts, readLedgerAccounts } from './ledger-accounts';
import { Emblem, Points, Step } from './Step';

interface ConnectLedgerProps {
  network: Network;
  onBack: () => void;
  onFound: (accounts: LedgerAccounts) => void;
}

export function ConnectLedger({ network, onBack, onFound }: ConnectLedgerProps): ReactNode {
  const t = useT();
  const signal = useLeaveSignal();
  const [progress, setProgress] = useState<Progress>();
  const connect = useAction(async () => {
    setProgress(undefined);
    await (await import('../../ledger')).allowDevice();
    onFound(await readLedgerAccounts(network, { wallets: [] }, signal, setProgress));
  });
  return (
    <Step
      title={msg('ui.ledger.connect')}
      lead={msg('ui.ledger.connectLead')}
      emblem={<Emblem icon="shield" />}
      onBack={onBack}
    >
      {navigator.hid ? (
        <>
          <Points
            points={[
              ['plug', msg('ui.ledger.plugIn')],
              ['grid', msg('ui.ledger.openApp')],
              ['check', msg('ui.ledger.pickDevice')],
            ]}
          />
          <div className="section">
            <ErrorBanner error={connect.error} />
            {connect.busy && <SearchProgress progress={progress} />}
            <Button variant="primary" busy={connect.busy} onClick={() => connect.run()}>
              {t(connect.error ? msg('ui.kit.retry') : msg('ui.onboarding.next'))}
            </Button>
          </div>
        </>
      ) : (
        <Banner tone="warning" role="alert">
          {t(msg('ledger.noHid'))}
        </Banner>
      )}
    </Step>
  );
}
