import { errorText, msg, type Text } from '../../i18n';
import type { Intent, Requester } from '../../wallet';
import type { Evidence } from '../facts/evidence';
import type { TransferFacts } from '../facts/transfer';
import { type FindingId, LEVEL_WHEN, LEVELS, type Level } from '../policy';
import type { Finding } from './finding';

/** The level is the policy's, unless the rule has weighed the stake. */
export type Verdict = Omit<Finding, 'id' | 'level'> & { level?: Level };

export interface Rule<Subject> {
  id: FindingId;
  /** What to do when it is a danger, unless its verdict says better. */
  advice?: Text;
  /** As a warning, it is dropped when one of these is a danger: they say the same, and more. */
  coveredBy?: FindingId[];
  /** It is dropped at any level when one of these is a danger: one loss needs one tick. */
  sameLossAs?: FindingId[];
  /** Nothing when all is well, or when what it needs is not known yet. */
  check(subject: Subject): Verdict | undefined;
}

export type RequestRule = Rule<{ intent: Intent; requester: Requester; evidence: Evidence }>;
export type TransferRule = Rule<TransferFacts & { requester: Requester }>;

const SEVERITY: Level[] = ['block', 'danger', 'warning'];

function findingOf<Subject>(
  { id, advice = msg('advice.reject'), check }: Rule<Subject>,
  subject: Subject,
): Finding | undefined {
  try {
    const verdict = check(subject);
    const level = verdict?.level ?? LEVELS[id];
    return verdict && { ...verdict, id, level, advice: level === 'danger' ? (verdict.advice ?? advice) : undefined };
  } catch (error) {
    const text = msg('finding.checkFailed', { id, cause: errorText(error) });
    return { id: `check-failed:${id}`, level: LEVEL_WHEN.checkFailed, text, advice: msg('advice.retry') };
  }
}

export function runRules<Subject>(rules: Rule<Subject>[], subject: Subject): Finding[] {
  const findings = rules.flatMap((rule) => findingOf(rule, subject) ?? []);
  const dangers = new Set(findings.flatMap(({ id, level }) => (level === 'warning' ? [] : id)));
  return findings.filter(({ id, level }) => {
    const { coveredBy = [], sameLossAs = [] } = rules.find((rule) => rule.id === id) ?? {};
    return ![...sameLossAs, ...(level === 'warning' ? coveredBy : [])].some((other) => dangers.has(other));
  });
}

/** The first of the most severe. A verdict that found nothing at stake has no level, and is none. */
export function worstOf(verdicts: (Verdict | false | undefined)[]): Verdict | undefined {
  return SEVERITY.flatMap((level) => verdicts.find((verdict) => verdict && verdict.level === level) || [])[0];
}

export function worstFirst(findings: Finding[]): Finding[] {
  return findings.toSorted((first, second) => SEVERITY.indexOf(first.level) - SEVERITY.indexOf(second.level));
}

/** The first of the items that gives an answer. */
export function firstOf<Item, Answer>(items: Item[], answer: (item: Item) => Answer | undefined): Answer | undefined {
  for (const item of items) {
    const found = answer(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
