import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Network } from '../../ton';
import { Button, ErrorBanner, Logo, Select, useAction } from '../kit';
import { useT, useWalletState } from '../session';
import { Emblem, Points, Step } from './Step';

interface WelcomeProps {
  network: Network;
  onNetwork: (network: Network) => void;
  onCreate: () => Promise<void>;
  onImport: () => void;
  onLedger: () => void;
  onWatch: () => void;
  onRestore: () => void;
}

export function Welcome({
  network,
  onNetwork,
  onCreate,
  onImport,
  onLedger,
  onWatch,
  onRestore,
}: WelcomeProps): ReactNode {
  const t = useT();
  const { status, settings } = useWalletState();
  const first = status === 'empty';
  const create = useAction(onCreate);
  return (
    <Step
      title={first ? msg('ui.onboarding.tagline') : msg('ui.onboarding.addAccount')}
      lead={first ? msg('ui.onboarding.intro') : msg('ui.onboarding.addAccountLead')}
      emblem={first ? <Logo size={64} /> : <Emblem icon="wallet" />}
    >
      {first && (
        <Points
          points={[
            ['eye', msg('ui.onboarding.promiseWords')],
            ['verified', msg('ui.onboarding.promiseChecks')],
            ['key', msg('ui.onboarding.promiseKeys')],
          ]}
        />
      )}
      {settings.developerMode && (
        <Select
          label={t(msg('ui.onboarding.network'))}
          value={network}
          onChange={onNetwork}
          options={[
            { value: 'mainnet', label: t(msg('ui.onboarding.mainnet')) },
            { value: 'testnet', label: t(msg('ui.onboarding.testnet')) },
          ]}
        />
      )}
      <div className="section">
        <ErrorBanner error={create.error} />
        <Button variant="primary" busy={create.busy} onClick={() => create.run()}>
          {t(msg('ui.onboarding.create'))}
        </Button>
        <Button disabled={create.busy} onClick={onImport}>
          {t(msg('ui.onboarding.import'))}
        </Button>
        <Button disabled={create.busy} onClick={onLedger}>
          {t(msg('ui.ledger.connect'))}
        </Button>
        <Button disabled={create.busy} onClick={onWatch}>
          {t(msg('ui.accounts.watch'))}
        </Button>
        {first && (
          <Button variant="ghost" disabled={create.busy} onClick={onRestore}>
            {t(msg('ui.backup.restore'))}
          </Button>
        )}
      </div>
    </Step>
  );
}
