import { msg, type Text } from '../../i18n';
import { linksOf } from '../../preview';
import {
  bottomLineOf,
  isKnownAsset,
  isMoreThanGas,
  isOpaque,
  isPlainWallet,
  type LostControl,
  type MessageLine,
} from '../bottom-line';
import { hasUnreadPart } from '../facts/decoding';
import { type Run, runOf } from '../facts/evidence';
import { instructionOf, recipientOf } from '../facts/messages';
import { contractParty, partyAt } from '../facts/parties';
import { isIdentified } from '../facts/trades';
import { isVacant, type Scene } from '../facts/transfer';
import type { TransferRule } from './rule';

function controlText(scene: Scene, { how, to }: LostControl): Text {
  const address = to && partyAt(scene, to).address;
  switch (how) {
    case 'given':
      return address ? msg('finding.givesControl', { address }) : msg('finding.changesControl');
    case 'repointed':
      return address ? msg('finding.repointsDomain', { address }) : msg('finding.repointsSite');
    case 'renounced':
      return msg('finding.removesControl');
    case 'code-replaced':
      return msg('finding.replacesCode');
    case 'unread':
      return msg('finding.mayChangeControl');
  }
}

export const givesControl: TransferRule = {
  id: 'gives-control',
  level: 'danger',
  check(scene) {
    const [lost] = bottomLineOf(scene).control;
    return lost && { text: controlText(scene, lost) };
  },
};

export const uncheckedLoss: TransferRule = {
  id: 'unchecked-loss',
  level: 'danger',
  check(scene) {
    const { unchecked } = bottomLineOf(scene);
    const [first] = unchecked;
    if (!first) return undefined;
    if (first.why === 'unknown-token') return { text: msg('finding.uncheckedToken') };
    const count = new Set(unchecked.flatMap(({ leg, why }) => (why === 'unread-body' ? leg.to : []))).size;
    return { text: msg('finding.uncheckedCall', { count, address: contractParty(scene, first.leg.to).address }) };
  },
};

/** An order that waits for other signers is carried out after the preview has ended. */
function isBeyondPreview(scene: Scene, { trace }: Run): boolean {
  const waiting = scene.allLegs.filter((leg) => !leg.message && (hasUnreadPart(leg.payload) || isOpaque(scene, leg)));
  if (waiting.length === 0) return false;
  const routes = new Set(linksOf(trace).map(({ hop }) => `${hop.message.from}/${hop.account}`));
  return waiting.some(({ from, to }) => !routes.has(`${from}/${to}`));
}

/** The device saw all that it does, and it does the same each time. What it changes in a contract of the user's, no run shows. */
function isEstablished(scene: Scene, { leg, gets }: MessageLine): boolean {
  const { ownership, accounts, device, reruns } = scene.evidence;
  // No code ran it, and some may be there by the time it lands.
  if (isVacant(scene, leg.to)) return false;
  if (runOf(device)?.partial !== false || reruns?.length !== 0 || leg.wrapped.length > 0) return false;
  if (ownership[leg.to] && !ownership[leg.to]?.after) return false;
  return gets.length > 0 || leg.payload.kind !== 'unknown' || !accounts[leg.to]?.namesAccount;
}

/** A layout is the sender's choice, so one that only names its fields must not quiet what an unread body would raise. */
function isOnlyNamed(scene: Scene, { leg, gives, gets }: MessageLine): boolean {
  const [{ kind, readWith }, recipient] = [instructionOf(leg), recipientOf(leg)];
  if (kind !== 'call' || readWith || !recipient || isIdentified(scene, leg)) return false;
  // To a wallet it is a note on a payment, such as an invoice's number.
  return !isPlainWallet(scene, recipient) && gets.length === 0 && isMoreThanGas(gives);
}

export const unknownCall: TransferRule = {
  id: 'unknown-call',
  level: 'warning',
  coveredBy: ['unchecked-loss', 'too-good', 'gives-control', 'nothing-in-return'],
  check(scene) {
    const { run, evidence } = scene;
    const { messages } = bottomLineOf(scene);
    const unread = messages.filter(({ leg }) => hasUnreadPart(leg.payload));
    const warning = { text: msg('finding.unknownCall') };
    if (!evidence.complete) return isMoreThanGas(unread.flatMap(({ gives }) => gives)) ? warning : undefined;
    const onlyNamed = messages.some((line) => isOnlyNamed(scene, line));
    if (unread.length === 0 && !onlyNamed && !scene.allLegs.some((leg) => isOpaque(scene, leg))) return undefined;
    if (!run || run.partial) return { level: 'danger', text: msg('finding.unknownAndBlind') };
    if (isBeyondPreview(scene, run)) return { level: 'danger', text: msg('finding.unknownAndDeferred') };
    // Where something unlisted comes back from an unidentified contract, `unknown-contract` speaks.
    const unpaid = unread.filter(({ gets, bound }) => !gets.some((got) => !bound || isKnownAsset(scene, got)));
    const isQuiet =
      unread.every((line) => isEstablished(scene, line)) && !isMoreThanGas(unpaid.flatMap(({ gives }) => gives));
    if (!isQuiet) return warning;
    return onlyNamed ? { text: msg('finding.unconfirmedCall') } : undefined;
  },
};
