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
import { isVacant, type TransferFacts } from '../facts/transfer';
import type { TransferRule } from './rule';

function controlText(facts: TransferFacts, { how, to }: LostControl): Text {
  const address = to && partyAt(facts, to).address;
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
  check(facts) {
    const [lost] = bottomLineOf(facts).control;
    return lost && { text: controlText(facts, lost) };
  },
};

export const uncheckedLoss: TransferRule = {
  id: 'unchecked-loss',
  level: 'danger',
  check(facts) {
    const { unchecked } = bottomLineOf(facts);
    const [first] = unchecked;
    if (!first) return undefined;
    if (first.why === 'unknown-token') return { text: msg('finding.uncheckedToken') };
    const count = new Set(unchecked.flatMap(({ message, why }) => (why === 'unread-body' ? message.to : []))).size;
    return { text: msg('finding.uncheckedCall', { count, address: contractParty(facts, first.message.to).address }) };
  },
};

/** An order that waits for other signers is carried out after the preview has ended. */
function isBeyondPreview(facts: TransferFacts, { trace }: Run): boolean {
  const waiting = facts.allMessages.filter(
    (message) => !message.outgoing && (hasUnreadPart(message.payload) || isOpaque(facts, message)),
  );
  if (waiting.length === 0) return false;
  const routes = new Set(linksOf(trace).map(({ hop }) => `${hop.message.from}/${hop.account}`));
  return waiting.some(({ from, to }) => !routes.has(`${from}/${to}`));
}

/** The device saw all that it does, and it does the same each time. What it changes in a contract of the user's, no run shows. */
function isEstablished(facts: TransferFacts, { message, gets }: MessageLine): boolean {
  const { ownership, accounts, device, reruns } = facts.evidence;
  // No code ran it, and some may be there by the time it lands.
  if (isVacant(facts, message.to)) return false;
  if (runOf(device)?.partial !== false || reruns?.length !== 0 || message.wrapped.length > 0) return false;
  if (ownership[message.to] && !ownership[message.to]?.after) return false;
  return gets.length > 0 || message.payload.kind !== 'unknown' || !accounts[message.to]?.namesAccount;
}

/** A layout is the sender's choice, so one that only names its fields must not quiet what an unread body would raise. */
function isOnlyNamed(facts: TransferFacts, { message, gives, gets }: MessageLine): boolean {
  const [{ kind, readWith }, recipient] = [instructionOf(message), recipientOf(message)];
  if (kind !== 'call' || readWith || !recipient || isIdentified(facts, message)) return false;
  // To a wallet it is a note on a payment, such as an invoice's number.
  return !isPlainWallet(facts, recipient) && gets.length === 0 && isMoreThanGas(gives);
}

export const unknownCall: TransferRule = {
  id: 'unknown-call',
  level: 'warning',
  coveredBy: ['unchecked-loss', 'too-good', 'gives-control', 'nothing-in-return'],
  check(facts) {
    const { run, evidence } = facts;
    const { lines } = bottomLineOf(facts);
    const unread = lines.filter(({ message }) => hasUnreadPart(message.payload));
    const warning = { text: msg('finding.unknownCall') };
    if (!evidence.complete) return isMoreThanGas(unread.flatMap(({ gives }) => gives)) ? warning : undefined;
    const onlyNamed = lines.some((line) => isOnlyNamed(facts, line));
    if (unread.length === 0 && !onlyNamed && !facts.allMessages.some((message) => isOpaque(facts, message)))
      return undefined;
    if (!run || run.partial) return { level: 'danger', text: msg('finding.unknownAndBlind') };
    if (isBeyondPreview(facts, run)) return { level: 'danger', text: msg('finding.unknownAndDeferred') };
    // Where something unlisted comes back from an unidentified contract, `unknown-contract` speaks.
    const unpaid = unread.filter(({ gets, bound }) => !gets.some((got) => !bound || isKnownAsset(facts, got)));
    const isQuiet =
      unread.every((line) => isEstablished(facts, line)) && !isMoreThanGas(unpaid.flatMap(({ gives }) => gives));
    if (!isQuiet) return warning;
    return onlyNamed ? { text: msg('finding.unconfirmedCall') } : undefined;
  },
};
