import { type ReactNode, useState } from 'react';
import { msg, textKey, verbatim } from '../../i18n';
import type { BottomLineView, Entry, Finding, Review } from '../../review';
import { Address, Banner, Button, Checkbox } from '../kit';
import { useT } from '../session';
import { Sentence } from './Sentence';
import type { Inspection } from './use-inspection';

interface Acknowledgements {
  has: (danger: Finding) => boolean;
  set: (danger: Finding, accepted: boolean) => void;
  missing: boolean;
}

function wordingOf({ id, text, comparison }: Finding): string {
  return JSON.stringify([id, text, comparison?.given]);
}

/** What is given and got, to two figures: fees and prices drift between one round of checks and the next. */
function stakesOf({ gives, expected: gets = [], control }: BottomLineView): string {
  const roughly = ({ asset }: Entry): unknown =>
    asset.kind === 'nft' ? asset.address : [asset.master, Number(asset.amount.value).toPrecision(2)];
  return JSON.stringify([gives.map(roughly).sort(), gets.map(roughly), control.map(({ address }) => address)]);
}

/** A tick belongs to the words and the stakes that it was given for, and goes when either changes. */
export function useAcknowledgements(
  findings: Finding[],
  { complete, provisional, bottomLine }: Review,
): Acknowledgements {
  const [ticked, setTicked] = useState<string[]>([]);
  const [lastStakes, setLastStakes] = useState<string>();
  const stakes = (complete || provisional) && bottomLine ? stakesOf(bottomLine) : lastStakes;
  if (stakes !== lastStakes) {
    setLastStakes(stakes);
    if (lastStakes !== undefined) setTicked([]);
  }
  const dangers = findings.filter(({ level }) => level === 'danger').map(wordingOf);
  const standing = ticked.filter((wording) => dangers.includes(wording));
  if (standing.length < ticked.length && stakes === lastStakes) setTicked(standing);
  return {
    has: (danger) => standing.includes(wordingOf(danger)),
    set(danger, accepted) {
      const others = standing.filter((wording) => wording !== wordingOf(danger));
      setTicked(accepted ? [...others, wordingOf(danger)] : others);
    },
    missing: dangers.some((wording) => !standing.includes(wording)),
  };
}

interface FindingsProps {
  findings: Finding[];
  /** Absent when there is nothing to approve. */
  acknowledgements?: Acknowledgements;
  decided: boolean;
}

export function Findings({ findings, acknowledgements, decided }: FindingsProps): ReactNode {
  const t = useT();
  return (
    <section className="findings" aria-label={t(msg('ui.approval.findings'))} aria-live="polite">
      {findings.map((finding) => (
        <Banner
          key={finding.id}
          data-finding={finding.id}
          data-level={finding.level}
          tone={finding.level === 'warning' ? 'warning' : 'danger'}
          icon={finding.level === 'block' ? 'block' : undefined}
        >
          <strong className="banner-title">
            {t(verbatim({ asSentence: msg(`ui.approval.level.${finding.level}`) }))}
          </strong>{' '}
          <Sentence>{t(finding.text)}</Sentence>
          {finding.comparison && <Comparison {...finding.comparison} />}
          {finding.level === 'danger' && acknowledgements && (
            <Checkbox
              label={t(msg('ui.approval.acknowledge'))}
              checked={acknowledgements.has(finding)}
              disabled={decided}
              onChange={(accepted) => acknowledgements.set(finding, accepted)}
            />
          )}
        </Banner>
      ))}
    </section>
  );
}

function Comparison({ given, known, knownAs }: NonNullable<Finding['comparison']>): ReactNode {
  const t = useT();
  return (
    <dl className="comparison">
      <dt>{t(msg('ui.approval.thisAddress'))}</dt>
      <dd>
        <Address value={given} differsFrom={known} />
      </dd>
      <dt>{t(knownAs)}</dt>
      <dd>
        <Address value={known} />
      </dd>
    </dl>
  );
}

export function RetryButton({ inspection }: { inspection: Inspection }): ReactNode {
  return (
    <Button small icon="refresh" onClick={inspection.retry}>
      {useT()(msg('ui.kit.retry'))}
    </Button>
  );
}

export function ChecksFailure({ inspection }: { inspection: Inspection }): ReactNode {
  const t = useT();
  if (!inspection.failure) return null;
  return (
    <Banner
      tone="danger"
      role="alert"
      title={t(msg('ui.approval.reviewBroke'))}
      action={<RetryButton inspection={inspection} />}
    >
      {t(inspection.failure)}
    </Banner>
  );
}

/** The checks that did not run. */
export function Unchecked({ inspection }: { inspection: Inspection }): ReactNode {
  const t = useT();
  const { unchecked, outcome } = inspection.review;
  if (unchecked.length === 0) return null;
  // Without a preview, the bottom line already offers the retry.
  const retry = outcome?.state !== 'unavailable' && <RetryButton inspection={inspection} />;
  return (
    <Banner tone="neutral" title={t(msg('ui.approval.unchecked'))} action={retry}>
      <ul className="stack tight small">
        {unchecked.map((check) => (
          <li key={textKey(check)}>{t(check)}</li>
        ))}
      </ul>
    </Banner>
  );
}
