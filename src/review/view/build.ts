import type { Intent, Requester } from '../../wallet';
import { lossOf } from '../bottom-line';
import { assetView } from '../facts/asset-names';
import { type Evidence, noEvidence } from '../facts/evidence';
import type { Knowledge } from '../facts/knowledge';
import { totalSent } from '../facts/outflows';
import { transferFacts } from '../facts/transfer';
import { REQUEST_RULES, TRANSFER_RULES } from '../rules/catalogue';
import { runRules, worstFirst } from '../rules/rule';
import { actionsOf } from './actions/describe';
import { bottomLineView } from './bottom-line';
import { groupsOf } from './groups';
import { openChecksIn, wordsOf } from './open-checks';
import { outcomeOf } from './outcome';
import { requesterView } from './requester';
import type { Review } from './review';
import { dataView } from './signed-data';

export interface ReviewRequest {
  intent: Intent;
  requester: Requester;
}

export function needsEvidence(intent: Intent): boolean {
  if (intent.kind === 'transfer') return intent.account.key !== undefined;
  return intent.kind === 'data' && intent.data.type === 'cell';
}

/** From the bytes alone: no network, no clock. */
export function initialReview(request: ReviewRequest, knowledge: Knowledge): Review {
  return buildReview(request, knowledge, noEvidence());
}

export function buildReview(request: ReviewRequest, knowledge: Knowledge, evidence: Evidence): Review {
  const { intent, requester } = request;
  const findings = runRules(REQUEST_RULES, { intent, requester, evidence });
  const review: Review = {
    complete: evidence.complete || (requester.via === 'wallet' && !needsEvidence(intent)),
    requester: requesterView(requester, intent, evidence.site),
    findings: worstFirst(findings),
    unchecked: [],
    actions: [],
  };
  if (intent.kind === 'connect') return review;
  if (intent.kind === 'data') return { ...review, data: dataView(intent, evidence) };
  const facts = transferFacts(intent, knowledge, evidence);
  const open = evidence.complete ? openChecksIn(facts) : [];
  return {
    ...review,
    findings: worstFirst([...findings, ...runRules(TRANSFER_RULES, { ...facts, requester })]),
    unchecked: wordsOf(open),
    openChecks: open.map(({ key }) => key),
    actions: actionsOf(facts),
    totals: facts.messages.length > 1 ? totalSent(facts).map((total) => assetView(facts, total)) : undefined,
    bottomLine: bottomLineView(facts),
    loss: lossOf(facts).shares,
    groups: groupsOf(facts),
    outcome: outcomeOf(facts),
  };
}
