import { type ReactNode, useState } from 'react';
import { msg } from '../../i18n';
import type { Network } from '../../ton';
import { isInUse } from '../../wallet/discovery/funds';
import { Address, Button, Checkbox, ErrorBanner, Form, useAction, useLeaveSignal } from '../kit';
import { useT } from '../session';
import { type Progress, SearchFailure, SearchProgress, WalletSummary } from './Found';
import { useKept } from './kept';
import { type LedgerAccounts, type LedgerWallet, readLedgerAccounts } from './ledger-accounts';
import { Step } from './Step';

interface ChooseLedgerAccountsProps {
  network: Network;
  accounts: LedgerAccounts;
  onBack: () => void;
  onFound: (accounts: LedgerAccounts) => void;
  onDone: (chosen: LedgerWallet[]) => void;
}

/** The accounts in use or, failing that, the first that is not yet added. */
function suggested(wallets: LedgerWallet[]): number[] {
  const free = wallets.filter(({ added }) => !added);
  const inUse = free.filter(({ funds }) => isInUse(funds));
  return (inUse.length > 0 ? inUse : free.slice(0, 1)).map(({ index }) => index);
}

export function ChooseLedgerAccounts({
  network,
  accounts,
  onBack,
  onFound,
  onDone,
}: ChooseLedgerAccountsProps): ReactNode {
  const t = useT();
  const signal = useLeaveSignal();
  const [progress, setProgress] = useState<Progress>();
  const [picked, setPicked] = useKept<number[] | undefined>(
    `ledger ${accounts.wallets[0]?.friendlyAddress}`,
    () => undefined,
  );
  const indexes = picked ?? suggested(accounts.wallets);
  const chosen = accounts.wallets.filter(({ index, added }) => !added && indexes.includes(index));

  async function readOn(known: LedgerAccounts): Promise<void> {
    onFound(await readLedgerAccounts(network, known, signal, setProgress).finally(() => setProgress(undefined)));
  }
  const more = useAction(() => readOn(accounts));

  return (
    <Step title={msg('ui.ledger.chooseTitle')} lead={msg('ui.ledger.chooseLead')} onBack={onBack}>
      {accounts.failure && <SearchFailure failure={accounts.failure} onRetry={() => readOn({ wallets: [] })} />}
      <Form onSubmit={() => onDone(chosen)}>
        <div className="section">
          {accounts.wallets.map((wallet) => (
            <Checkbox
              key={wallet.index}
              boxed
              label={
                <WalletSummary
                  name={t(msg('ui.onboarding.accountNumber', { number: wallet.index + 1 }))}
                  wallet={wallet}
                />
              }
              hint={<Address value={wallet.friendlyAddress} />}
              disabled={wallet.added}
              checked={wallet.added || chosen.includes(wallet)}
              onChange={(on) =>
                setPicked(on ? [...indexes, wallet.index] : indexes.filter((index) => index !== wallet.index))
              }
            />
          ))}
          <SearchProgress progress={progress} />
          <ErrorBanner error={more.error} />
          <Button variant="ghost" icon="plus" busy={more.busy} onClick={() => more.run()}>
            {t(msg('ui.ledger.more'))}
          </Button>
        </div>
        <Button type="submit" variant="primary" disabled={chosen.length === 0}>
          {t(msg('ui.onboarding.next'))}
        </Button>
      </Form>
    </Step>
  );
}
