import { errorText, msg } from '../../i18n';
import type { Intent, Requester } from '../../wallet';
import type { Evidence } from '../facts/evidence';
import type { TransferFacts } from '../facts/transfer';
import type { Finding, Level } from './finding';

export interface Rule<Subject> {
  id: string;
  level: Level;
  /** As a warning, it is dropped when one of these is a danger: they say the same, and more. */
  coveredBy?: string[];
  /** Nothing when all is well, or when what it needs is not known yet. May override the level. */
  check(subject: Subject): (Omit<Finding, 'id' | 'level'> & { level?: Level }) | undefined;
}

export type RequestRule = Rule<{ intent: Intent; requester: Requester; evidence: Evidence }>;
export type TransferRule = Rule<TransferFacts & { requester: Requester }>;

const SEVERITY: Level[] = ['block', 'danger', 'warning'];

/** A rule that throws has not passed, and a request could be made to break it: that is a danger of its own. */
export function runRules<Subject>(rules: Rule<Subject>[], subject: Subject): Finding[] {
  const findings = rules.flatMap(({ id, level, check }): Finding[] => {
    try {
      const found = check(subject);
      return found ? [{ ...found, id, level: found.level ?? level }] : [];
    } catch (error) {
      return [
        {
          id: `check-failed:${id}`,
          level: 'danger',
          text: msg('finding.checkFailed', { id, cause: errorText(error) }),
        },
      ];
    }
  });
  const dangers = new Set(findings.flatMap(({ id, level }) => (level === 'warning' ? [] : id)));
  const covered = rules.filter(({ coveredBy = [] }) => coveredBy.some((id) => dangers.has(id)));
  return findings.filter(({ id, level }) => level !== 'warning' || !covered.some((rule) => rule.id === id));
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
