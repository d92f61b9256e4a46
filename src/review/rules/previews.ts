import { msg } from '../../i18n';
import { bottomLineOf, stillSent } from '../bottom-line';
import { agreementOf } from '../facts/agreement';
import { assetsText } from '../facts/asset-names';
import { leadingPreview, previewRuns, type Run } from '../facts/evidence';
import { failureOf } from '../facts/failure';
import type { DecodedMessage } from '../facts/messages';
import { assetKey, byAsset, tokenOutflow } from '../facts/outflows';
import type { TransferFacts } from '../facts/transfer';
import { LEVEL_WHEN } from '../policy';
import type { TransferRule } from './rule';

export const willFail: TransferRule = {
  id: 'will-fail',
  advice: msg('advice.fails'),
  check(facts) {
    const reason = failureOf(facts);
    if (!reason) return undefined;
    const sent = byAsset(stillSent(facts));
    return sent.length > 0
      ? {
          text: msg('finding.willPartlyFail', { reason, assets: assetsText(facts, sent) }),
          advice: msg('advice.reject'),
        }
      : { text: msg('finding.willFail', { reason }) };
  },
};

export const previewUnavailable: TransferRule = {
  id: 'preview-unavailable',
  advice: msg('advice.retry'),
  check(facts) {
    const { evidence, requester } = facts;
    // The user knows what their own comment says.
    if (requester.via !== 'wallet' && bottomLineOf(facts).unproven.some(({ why }) => why === 'untried-comment'))
      return { level: LEVEL_WHEN.signingBlind, text: msg('finding.uncheckedComment') };
    return evidence.complete && !leadingPreview(evidence) ? { text: msg('finding.noPreview') } : undefined;
  },
};

/** Whether every message that the run does not show failing goes where its bytes say, and moves what they say. */
function followsBytes(facts: TransferFacts, { trace, effects }: Run): boolean {
  const failed = new Set(effects.failures.map(({ messageIndex }) => messageIndex));
  if (failed.has(undefined)) return true;
  const sent = new Set(trace.children.flatMap(({ account, message }) => [account, `${account}/${message.value}`]));
  const moved = new Set(
    effects.sent.map((move) => `${move.messageIndex}/${assetKey(move.asset)}/${move.amount}/${move.counterparty}`),
  );
  const isShown = (message: DecodedMessage): boolean => {
    if (!sent.has(message.wholeBalance ? message.to : `${message.to}/${message.amount}`)) return false;
    const token = tokenOutflow(facts, message);
    if (!token?.to || token.to === message.from || token.amount === 0n) return true;
    return moved.has(`${message.index}/${assetKey(token.asset)}/${token.amount}/${token.to}`);
  };
  return facts.messages.every((message) => failed.has(message.index) || isShown(message));
}

export const previewsDisagree: TransferRule = {
  id: 'previews-disagree',
  advice: msg('advice.retry'),
  check(facts) {
    const { evidence } = facts;
    // Until then, what leaves has no name, and a transfer may yet turn out to be a proxy's.
    if (!evidence.complete) return undefined;
    const hidden = bottomLineOf(facts).gives.filter(
      ({ as, holder }) => as === 'unannounced' && holder === facts.wallet,
    );
    if (hidden.length > 0) return { text: msg('finding.moreLeaves', { assets: assetsText(facts, byAsset(hidden)) }) };
    if (agreementOf(facts) === 'different') return { text: msg('finding.previewsDifferWorst') };
    return previewRuns(evidence).some((run) => !run.partial && !followsBytes(facts, run))
      ? { text: msg('finding.previewContradictsBytes') }
      : undefined;
  },
};

export const outcomeVaries: TransferRule = {
  id: 'outcome-varies',
  check: ({ evidence }) => (evidence.reruns?.length ? { text: msg('finding.outcomeVariesWorst') } : undefined),
};
