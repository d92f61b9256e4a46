import { msg } from '../../i18n';
import { hasUnreadPart } from '../../payloads';
import { linksOf } from '../../preview';
import { bottomLineOf, isKnownAsset, isOpaque, type MessageLine, stakeOf } from '../bottom-line';
import { type Run, runOf } from '../facts/evidence';
import { instructionOf, recipientOf } from '../facts/messages';
import { contractParty } from '../facts/parties';
import { isIdentified } from '../facts/trades';
import { isPlainWallet, isVacant, type TransferFacts } from '../facts/transfer';
import { isGasSized, LEVEL_WHEN } from '../policy';
import type { TransferRule } from './rule';

const givesMoreThanGas = (facts: TransferFacts, lines: MessageLine[]): boolean =>
  !isGasSized(
    stakeOf(
      facts,
      lines.flatMap(({ gives }) => gives),
    ),
  );

export const uncheckedLoss: TransferRule = {
  id: 'unchecked-loss',
  advice: msg('advice.retry'),
  check(facts) {
    const { unproven } = bottomLineOf(facts);
    const first = unproven.find(({ why }) => why !== 'untried-comment');
    if (!first) return undefined;
    if (first.why === 'unknown-token') return { text: msg('finding.uncheckedToken') };
    if (first.why === 'unknown-balance') return { text: msg('finding.uncheckedBalance') };
    if (first.why === 'unread-order') return { text: msg('finding.unreadOrder'), advice: msg('advice.order') };
    if (first.why === 'false-order') return { text: msg('finding.falseOrder'), advice: msg('advice.order') };
    const count = new Set(unproven.flatMap(({ message, why }) => (why === 'unread-body' ? message.to : []))).size;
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
function isEstablished(facts: TransferFacts, { message, expected }: MessageLine): boolean {
  const { ownership, accounts, device, reruns } = facts.evidence;
  // No code ran it, and some may be there by the time it lands.
  if (isVacant(facts, message.to)) return false;
  if (runOf(device)?.partial !== false || reruns?.length !== 0 || message.wrapped.length > 0) return false;
  if (ownership[message.to] && !ownership[message.to]?.after) return false;
  return expected.length > 0 || message.payload.kind !== 'unknown' || !accounts[message.to]?.namesAccount;
}

/** A layout is the sender's choice, so one that only names its fields must not quiet what an unread body would raise. */
function isOnlyNamed(facts: TransferFacts, line: MessageLine): boolean {
  const { message, expected } = line;
  const [{ kind, readWith }, recipient] = [instructionOf(message), recipientOf(message)];
  if (kind !== 'call' || readWith || !recipient || isIdentified(facts, message)) return false;
  // To a wallet it is a note on a payment, such as an invoice's number.
  return !isPlainWallet(facts, recipient) && expected.length === 0 && givesMoreThanGas(facts, [line]);
}

export const unknownCall: TransferRule = {
  id: 'unknown-call',
  advice: msg('advice.unreadable'),
  coveredBy: ['unchecked-loss', 'too-good', 'gives-control', 'nothing-in-return'],
  check(facts) {
    const { run, evidence } = facts;
    const { lines } = bottomLineOf(facts);
    const unread = lines.filter(({ message }) => hasUnreadPart(message.payload));
    const warning = { text: msg('finding.unknownCall') };
    if (!evidence.complete) return givesMoreThanGas(facts, unread) ? warning : undefined;
    const onlyNamed = lines.some((line) => isOnlyNamed(facts, line));
    if (unread.length === 0 && !onlyNamed && !facts.allMessages.some((message) => isOpaque(facts, message)))
      return undefined;
    if (!run || run.partial) return { level: LEVEL_WHEN.signingBlind, text: msg('finding.unknownAndBlind') };
    if (isBeyondPreview(facts, run)) return { level: LEVEL_WHEN.signingBlind, text: msg('finding.unknownAndDeferred') };
    // Where something unlisted comes back from an unidentified contract, `unknown-contract` speaks.
    const unpaid = unread.filter(
      ({ expected, predictable }) => !expected.some((got) => !predictable || isKnownAsset(facts, got)),
    );
    const isQuiet = unread.every((line) => isEstablished(facts, line)) && !givesMoreThanGas(facts, unpaid);
    if (!isQuiet) return warning;
    return onlyNamed ? { text: msg('finding.unconfirmedCall') } : undefined;
  },
};
