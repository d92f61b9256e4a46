import { type ReactNode, useState } from 'react';
import type { Candidate } from '../../extension/api';
import { Address, Badge, Banner, Button, Checkbox, Coins, commonText, ErrorBanner, Form, useAction } from '../kit';
import { useT } from '../session';
import { Step } from './Step';
import { text } from './text';

interface ChooseWalletsProps {
  candidates: Candidate[];
  onBack: () => void;
  onSearchAgain: () => Promise<void>;
  onDone: (chosen: Candidate[]) => void | Promise<void>;
}

function isInUse({ funds }: Candidate): boolean {
  return funds !== undefined && (funds.balance > 0n || funds.deployed || funds.tokens === true);
}

function richestFirst(a: Candidate, b: Candidate): number {
  return Number((b.funds?.balance ?? 0n) - (a.funds?.balance ?? 0n));
}

/** The wallets in use or, for a phrase that has none, its newest version. */
function suggested(candidates: Candidate[]): string[] {
  const inUse = candidates.filter(isInUse);
  const likely = inUse.length > 0 ? inUse : candidates.filter(({ version }) => version === 'v5r1');
  return likely.filter(({ added }) => !added).map(({ friendlyAddress }) => friendlyAddress);
}

export function ChooseWallets({ candidates, onBack, onSearchAgain, onDone }: ChooseWalletsProps): ReactNode {
  const t = useT();
  const [picked, setPicked] = useState<string[]>();
  const addresses = picked ?? suggested(candidates);
  const chosen = candidates.filter(({ friendlyAddress, added }) => !added && addresses.includes(friendlyAddress));
  const schemes = [...new Set(candidates.map(({ scheme }) => scheme))];
  const submit = useAction(() => onDone(chosen.toSorted(richestFirst)));

  function toggle(address: string, on: boolean): void {
    setPicked(on ? [...addresses, address] : addresses.filter((other) => other !== address));
  }

  return (
    <Step title={text.chooseTitle} lead={text.chooseLead} onBack={onBack}>
      {schemes.length > 1 && <Banner>{t(text.bothSchemes)}</Banner>}
      <SearchResult candidates={candidates} onSearchAgain={onSearchAgain} />
      <Form onSubmit={submit.run}>
        {schemes.map((scheme) => (
          <fieldset className="section" key={scheme}>
            <legend className="section-title">{t(text[scheme])}</legend>
            {candidates
              .filter((candidate) => candidate.scheme === scheme)
              .map((candidate) => (
                <Checkbox
                  key={candidate.version}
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
          {t(text.next)}
        </Button>
      </Form>
    </Step>
  );
}

function SearchResult(props: Pick<ChooseWalletsProps, 'candidates' | 'onSearchAgain'>): ReactNode {
  const { candidates } = props;
  const t = useT();
  const search = useAction(props.onSearchAgain);
  if (candidates.every(({ added }) => added)) return <Banner>{t(text.allAdded)}</Banner>;
  if (candidates.every(({ funds }) => funds)) {
    return !candidates.some(isInUse) && <Banner tone="neutral">{t(text.noFunds)}</Banner>;
  }
  const retry = (
    <Button small icon="refresh" busy={search.busy} onClick={() => search.run()}>
      {t(commonText.retry)}
    </Button>
  );
  return (
    <Banner tone="warning" action={retry}>
      {t(search.error ?? text.fundsUnknown)}
    </Banner>
  );
}

function Summary({ candidate: { version, added, funds } }: { candidate: Candidate }): ReactNode {
  const t = useT();
  return (
    <span className="cluster">
      <strong>{version}</strong>
      {added && <Badge>{t(text.added)}</Badge>}
      {!added && funds?.tokens && <Badge tone="info">{t(text.hasTokens)}</Badge>}
      {!added && funds?.deployed && !funds.tokens && <Badge>{t(text.used)}</Badge>}
      <span className="candidate-funds">
        {funds ? (
          <Coins value={funds.balance} maxDecimals={4} />
        ) : (
          <span className="muted">{t(text.unknownBalance)}</span>
        )}
      </span>
    </span>
  );
}
