import { msg, type Text } from '../i18n';
import type { OutboxStatus, UnsentStatus } from '../wallet';
import type { AccountEvent, Move, Operation } from './event';

export type ActivityStatus = OutboxStatus | UnsentStatus;

/** One row of Activity. */
export interface ActivityItem {
  /** Stays the same as a transfer of Loupe's own goes from the outbox to the chain. */
  id: string;
  /** Unix seconds. */
  time: number;
  status: ActivityStatus;
  /** Never empty. */
  operations: Operation[];
  /** `relayed`: signed here, for a site to submit. `indexed`: known from the services alone. */
  origin: 'own' | 'relayed' | 'indexed';
  scam: boolean;
  /** The finished trace that its amounts are from. Without one they are only what was asked, or reported. */
  booked?: AccountEvent;
  /** Absent until it is on the chain. */
  transactionHash?: string;
  messageHash?: string;
  /** All the coins that it cost beyond its moves. Negative when more came back than was paid. */
  fee?: bigint;
  /** Why it failed, was refunded or was never signed. */
  failure?: Text;
  /** For one that is pending: when it can no longer be executed. */
  validUntil?: number;
}

const REFUNDS: Operation['kind'][] = ['refund', 'swap-refund', 'swap-partial', 'stake-refund', 'unstake-refund'];
const NOT_SENT: ActivityStatus[] = ['failed', 'refused', 'expired', 'replaced', 'cancelled'];

const isRefund = ({ kind }: Operation): boolean => REFUNDS.includes(kind);

/** The chain shows it, and it has ended. */
export const isFinal = ({ inProgress, reported }: AccountEvent): boolean => !inProgress && !reported;

export const UNEXPLAINED: Operation = { kind: 'other', moves: [], failed: false };

// A row is drawn again only when its item is a new object.
const items = new WeakMap<AccountEvent, ActivityItem>();

export function itemOf(event: AccountEvent): ActivityItem {
  const { id, time, operations, inProgress, reported } = event;
  const booked = isFinal(event) ? event : undefined;
  const ended = operations.some(({ failed }) => failed)
    ? 'failed'
    : operations.some(isRefund)
      ? 'refunded'
      : 'confirmed';
  const item: ActivityItem = items.get(event) ?? {
    id,
    time,
    status: inProgress ? 'pending' : reported ? 'unverified' : ended,
    operations,
    origin: 'indexed',
    scam: event.scam,
    booked,
    transactionHash: inProgress ? undefined : id,
    messageHash: event.messageHash,
    fee: booked && -booked.extra,
    failure: booked
      ? operations.find(({ reason }) => reason)?.reason
      : inProgress
        ? undefined
        : msg('history.onlyReported'),
  };
  items.set(event, item);
  return item;
}

/** Whether the chain shows it to have moved. Only these go into any sum. */
export const isCounted = (move: Move, { booked }: ActivityItem): boolean => booked !== undefined && !move.void;

/** Whether it is known not to have moved. A transfer can fail, and still cost what it carried. */
export function isUnmoved(move: Move, { booked, status }: ActivityItem): boolean {
  return booked ? move.void === true : NOT_SENT.includes(status);
}

/** Where it is known which parts of a transaction failed or were refunded, the others did go through. */
export function statusOf(operation: Operation, { status, operations }: ActivityItem): ActivityStatus {
  if (status === 'refunded') return isRefund(operation) || !operations.some(isRefund) ? status : 'confirmed';
  const spared = status === 'failed' && !operation.failed && operations.some(({ failed }) => failed);
  return spared ? (isRefund(operation) ? 'refunded' : 'confirmed') : status;
}

/** What a one-line summary should tell: a refund, then tokens before the coins that paid their way, and anything before nothing. */
export function mainOperation({ operations }: ActivityItem): Operation {
  return (
    operations.find(isRefund) ??
    operations.find(({ moves }) => moves.some(({ asset }) => asset.kind !== 'coin')) ??
    operations.find(({ moves }) => moves.length > 0) ??
    operations[0] ??
    UNEXPLAINED
  );
}
