import { type ReactNode, useState } from 'react';
import { msg, textKey, verbatim } from '../../i18n';
import type { Finding, Review } from '../../review';
import { Address, Banner, Button, Checkbox } from '../kit';
import { useT } from '../session';
import { Sentence } from './Sentence';
import { stakesOf } from './stakes';
import type { Inspection } from './use-inspection';

interface Acknowledgements {
  has: (danger: Finding) => boolean;
  set: (danger: Finding, accepted: boolean) => void;
  missing: boolean;
}

function wordingOf({ id, text, advice, comparison }: Finding): string {
  return JSON.stringify([id, text, advice, comparison?.given]);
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
  const kept = ticked.filter((wording) => dangers.includes(wording));
  if (kept.length < ticked.length && stakes === lastStakes) setTicked(kept);
  return {
    has: (danger) => kept.includes(wordingOf(danger)),
    set(danger, accepted) {
      const others = kept.filter((wording) => wording !== wordingOf(danger));
      setTicked(accepted ? [...others, wordingOf(danger)] : others);
    },
    missing: dangers.some((wording) => !kept.includes(wording)),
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
          {finding.advice && (
            <p className="advice" data-advice>
              <Sentence>{t(finding.advice)}</Sentence>
            </p>
          )}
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
