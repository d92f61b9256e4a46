import type { Trace } from '../chain';
import { msg } from '../i18n';
import type { Failure } from './effects';
import { resultText, whyNoCodeRan } from './exit-codes';
import { bouncedBack, childWith, linksOf } from './hops';
import { ignoredTransfer } from './nft-movements';
import { OP, opOf } from './token-bodies';

// Too little to run any contract: sent only to be seen in the recipient's history.
const DUST = 1_000_000n;

/** Whether a transaction spoils the transfer. Many that the network marks as aborted do not. */
export function hopFailed(hop: Trace, sentByUser = false): boolean {
  if (hop.message.bounced || (!hop.aborted && hop.skippedActions === 0)) return false;
  if (hop.suspended) return true;
  const op = opOf(hop);
  // By then the jettons are credited; only the change or the notice is left unsent.
  if (!hop.aborted) return op !== OP.jettonDelivery;

  const starved = hop.exitCode === undefined || (hop.exitCode === -14 && hop.message.value < DUST);
  if (!sentByUser && op === OP.excess) return false;
  if (!sentByUser && (op === OP.jettonNotice || op === OP.nftNotice)) return !starved;
  if (bouncedBack(hop)) return true;
  // What is left keeps its coins: a plain payment has arrived, but a call has not been carried out.
  if (op === undefined || op === OP.comment) return sentByUser && !starved;
  return hop.message.bounce || hop.statusBefore === 'active' || hop.exitCode !== undefined;
}

export function failureAt(hop: Trace, messageIndex?: number): Failure {
  const reason = hop.exitCode === undefined ? whyNoCodeRan(hop) : resultText(hop);
  return { messageIndex, account: hop.account, exitCode: hop.aborted ? hop.exitCode : undefined, reason };
}

/** The first thing that goes wrong with one of the wallet's messages; the rest follows from it. */
export function firstFailure(sent: Trace, messageIndex: number): Failure[] {
  if (ignoredTransfer(sent)) return [{ messageIndex, account: sent.account, reason: msg('preview.nftNotMoved') }];
  // An order answers an approval that it does not count, and still exits with 0.
  if (childWith(sent, OP.approvalRejected))
    return [{ messageIndex, account: sent.account, reason: msg('preview.approvalRejected') }];
  const failed = linksOf(sent).find(({ hop }) => hopFailed(hop, hop === sent));
  return failed ? [failureAt(failed.hop, messageIndex)] : [];
}
