import type { Trace } from '../chain';
import { msg, type Text } from '../i18n';
import { hashOf, type RawAddress, toCell } from '../ton';
import type { OutgoingMessage, TransferIntent } from '../wallet';
import type { Effects, Failure } from './effects';
import { failureAt, firstFailure } from './failures';
import { accepted, linksOf } from './hops';
import { receivedAt, sentAt } from './movements';
import { OP, opOf } from './token-bodies';

/** What a trace does to the intent's account. The trace may be a relayer's, with the wallet further down. */
export function effectsOf(trace: Trace, intent: TransferIntent): Effects {
  const owner = intent.account.address;
  const wallet = walletHop(trace, owner);
  if (!wallet) return nothingHappens(intent, msg('preview.notInTrace'));

  const fee = linksOf(wallet).reduce((sum, { hop }) => sum + hop.fee, 0n);
  if (!accepted(wallet)) return { sent: [], received: [], fee, failures: [failureAt(wallet)] };

  const effects: Effects = { sent: [], received: [], fee, failures: [] };
  const delivered = matchMessages(wallet.children, intent.messages);
  for (const [hop, messageIndex] of delivered) {
    for (const link of linksOf(hop)) {
      effects.sent.push(...sentAt(link, owner).map((move) => ({ ...move, messageIndex })));
      effects.received.push(...receivedAt(link, owner).map((move) => ({ ...move, messageIndex })));
    }
    // A removed plugin is only told so; how it takes the news changes nothing.
    if (!intent.removeSpender) effects.failures.push(...firstFailure(hop, messageIndex));
  }
  if (wallet.skippedActions > 0) effects.failures.push(...skipped(intent, new Set(delivered.values())));
  return effects;
}

/** The transaction that each of the intent's messages caused, with that message's index. */
export function messageHopsOf(trace: Trace, { account, messages }: TransferIntent): Map<Trace, number> {
  return matchMessages(walletHop(trace, account.address)?.children ?? [], messages);
}

function walletHop(trace: Trace, owner: RawAddress): Trace | undefined {
  return linksOf(trace).find(
    ({ hop }) => hop.account === owner && (!hop.message.from || opOf(hop) === OP.signedInternal),
  )?.hop;
}

export function nothingHappens({ account }: TransferIntent, reason: Text, exitCode?: number): Effects {
  return { sent: [], received: [], fee: 0n, failures: [{ account: account.address, exitCode, reason }] };
}

/** Messages leave in order, but those the wallet skips leave gaps. */
function matchMessages(hops: Trace[], messages: OutgoingMessage[]): Map<Trace, number> {
  const matched = new Map<Trace, number>();
  let next = 0;
  for (const [at, hop] of hops.entries()) {
    const latest = messages.length - (hops.length - at);
    const found = latest > next ? messages.slice(next, latest + 1).findIndex((message) => carries(hop, message)) : 0;
    next += Math.max(found, 0);
    matched.set(hop, Math.max(0, Math.min(next++, messages.length - 1)));
  }
  return matched;
}

function carries({ account, message }: Trace, outgoing: OutgoingMessage): boolean {
  if (account !== outgoing.to || (!outgoing.wholeBalance && message.value !== outgoing.amount)) return false;
  const wanted = Object.entries(outgoing.extraCurrencies ?? {});
  if (wanted.some(([id, amount]) => (message.extraCurrencies[id] ?? 0n) !== amount)) return false;
  return bodyHash(message.body) === bodyHash(outgoing.body);
}

function bodyHash(body?: string): string {
  const cell = body ? toCell(body) : undefined;
  return cell && (cell.bits.length > 0 || cell.refs.length > 0) ? hashOf(cell) : '';
}

function skipped({ account, messages }: TransferIntent, delivered: Set<number>): Failure[] {
  return [...messages.keys()]
    .filter((messageIndex) => !delivered.has(messageIndex))
    .map((messageIndex) => ({ messageIndex, account: account.address, reason: msg('preview.messageSkipped') }));
}
