import type { ReactNode } from 'react';
import type { Candidate, PhraseScheme, TypedPhrase, WalletChoice } from '../../extension/api';
import { msg, type Text } from '../../i18n';
import { NEWEST_VERSION } from '../../wallet';
import { isInUse } from '../../wallet/discovery/funds';
import { Address, Banner, Button, Card, Checkbox, ErrorBanner, Form, useAction } from '../kit';
import { useT } from '../session';
import { SearchFailure, SearchProgress, WalletSummary } from './Found';
import { useKept } from './kept';
import { Step } from './Step';
import { type SearchResult, useSearch } from './use-search';

type Supported = Candidate & { unsupported?: undefined };

interface ChooseWalletsProps {
  typed: TypedPhrase;
  result: SearchResult;
  onBack: () => void;
  onAddPassword: () => void;
  onFound: (typed: TypedPhrase, result: SearchResult) => void;
  onDone: (chosen: WalletChoice[]) => void | Promise<void>;
}

const SCHEME_NAMES: Record<PhraseScheme, Text> = {
  ton: msg('ui.onboarding.ton'),
  'multi-account': msg('ui.onboarding.multiAccount'),
  bip39: msg('ui.onboarding.bip39'),
  ledger: msg('ui.onboarding.ledgerPhrase'),
  'ledger-testnet': msg('ui.onboarding.ledgerTestnetPhrase'),
  'two-halves': msg('ui.onboarding.twoHalves'),
};

function richestFirst(a: Candidate, b: Candidate): number {
  return Number((b.funds?.balance ?? 0n) - (a.funds?.balance ?? 0n));
}

/** The wallets in use or, for a phrase that has none, its newest version. */
function suggested(candidates: Supported[]): string[] {
  const inUse = candidates.filter(({ funds }) => isInUse(funds));
  const likely = inUse.length > 0 ? inUse : candidates.filter(({ version }) => version === NEWEST_VERSION);
  return likely.filter(({ added }) => !added).map(({ friendlyAddress }) => friendlyAddress);
}

export function ChooseWallets({
  typed,
  result,
  onBack,
  onAddPassword,
  onFound,
  onDone,
}: ChooseWalletsProps): ReactNode {
  const t = useT();
  const { search, progress } = useSearch(onFound);
  const [picked, setPicked] = useKept<string[] | undefined>(`wallets ${JSON.stringify(typed)}`, () => undefined);
  const candidates = result.candidates.filter(
    (candidate): candidate is Supported => !candidate.unsupported && !candidate.obstacle,
  );
  // Someone whose wallet has another key now is looking for that one, not for an empty one.
  const isOutdated = result.candidates.some(({ obstacle, funds }) => obstacle && isInUse(funds));
  const addresses = picked ?? suggested(candidates.filter(({ funds }) => !isOutdated || isInUse(funds)));
  const chosen = candidates.filter(({ friendlyAddress, added }) => !added && addresses.includes(friendlyAddress));
  const isUsed = (scheme: PhraseScheme): number =>
    Number(candidates.some((candidate) => candidate.scheme === scheme && isInUse(candidate.funds)));
  const schemes = [...new Set(candidates.map(({ scheme }) => scheme))].sort((a, b) => isUsed(b) - isUsed(a));
  const submit = useAction(() => onDone(chosen.toSorted(richestFirst)));

  function toggle(address: string, on: boolean): void {
    setPicked(on ? [...addresses, address] : addresses.filter((other) => other !== address));
  }

  return (
    <Step title={msg('ui.onboarding.chooseTitle')} lead={msg('ui.onboarding.chooseLead')} onBack={onBack}>
      {schemes.includes('ton') && schemes.includes('bip39') && <Banner>{t(msg('ui.onboarding.bothSchemes'))}</Banner>}
      {result.candidates.some(({ scheme }) => scheme.startsWith('ledger')) && (
        <Banner tone="warning">{t(msg('ui.onboarding.hardwarePhrase'))}</Banner>
      )}
      {result.failure ? (
        <SearchFailure failure={result.failure} onRetry={() => search(typed)} />
      ) : (
        <NothingNew candidates={result.candidates} />
      )}
      <SearchProgress progress={progress} />
      <Unsupported candidates={result.candidates.filter(({ unsupported }) => unsupported)} />
      {result.candidates.map(
        (candidate) =>
          candidate.obstacle && (
            <div className="section" key={candidate.friendlyAddress}>
              <Banner tone="warning">{t(candidate.obstacle)}</Banner>
              <Unopened candidate={candidate} />
            </div>
          ),
      )}
      <Form onSubmit={submit.run}>
        {schemes.map((scheme) => (
          <fieldset className="section" key={scheme}>
            <legend className="section-title">{t(SCHEME_NAMES[scheme])}</legend>
            {candidates
              .filter((candidate) => candidate.scheme === scheme)
              .map((candidate) => (
                <Checkbox
                  key={candidate.friendlyAddress}
                  boxed
                  label={<Summary candidate={candidate} />}
                  hint={<Address value={candidate.friendlyAddress} />}
                  disabled={candidate.added}
                  checked={candidate.added || chosen.includes(candidate)}
                  onChange={(on) => toggle(candidate.friendlyAddress, on)}
                />
              ))}
          </fieldset>
        ))}
        <ErrorBanner error={submit.error} />
        <Button type="submit" variant="primary" disabled={chosen.length === 0} busy={submit.busy}>
          {t(msg('ui.onboarding.next'))}
        </Button>
      </Form>
      {result.mayHavePassword && (
        <Button variant="ghost" icon="key" onClick={onAddPassword}>
          {t(msg('ui.onboarding.addPhrasePassword'))}
        </Button>
      )}
    </Step>
  );
}

function NothingNew({ candidates }: { candidates: Candidate[] }): ReactNode {
  const t = useT();
  if (candidates.every(({ added }) => added)) return <Banner>{t(msg('ui.onboarding.allAdded'))}</Banner>;
  if (candidates.some(({ funds }) => isInUse(funds))) return null;
  return <Banner tone="neutral">{t(msg('ui.onboarding.noFunds'))}</Banner>;
}

function Unsupported({ candidates }: { candidates: Candidate[] }): ReactNode {
  const t = useT();
  if (candidates.length === 0) return null;
  return (
    <div className="section">
      <Banner tone="warning">{t(msg('ui.onboarding.unsupported', { count: candidates.length }))}</Banner>
      {candidates.map((candidate) => (
        <Unopened key={candidate.friendlyAddress} candidate={candidate} />
      ))}
    </div>
  );
}

function Unopened({ candidate }: { candidate: Candidate }): ReactNode {
  return (
    <Card className="stack tight">
      <Summary candidate={candidate} />
      <Address value={candidate.friendlyAddress} />
    </Card>
  );
}

function Summary({ candidate }: { candidate: Candidate }): ReactNode {
  const t = useT();
  const { scheme, index, version, walletId } = candidate;
  const numbered = index > 0 || !['ton', 'bip39', 'two-halves'].includes(scheme);
  const parts = [
    numbered && t(msg('ui.onboarding.accountNumber', { number: index + 1 })),
    version === 'v5beta' ? 'W5 beta' : version || t(msg('ui.onboarding.unknownVersion')),
    walletId !== undefined && t(msg('ui.accounts.walletId', { id: String(walletId) })),
  ];
  return <WalletSummary name={parts.filter(Boolean).join(' · ')} wallet={candidate} />;
}
