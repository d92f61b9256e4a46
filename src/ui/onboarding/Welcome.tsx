import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import type { Network } from '../../ton';
import { Button, ErrorBanner, Logo, Select, useAction } from '../kit';
import { useT, useWalletState } from '../session';
import { Emblem, Points, Step } from './Step';
import { text } from './text';

interface WelcomeProps {
  network: Network;
  onNetwork: (network: Network) => void;
  onCreate: (words: string[]) => void;
  onImport: () => void;
}

export function Welcome({ network, onNetwork, onCreate, onImport }: WelcomeProps): ReactNode {
  const t = useT();
  const { status, settings } = useWalletState();
  const first = status === 'empty';
  const create = useAction(async () => onCreate(await wallet.newPhrase()));
  return (
    <Step
      title={first ? text.tagline : text.addAccount}
      lead={first ? text.intro : text.addAccountLead}
      emblem={first ? <Logo size={64} /> : <Emblem icon="wallet" />}
    >
      {first && (
        <Points
          points={[
            ['eye', text.promiseWords],
            ['verified', text.promiseChecks],
            ['key', text.promiseKeys],
          ]}
        />
      )}
      {settings.developerMode && (
        <Select
          label={t(text.network)}
          value={network}
          onChange={onNetwork}
          options={[
            { value: 'mainnet', label: t(text.mainnet) },
            { value: 'testnet', label: t(text.testnet) },
          ]}
        />
      )}
      <div className="section">
        <ErrorBanner error={create.error} />
        <Button variant="primary" busy={create.busy} onClick={() => create.run()}>
          {t(text.create)}
        </Button>
        <Button disabled={create.busy} onClick={onImport}>
          {t(text.import)}
        </Button>
      </div>
    </Step>
  );
}
