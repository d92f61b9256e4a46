import { msg, type Text } from '../../i18n';
import { bottomLineOf, type MessageLine, stillSent } from '../bottom-line';
import { agreementOf } from '../facts/agreement';
import { leadingPreview, type Preview, runOf } from '../facts/evidence';
import { failureOf } from '../facts/failure';
import { memosSpared } from '../facts/questions';
import type { TransferFacts } from '../facts/transfer';
import type { Outcome } from './review';
import { hopOf } from './trace';

function shortfallOf(preview: Preview | undefined, complete: boolean): Text | undefined {
  if (!preview) return complete ? msg('review.noAnswerInTime') : undefined;
  if (preview.state === 'unavailable') return preview.reason;
  return runOf(preview)?.partial ? msg('review.partial') : undefined;
}

function notesOf(facts: TransferFacts): Text[] {
  const { evidence } = facts;
  const device = shortfallOf(evidence.device, evidence.complete);
  const tonapi = shortfallOf(evidence.tonapi, evidence.complete);
  const fromTonapi =
    evidence.awaitsTonapi && !evidence.tonapi
      ? msg('review.tonapiStillOut')
      : tonapi && msg('review.onTonapi', { reason: tonapi });
  const spared = memosSpared(facts).length;
  return [
    device && msg('review.onDevice', { reason: device }),
    evidence.reruns?.length && agreementOf(facts) === 'different' ? msg('review.runsVary') : undefined,
    evidence.leftOut ?? (agreementOf(facts) === 'same' ? undefined : evidence.newerConfig),
    evidence.private ? msg('review.privatePreviews') : fromTonapi,
    spared > 0 ? msg('review.memoNotAsked', { count: spared }) : undefined,
  ].filter((note) => note !== undefined);
}

function sourceOf(facts: TransferFacts): Text {
  const { evidence } = facts;
  const agreement = agreementOf(facts);
  const onDevice = leadingPreview(evidence) === evidence.device;
  if (agreement === 'same') return msg('review.confirmedByBoth');
  if (agreement) return msg('review.worseOfBoth');
  return onDevice ? msg('review.ranOnDevice') : msg('review.ranOnTonapi');
}

/** It promises nothing that someone else could withhold. */
function isDependable({ expected, guaranteed }: MessageLine): boolean {
  return expected.length === 0 || guaranteed.length > 0;
}

export function outcomeOf(facts: TransferFacts): Outcome {
  const { evidence, run } = facts;
  if (!facts.intent.account.key) return { state: 'unavailable', reason: msg('review.noKey') };
  if (!leadingPreview(evidence)) {
    return evidence.complete
      ? {
          state: 'unavailable',
          reason: notesOf(facts).reduce((first, second) => msg('review.both', { first, second })),
        }
      : { state: 'running' };
  }
  const reason = failureOf(facts);
  return {
    state: reason ? 'fails' : 'succeeds',
    reason,
    partly: reason && stillSent(facts).length > 0,
    source: sourceOf(facts),
    notes: notesOf(facts),
    dependable: bottomLineOf(facts).lines.every(isDependable),
    trace: run && evidence.complete ? hopOf(facts, run.trace) : undefined,
  };
}
