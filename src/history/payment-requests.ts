import type { Unit } from '../portfolio';
import type { RawAddress } from '../ton';
import type { AccountEvent, Move, Operation } from './event';
import { isFinal } from './item';
import { assetKey } from './moves';

export interface PaymentRequest {
  id: string;
  accountId: string;
  /** Absent for the coin. */
  master?: RawAddress;
  unit: Unit;
  /** In chain units. */
  amount: bigint;
  /** May be empty. */
  memo: string;
  /** Only a payment that is later by both counts. The time is the chain's, in Unix seconds. */
  createdAt: number;
  afterLt: bigint;
  paid?: Receipt;
}

/** What has come in for a request. */
export interface Receipt {
  amount: bigint;
  /** Unix seconds, of the last payment. */
  time: number;
  /** Each pays one request at most. */
  payments: string[];
}

export interface Payment {
  event: AccountEvent;
  operation: Operation;
  move: Move;
}

/** What others paid in, for good. Nothing counts that is under way or bounced, or that came back for something sent. */
export function paymentsIn(event: AccountEvent): Payment[] {
  const { operations } = event;
  if (!isFinal(event) || operations.some(({ moves }) => moves.some(({ direction }) => direction === 'out'))) return [];
  return operations.flatMap((operation) =>
    operation.moves.filter((move) => !move.void && move.amount > 0n).map((move) => ({ event, operation, move })),
  );
}

/** Some wallets add or drop blanks around a memo, or store its accents another way. */
export const tidyMemo = (memo = ''): string => memo.normalize('NFC').trim();

const keyOf = ({ event, operation, move }: Payment): string =>
  `${event.id} ${move.amount} ${tidyMemo(operation.comment).slice(0, 32)}`;

/**
 * What has come in for each request that is still open. A token is known by its master, never by its name. With a memo,
 * payments that bear it add up. Without one, only the exact amount tells a payment from any other.
 */
export function receiptsFor(requests: PaymentRequest[], events: AccountEvent[]): Map<string, Receipt> {
  const open = requests
    .filter(({ paid }) => !paid)
    .sort((a, b) => Number(!a.memo) - Number(!b.memo) || a.createdAt - b.createdAt);
  const since = Math.min(...open.map(({ createdAt }) => createdAt));
  const spent = new Set(requests.flatMap(({ paid }) => paid?.payments ?? []));
  const payments = events
    .filter(({ time }) => time >= since)
    .reverse()
    .flatMap(paymentsIn);
  const unspent = new Set(payments.filter((payment) => !spent.has(keyOf(payment))));
  const receipts = new Map<string, Receipt>();
  for (const { id, master = 'coin', amount, memo, createdAt, afterLt } of open) {
    const receipt: Receipt = { amount: 0n, time: 0, payments: [] };
    for (const payment of unspent) {
      const { event, operation, move } = payment;
      const isFor = memo ? tidyMemo(operation.comment) === tidyMemo(memo) : move.amount === amount;
      if (!isFor || assetKey(move.asset) !== master || event.time < createdAt || event.lastLt <= afterLt) continue;
      unspent.delete(payment);
      Object.assign(receipt, {
        amount: receipt.amount + move.amount,
        time: event.time,
        payments: [...receipt.payments, keyOf(payment)],
      });
      receipts.set(id, receipt);
      if (receipt.amount >= amount) break;
    }
  }
  return receipts;
}
