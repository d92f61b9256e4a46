import { type ReactNode, use, useState } from 'react';
import type { TypedPhrase, WalletChoice } from '../../extension/api';
import { wallet } from '../../extension/platform';
import { LANGUAGE_NAMES, LANGUAGES, type Language, LoupeError, languageOf, msg } from '../../i18n';
import type { Network } from '../../ton';
import { type Account, NEWEST_VERSION } from '../../wallet';
import { ErrorBanner, Icon, Logo, TestnetBanner, useAction, useT } from '../kit';
import { Gate, useLocale, useWalletState } from '../session';
import { CheckBackup, ShowPhrase } from './Backup';
import { ChooseLedgerAccounts } from './ChooseLedgerAccounts';
import { ChoosePassword } from './ChoosePassword';
import { ChooseWallets } from './ChooseWallets';
import { ConfirmAddresses } from './ConfirmAddresses';
import { ConnectLedger } from './ConnectLedger';
import { EnterPhrase } from './EnterPhrase';
import { Finish } from './Finish';
import { KeptInput, useKept } from './kept';
import type { LedgerAccounts, LedgerWallet } from './ledger-accounts';
import { makePhrase, type NewPhrase, noteSaved } from './new-phrase';
import './onboarding.css';
import { RestoreBackup } from './RestoreBackup';
import type { SearchResult } from './use-search';
import { WatchAddress } from './WatchAddress';
import { Welcome } from './Welcome';

/** Stores the accounts. The first ones need the password for the vault. */
type Draft = (password?: string) => Promise<Account[]>;

type Place =
  | { step: 'welcome' }
  | { step: 'show' | 'check'; created: NewPhrase }
  | { step: 'enter'; typed: TypedPhrase }
  | { step: 'choose'; typed: TypedPhrase; result: SearchResult }
  | { step: 'watch' }
  | { step: 'restore' }
  | { step: 'ledger' }
  | { step: 'ledger-accounts'; accounts: LedgerAccounts }
  | { step: 'ledger-confirm'; accounts: LedgerAccounts; chosen: LedgerWallet[] }
  | { step: 'password'; draft: Draft; previous: Place }
  | { step: 'finish'; accounts: Account[]; first: boolean };

interface FlowProps {
  place: Place;
  go: (place: Place) => void;
  network: Network;
  onNetwork: (network: Network) => void;
}

export function Onboarding(): ReactNode {
  // Kept above the gate, so that an auto-lock does not lose a phrase that is half written down.
  const [place, go] = useState<Place>({ step: location.hash === '#ledger' ? 'ledger' : 'welcome' });
  const [network, onNetwork] = useState<Network>('mainnet');
  const [kept] = useState(() => new Map<string, unknown>());
  return (
    <Gate allowEmpty reason={msg('ui.onboarding.unlockToAdd')}>
      {network === 'testnet' && <TestnetBanner />}
      <div className="onboarding">
        <header className="onboarding-header">
          <Logo withName />
          <LanguageSwitch />
        </header>
        <KeptInput value={kept}>
          <Flow {...{ place, go, network, onNetwork }} />
        </KeptInput>
      </div>
    </Gate>
  );
}

function LanguageSwitch(): ReactNode {
  const t = useT();
  const current = languageOf(useLocale());
  const change = useAction((language?: Language) => wallet.updateSettings({ language }));
  return (
    <>
      <ErrorBanner error={change.error} />
      <span className="cluster muted">
        <Icon name="globe" size={18} />
        <select
          className="compact-select"
          aria-label={t(msg('ui.settings.language'))}
          value={current}
          onChange={({ target }) => change.run(LANGUAGES[target.selectedIndex])}
        >
          {LANGUAGES.map((language) => (
            <option key={language} value={language} lang={language}>
              {LANGUAGE_NAMES[language]}
            </option>
          ))}
        </select>
      </span>
    </>
  );
}

function Flow({ place, go, network, onNetwork }: FlowProps): ReactNode {
  const { status } = useWalletState();
  const kept = use(KeptInput);
  const [created, setCreated] = useKept<NewPhrase | undefined>('created', () => undefined);
  const restart = (): void => go({ step: 'welcome' });

  async function save(draft: Draft, password?: string): Promise<void> {
    const first = password !== undefined;
    if (first && status !== 'empty') throw new LoupeError('already-set-up', msg('ui.onboarding.alreadySetUp'));
    const accounts = await draft(password);
    kept.clear();
    setCreated(undefined);
    go({ step: 'finish', accounts, first });
  }

  /** One phrase for the whole setup: it may be on paper already. */
  async function create(): Promise<void> {
    const phrase = created ?? (await makePhrase());
    setCreated(phrase);
    go({ step: 'show', created: phrase });
  }

  async function accept(draft: Draft, previous: Place = place): Promise<void> {
    if (status === 'empty') go({ step: 'password', draft, previous });
    else await save(draft);
  }

  const acceptPhrase = (typed: TypedPhrase, wallets: WalletChoice[]): Promise<void> =>
    accept((password) => wallet.addPhrase({ ...typed, wallets, password }));

  const acceptCreated = ({ words }: NewPhrase): Promise<void> =>
    accept(async (password) => {
      const wallets: WalletChoice[] = [{ scheme: 'ton', version: NEWEST_VERSION }];
      const accounts = await wallet.addPhrase({ phrase: words.join(' '), network, wallets, password });
      noteSaved();
      return accounts;
    });

  function acceptLedger(accounts: LedgerAccounts, keys: LedgerWallet[]): Promise<void> {
    const firstKey = accounts.wallets[0]?.publicKey ?? '';
    return accept((password) => wallet.addLedger({ keys, firstKey, network, password }), {
      step: 'ledger-accounts',
      accounts,
    });
  }

  const listLedger = (accounts: LedgerAccounts): void => go({ step: 'ledger-accounts', accounts });
  const choose = (typed: TypedPhrase, result: SearchResult): void => go({ step: 'choose', typed, result });

  switch (place.step) {
    case 'welcome':
      return (
        <Welcome
          network={network}
          onNetwork={onNetwork}
          onCreate={create}
          onLedger={() => go({ step: 'ledger' })}
          onWatch={() => go({ step: 'watch' })}
          onRestore={() => go({ step: 'restore' })}
          onImport={() => go({ step: 'enter', typed: { phrase: '', network } })}
        />
      );
    case 'restore':
      return <RestoreBackup onLeave={restart} />;
    case 'show':
      return <ShowPhrase {...place.created} onBack={restart} onDone={() => go({ ...place, step: 'check' })} />;
    case 'check':
      return (
        <CheckBackup
          words={place.created.words}
          onBack={() => go({ ...place, step: 'show' })}
          onDone={() => acceptCreated(place.created)}
        />
      );
    case 'enter':
      return <EnterPhrase initial={place.typed} onBack={restart} onFound={choose} />;
    case 'choose':
      return (
        <ChooseWallets
          typed={place.typed}
          result={place.result}
          onBack={() => go({ step: 'enter', typed: place.typed })}
          onAddPassword={() => go({ step: 'enter', typed: { ...place.typed, phrasePassword: '' } })}
          onFound={choose}
          onDone={(wallets) => acceptPhrase(place.typed, wallets)}
        />
      );
    case 'watch':
      return (
        <WatchAddress
          network={network}
          onBack={restart}
          onDone={(address) => accept(async (password) => [await wallet.addWatched(address, network, '', password)])}
        />
      );
    case 'ledger':
      return <ConnectLedger network={network} onBack={restart} onFound={listLedger} />;
    case 'ledger-accounts':
      return (
        <ChooseLedgerAccounts
          network={network}
          accounts={place.accounts}
          onBack={() => go({ step: 'ledger' })}
          onFound={listLedger}
          onDone={(chosen) => go({ ...place, step: 'ledger-confirm', chosen })}
        />
      );
    case 'ledger-confirm':
      return (
        <ConfirmAddresses
          network={network}
          wallets={place.chosen}
          onBack={() => listLedger(place.accounts)}
          onDone={() => acceptLedger(place.accounts, place.chosen)}
        />
      );
    case 'password':
      return (
        <ChoosePassword
          keyless={place.previous.step === 'watch'}
          onBack={() => go(place.previous)}
          onDone={(password) => save(place.draft, password)}
        />
      );
    case 'finish':
      return <Finish accounts={place.accounts} first={place.first} />;
  }
}
