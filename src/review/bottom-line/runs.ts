import type { Trace } from '../../chain';
import { linksOf, type Movement, messageHopsOf, receivedAt } from '../../preview';
import type { Trust } from '../../registry';
import { type RawAddress, sum } from '../../ton';
import { allRuns } from '../facts/evidence';
import { type DecodedMessage, recipientOf } from '../facts/messages';
import { isDisproved, oncePerTransfer, type TransferFacts } from '../facts/transfer';
import { trustInTrace } from '../facts/trust';

/** How a transaction was reached from the account. */
interface Path {
  /** The open contracts on the way, any of which could have sent things elsewhere. */
  open: RawAddress[];
  /** It has been through the message's recipient, and so is no mere change. */
  pastRecipient: boolean;
}

export type Arrival = Movement & Path;

/** What one run shows of one message. */
export interface MessageRun {
  /** Absent if the wallet skipped it. */
  root?: Trace;
  trustIn: (address: RawAddress) => Trust;
  sent: Movement[];
  received: Arrival[];
  /** Of the transactions that the message causes, which its own value pays for. */
  fee: bigint;
  /** The coins that open contracts hold on their way back to the account. */
  exposure: bigint;
  failed: boolean;
  /** The run reached its end. */
  whole: boolean;
  isRerun: boolean;
}

// A review is built again as each fact arrives, and its traces never change.
const arrivals = new WeakMap<Trace, ReturnType<typeof receivedAt>>();

function follow(
  facts: TransferFacts,
  message: DecodedMessage,
  root: Trace,
  trustIn: MessageRun['trustIn'],
): Pick<MessageRun, 'received' | 'fee' | 'exposure'> {
  const { wallet, evidence } = facts;
  const links = linksOf(root);
  const recipient = recipientOf(message);
  const paths = new Map<Trace | undefined, Path & { firstOpen?: Trace }>();
  const received: Arrival[] = [];
  const holders = new Set<Trace>();
  for (const link of links) {
    const { hop, parent } = link;
    const { open = [], pastRecipient = false, firstOpen } = paths.get(parent) ?? {};
    const isOpen = trustIn(hop.account) === 'open';
    const path = {
      open: isOpen && !open.includes(hop.account) ? [...open, hop.account] : open,
      pastRecipient: pastRecipient || hop.account === recipient,
    };
    paths.set(hop, { ...path, firstOpen: firstOpen ?? (isOpen ? hop : undefined) });
    if (hop.account === wallet && firstOpen) holders.add(firstOpen);
    const moves = arrivals.get(hop) ?? receivedAt(link, wallet);
    arrivals.set(hop, moves);
    received.push(...moves.map((move) => ({ ...move, ...path, messageIndex: message.index })));
  }
  return {
    received: received.filter((arrival) => !isDisproved(arrival, evidence, wallet)),
    fee: sum(links.map(({ hop }) => hop.fee)),
    exposure: sum([...holders].map((hop) => hop.message.value)),
  };
}

function compute(facts: TransferFacts): MessageRun[][] {
  const { evidence, intent, messages } = facts;
  const byRun = allRuns(evidence).map((run) => {
    const isRerun = evidence.reruns?.includes(run) === true;
    // A rerun that stops where the first run did not has taken another path, and what it lacks may never come.
    const shared = { whole: !run.partial || isRerun, isRerun, trustIn: trustInTrace(facts, run.trace) };
    const failed = new Set(run.effects.failures.map(({ messageIndex }) => messageIndex));
    const parts = messages.map(
      ({ index }): MessageRun => ({
        ...shared,
        sent: [],
        received: [],
        fee: 0n,
        exposure: 0n,
        failed: failed.has(index),
      }),
    );
    for (const movement of run.effects.sent) parts[movement.messageIndex]?.sent.push(movement);
    for (const [root, index] of messageHopsOf(run.trace, intent)) {
      const [part, message] = [parts[index], messages[index]];
      if (part && message) parts[index] = { ...part, root, ...follow(facts, message, root, shared.trustIn) };
    }
    return parts;
  });
  return messages.map(({ index }) => byRun.flatMap((parts) => parts[index] ?? []));
}

const byMessage = oncePerTransfer(compute);

/** What each run shows of a message. None for a wrapped one, which may be sent long after the preview has ended. */
export function runsOf(facts: TransferFacts, { outgoing, index }: DecodedMessage): MessageRun[] {
  return (outgoing && byMessage(facts)[index]) || [];
}

/** The previews themselves, as far as they reached their end. */
export function firstRunsOf(facts: TransferFacts, message: DecodedMessage): MessageRun[] {
  return runsOf(facts, message).filter(({ whole, isRerun }) => whole && !isRerun);
}
