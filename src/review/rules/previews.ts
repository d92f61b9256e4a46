import { assetsText } from '../assets';
import { agreementOf } from '../comparison';
import { leadingPreview, type Run, runOf } from '../evidence';
import { failureOf } from '../failure';
import type { Leg } from '../legs';
import { assetKey, tokenOutflow, unannounced } from '../outflows';
import type { Scene } from '../scene';
import { firstOf, type TransferRule } from './rule';
import { text } from './text';

export const willFail: TransferRule = {
  id: 'will-fail',
  level: 'danger',
  check(scene) {
    const reason = failureOf(scene);
    return reason && { text: text.willFail(reason) };
  },
};

export const previewUnavailable: TransferRule = {
  id: 'preview-unavailable',
  level: 'warning',
  check: ({ evidence }) => (evidence.complete && !leadingPreview(evidence) ? { text: text.noPreview } : undefined),
};

/** Whether every message that the run does not show failing goes where its bytes say, and moves what they say. */
function followsBytes(scene: Scene, { trace, effects }: Run): boolean {
  const failed = new Set(effects.failures.map(({ messageIndex }) => messageIndex));
  if (failed.has(undefined)) return true;
  const sent = new Set(trace.children.flatMap(({ account, message }) => [account, `${account}/${message.value}`]));
  const moved = new Set(
    effects.sent.map((move) => `${move.messageIndex}/${assetKey(move.asset)}/${move.amount}/${move.counterparty}`),
  );
  const isShown = (leg: Leg): boolean => {
    if (!sent.has(leg.wholeBalance ? leg.to : `${leg.to}/${leg.amount}`)) return false;
    const token = tokenOutflow(scene, leg);
    if (!token?.to || token.to === leg.from || token.amount === 0n) return true;
    return moved.has(`${leg.index}/${assetKey(token.asset)}/${token.amount}/${token.to}`);
  };
  return scene.legs.every((leg) => failed.has(leg.index) || isShown(leg));
}

export const previewsDisagree: TransferRule = {
  id: 'previews-disagree',
  level: 'danger',
  check(scene) {
    const { evidence } = scene;
    // Until then, a difference may yet turn out to be chance, or a proxy.
    if (!evidence.complete) return undefined;
    if (agreementOf(scene) === 'different') return { text: text.previewsDiffer };
    return firstOf([evidence.device, evidence.tonapi], (preview) => {
      const run = runOf(preview);
      if (!run) return undefined;
      if (!run.partial && !followsBytes(scene, run)) return { text: text.previewContradictsBytes };
      const hidden = unannounced(scene, run);
      return hidden.length > 0 ? { text: text.moreLeaves(assetsText(scene, hidden)) } : undefined;
    });
  },
};

export const outcomeVaries: TransferRule = {
  id: 'outcome-varies',
  level: 'warning',
  check: ({ evidence }) => (evidence.varies ? { text: text.outcomeVaries } : undefined),
};
