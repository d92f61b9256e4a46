import type { Booking, SentMessage, Trace } from '../../chain';
import { OP, opOf } from '../../preview';
import type { RawAddress } from '../../ton';
import { assetKey } from '../moves';
import type { TokenTransfer } from '../sources/record';
import type { Tree } from '../sources/tree';
import type { Asked } from './asked';

/** A message that the account sent, and all that came of it. */
export interface Thread {
  message: SentMessage;
  asked: Asked;
  /** The transaction that it started, where the service has it. */
  hop?: Trace;
  /** The account's transactions that took in coins. */
  arrivals: Booking[];
  transfers: TokenTransfer[];
}

const isPlainSend = ({ asked }: Thread): boolean => asked.kind === 'sent' && !asked.unproven;
const isPayment = (thread: Thread): boolean => isPlainSend(thread) && thread.asked.move.asset.kind === 'coin';
const only = (threads: Thread[]): Thread | undefined => (threads.length === 1 ? threads[0] : undefined);

function likelyOfArrival(threads: Thread[], arrival: Booking, hop: Trace): Thread | undefined {
  const { from, bounced } = arrival.message;
  const idle = threads.filter(({ arrivals }) => arrivals.length === 0);
  if (bounced) {
    // The nearest in value, since a bounce brings back all but its fees.
    const sentThere = idle.filter(({ message }) => message.to === from && message.value >= arrival.message.value);
    return sentThere.sort((a, b) => Number(a.message.value - b.message.value))[0];
  }
  const orders = opOf(hop) === OP.excess ? threads : threads.filter((thread) => !isPlainSend(thread));
  const open = orders.filter((thread) => !isPayment(thread));
  const answered = open.findLast(({ message }) => message.to === from);
  return only(threads) ?? answered ?? open.find((thread) => idle.includes(thread)) ?? open.at(-1);
}

function likelyOfTransfer(threads: Thread[], transfer: TokenTransfer): Thread | undefined {
  const lacking = threads.filter(
    ({ transfers }) => !transfers.some(({ direction }) => direction === transfer.direction),
  );
  if (transfer.direction === 'in') return only(threads) ?? lacking.find((thread) => !isPlainSend(thread));
  const asksFor = ({ asked: { move, party } }: Thread): boolean =>
    move.amount === transfer.amount &&
    (move.asset.kind === 'unknown-jetton'
      ? transfer.asset.kind === 'jetton'
      : assetKey(move.asset) === assetKey(transfer.asset)) &&
    (!party || !transfer.party || party === transfer.party);
  return lacking.find(asksFor) ?? only(threads);
}

/**
 * Gives each arrival and transfer to the message that caused it, and returns those that none did. Where the trace has
 * gaps, likeness decides. That can misname a row, and changes no sum.
 */
export function gather(
  threads: Thread[],
  found: { arrivals: Booking[]; transfers: TokenTransfer[] },
  known: { account: RawAddress; bookings: Booking[]; tree: Tree },
): { arrivals: Booking[]; transfers: TokenTransfer[] } {
  const { account, bookings, tree } = known;
  const byLt = new Map(threads.map((thread) => [thread.message.createdLt, thread]));
  const byHash = new Map(bookings.map((booking) => [booking.hash, booking]));

  function threadOf(hash: string, lt: bigint, likely: (earlier: Thread[]) => Thread | undefined): Thread | undefined {
    for (let booking = byHash.get(hash); booking; booking = tree.parentOf(booking)) {
      if (booking.message.from === account) return byLt.get(booking.createdLt);
      if (!booking.message.from) return undefined;
    }
    return likely(threads.filter(({ message }) => message.createdLt < lt));
  }

  const arrivals = found.arrivals.filter((arrival) => {
    const thread = threadOf(arrival.hash, arrival.lt, (earlier) =>
      likelyOfArrival(earlier, arrival, tree.hopOf(arrival)),
    );
    return !thread?.arrivals.push(arrival);
  });
  const transfers = found.transfers.filter((transfer) => {
    const thread = threadOf(transfer.hash, transfer.lt, (earlier) => likelyOfTransfer(earlier, transfer));
    return !thread?.transfers.push(transfer);
  });
  return { arrivals, transfers };
}
