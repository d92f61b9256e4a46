import { type Dispatch, type ReactNode, type SetStateAction, useState } from 'react';
import type { Candidate } from '../../extension/api';
import { wallet } from '../../extension/platform';
import { LoupeError } from '../../i18n';
import type { Network } from '../../ton';
import type { Account } from '../../wallet';
import { Button, ErrorBanner, Logo, languageOf, TestnetBanner, useAction } from '../kit';
import { Gate, useLocale, useWalletState } from '../session';
import { CheckBackup, ShowPhrase } from './Backup';
import { ChoosePassword } from './ChoosePassword';
import { ChooseWallets } from './ChooseWallets';
import { EnterPhrase } from './EnterPhrase';
import { Finish } from './Finish';
import './onboarding.css';
import { text } from './text';
import { Welcome } from './Welcome';

interface Draft {
  phrase: string;
  wallets: Pick<Candidate, 'scheme' | 'version'>[];
}

type Place =
  | { step: 'welcome' }
  | { step: 'show' | 'check'; words: string[] }
  | { step: 'enter'; phrase: string }
  | { step: 'choose'; phrase: string; candidates: Candidate[] }
  | { step: 'password'; draft: Draft; previous: Place }
  | { step: 'finish'; accounts: Account[]; first: boolean };

interface FlowProps {
  place: Place;
  go: Dispatch<SetStateAction<Place>>;
  network: Network;
  onNetwork: (network: Network) => void;
}

export function Onboarding(): ReactNode {
  // Kept above the gate, so that an auto-lock does not lose a phrase that is half written down.
  const [place, go] = useState<Place>({ step: 'welcome' });
  const [network, onNetwork] = useState<Network>('mainnet');
  return (
    <Gate allowEmpty reason={text.unlockToAdd}>
      {network === 'testnet' && <TestnetBanner />}
      <div className="onboarding">
        <header className="onboarding-header">
          <Logo withName />
          <LanguageSwitch />
        </header>
        <Flow {...{ place, go, network, onNetwork }} />
      </div>
    </Gate>
  );
}

function LanguageSwitch(): ReactNode {
  const other = languageOf(useLocale()) === 'en' ? 'ru' : 'en';
  const change = useAction(() => wallet.updateSettings({ language: other }));
  return (
    <>
      <ErrorBanner error={change.error} />
      <Button small variant="ghost" icon="globe" lang={other} onClick={() => change.run()}>
        {text.languageName[other]}
      </Button>
    </>
  );
}

function Flow({ place, go, network, onNetwork }: FlowProps): ReactNode {
  const { status } = useWalletState();
  const restart = (): void => go({ step: 'welcome' });

  async function save(draft: Draft, password?: string): Promise<void> {
    const first = password !== undefined;
    if (first && status !== 'empty') throw new LoupeError('already-set-up', text.alreadySetUp);
    go({ step: 'finish', accounts: await wallet.addPhrase({ ...draft, network, password }), first });
  }

  async function accept(draft: Draft): Promise<void> {
    if (status === 'empty') go({ step: 'password', draft, previous: place });
    else await save(draft);
  }

  async function search(phrase: string): Promise<void> {
    const candidates = await wallet.findWallets(phrase, network);
    // The user may have moved on while the services were asked.
    go((now) => (now === place ? { step: 'choose', phrase, candidates } : now));
  }

  switch (place.step) {
    case 'welcome':
      return (
        <Welcome
          network={network}
          onNetwork={onNetwork}
          onCreate={(words) => go({ step: 'show', words })}
          onImport={() => go({ step: 'enter', phrase: '' })}
        />
      );
    case 'show':
      return <ShowPhrase words={place.words} onBack={restart} onDone={() => go({ ...place, step: 'check' })} />;
    case 'check':
      return (
        <CheckBackup
          words={place.words}
          onBack={() => go({ ...place, step: 'show' })}
          onDone={() => accept({ phrase: place.words.join(' '), wallets: [{ scheme: 'ton', version: 'v5r1' }] })}
        />
      );
    case 'enter':
      return <EnterPhrase initial={place.phrase} onBack={restart} onSubmit={search} />;
    case 'choose':
      return (
        <ChooseWallets
          candidates={place.candidates}
          onBack={() => go({ step: 'enter', phrase: place.phrase })}
          onSearchAgain={() => search(place.phrase)}
          onDone={(chosen) =>
            accept({ phrase: place.phrase, wallets: chosen.map(({ scheme, version }) => ({ scheme, version })) })
          }
        />
      );
    case 'password':
      return <ChoosePassword onBack={() => go(place.previous)} onDone={(password) => save(place.draft, password)} />;
    case 'finish':
      return <Finish accounts={place.accounts} first={place.first} />;
  }
}
