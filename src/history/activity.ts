import { msg } from '../i18n';
import type { JettonHolding } from '../portfolio';
import { hashOf, type RawAddress, toCell } from '../ton';
import { isLeftToSite, type OutboxEntry, type TransferIntent, type UnsentTransfer } from '../wallet';
import type { AccountEvent, Operation } from './event';
import { intentOperations, withRefunds } from './intent-operations';
import { type ActivityItem, type ActivityStatus, isFinal, itemOf, UNEXPLAINED } from './item';
import { movesOf, voided } from './moves';

export interface History {
  outbox: OutboxEntry[];
  unsent?: UnsentTransfer[];
  events: AccountEvent[];
  /** The services have events older than these. */
  hasOlder: boolean;
  /** To name the jettons in the outbox. */
  holdings: JettonHolding[];
}

function withRelayersFee(operations: Operation[], { gasless }: TransferIntent): Operation[] {
  const fee = operations
    .slice(1)
    .findLast(({ kind, counterparty }) => kind === 'sent' && counterparty?.address === gasless?.relay);
  if (operations.length === 0) return [UNEXPLAINED];
  if (!gasless || operations.some(({ kind }) => kind === 'relayer-fee')) return operations;
  return operations.map((operation) =>
    operation === fee ? { ...operation, kind: 'relayer-fee', comment: undefined } : operation,
  );
}

const paymentIn = ({ counterparty, moves }: Operation): string => [counterparty?.address, moves[0]?.amount].join();

/** The chain's operations, with what only the intent knows: the names that were paid, and the messages that were skipped. */
function withIntent(operations: Operation[], { intent, status }: OutboxEntry, holdings: JettonHolding[]): Operation[] {
  const isShort =
    status === 'failed' && operations.filter(({ kind }) => kind !== 'other').length < intent.messages.length;
  if (!isShort && !intent.removeSpender && !intent.messages.some(({ recipientName }) => recipientName))
    return operations;
  const asked = intentOperations(intent, holdings);
  const [removal] = asked.filter(({ kind }) => kind === 'remove-spender');
  if (removal) return [{ ...removal, moves: movesOf(operations) }];

  const names = new Map<RawAddress | undefined, string | undefined>(
    asked.map(({ counterparty }) => [counterparty?.address, counterparty?.name]),
  );
  const named = operations.map((operation) => {
    const { counterparty } = operation;
    const name = names.get(counterparty?.address);
    return counterparty && name ? { ...operation, counterparty: { ...counterparty, name } } : operation;
  });
  if (!isShort) return named;
  const made = operations.map(paymentIn);
  const skipped = asked.filter((operation) => {
    const at = made.indexOf(paymentIn(operation));
    return at < 0 || made.splice(at, 1).length === 0;
  });
  return [
    ...named.filter(({ kind, moves }) => kind !== 'other' || moves.length > 0),
    ...skipped.map((operation) => ({ ...operation, moves: operation.moves.map(voided), failed: true })),
  ];
}

/** The outbox saw the whole trace, and the history may know better what it left behind. Bad news from either stands. */
function statusOfEntry({ status, intent }: OutboxEntry, landed: ActivityItem | undefined): ActivityStatus {
  // A relayer that brought too little gas for its own fee has still delivered the transfer.
  const stands = status === 'failed' || status === 'refunded' || (status === 'confirmed' && intent.gasless);
  return stands || !landed ? status : landed.status;
}

function fromEntry(entry: OutboxEntry, event: AccountEvent | undefined, holdings: JettonHolding[]): ActivityItem {
  // An event in progress may be a forecast, and can outlive a message that never lands.
  const landed = event && isFinal(event) ? itemOf(event) : undefined;
  const status = statusOfEntry(entry, landed);
  const { failure, refunds = [] } = entry.result ?? {};
  const operations = landed
    ? withIntent(landed.operations, entry, holdings)
    : withRefunds(intentOperations(entry.intent, holdings), refunds, holdings);
  return {
    id: entry.id,
    time: landed?.time ?? entry.signedAt,
    status,
    operations: withRelayersFee(operations, entry.intent),
    origin: isLeftToSite(entry.intent) ? 'relayed' : 'own',
    scam: false,
    booked: landed?.booked,
    transactionHash: entry.result?.transactionHash ?? landed?.transactionHash,
    messageHash: entry.hash,
    fee: landed?.fee,
    failure: failure ?? refunds[0]?.reason ?? (status === 'confirmed' ? undefined : landed?.failure),
    validUntil: status === 'pending' ? entry.validUntil : undefined,
  };
}

function fromUnsent({ id, intent, approvedAt, end }: UnsentTransfer, holdings: JettonHolding[]): ActivityItem {
  return {
    id,
    time: approvedAt,
    status: end?.status ?? 'pending',
    operations: withRelayersFee(intentOperations(intent, holdings), intent),
    origin: 'own',
    scam: false,
    failure: end?.reason ?? msg('ui.activity.awaitsEarlier'),
  };
}

const plainHashes = new WeakMap<OutboxEntry, string>();

/** toncenter gives a message's normalized hash, and tonapi the plain one. */
function hashesOf(entry: OutboxEntry): (string | undefined)[] {
  if (!plainHashes.has(entry)) plainHashes.set(entry, hashOf(toCell(entry.boc)));
  return [entry.result?.transactionHash, entry.result?.traceHash, entry.hash, plainHashes.get(entry)];
}

/**
 * A relayed message is listed under the relayer's hash, which the outbox learns only when it settles it. Until then a
 * likeness hides the second row, and proves nothing about the first.
 */
function looksLike(event: AccountEvent, { intent, signedAt }: OutboxEntry): boolean {
  if (event.time < signedAt) return false;
  const made = event.operations.filter(({ moves }) => moves[0]?.direction === 'out').map(paymentIn);
  return intentOperations(intent, []).every((ordered) => made.includes(paymentIn(ordered)));
}

/** Pending ones first, then the newest. What is not on the chain has no logical time, and goes before what is. */
function inOrder(a: ActivityItem, b: ActivityItem): number {
  const pending = Number(b.status === 'pending') - Number(a.status === 'pending');
  return (
    pending ||
    b.time - a.time ||
    (a.booked && b.booked ? Number(b.booked.lt - a.booked.lt) : Number(!b.booked) - Number(!a.booked))
  );
}

/** Each transfer once. Every finished event is the `booked` of at most one item. */
export function mergeActivity({ outbox, unsent = [], events, hasOlder, holdings }: History): ActivityItem[] {
  const byHash = new Map<string | undefined, AccountEvent>();
  // Finished events go in last, to win over a forecast of the same message. Of a trace in two pages, the start wins.
  for (const event of [...events.filter((each) => !isFinal(each)), ...events.filter(isFinal)])
    byHash.set(event.id, event).set(event.messageHash ?? event.id, event);
  const unclaimed = new Set(events.filter((event) => isFinal(event) || byHash.get(event.id) === event));
  const horizon = hasOlder ? (events.at(-1)?.time ?? 0) : 0;

  const own = outbox.flatMap((entry) => {
    const matches = hashesOf(entry)
      .flatMap((hash) => byHash.get(hash) ?? [])
      .filter((match) => unclaimed.has(match));
    const event = matches.find(isFinal) ?? matches[0];
    for (const match of matches) if (match === event || !isFinal(match)) unclaimed.delete(match);
    if (!event && entry.status !== 'pending' && entry.signedAt < horizon) return [];
    // A relayed message is listed under the relayer's trace, whose hash older entries do not have.
    if (!event && entry.intent.delivery === 'relay' && entry.status === 'confirmed' && !entry.result?.traceHash)
      return [];
    return [fromEntry(entry, event, holdings)];
  });
  const relayed = outbox.filter(({ intent, status }) => intent.delivery === 'relay' && status === 'pending');
  const others = [...unclaimed]
    .filter((event) => !relayed.some((entry) => looksLike(event, entry)))
    .map((event) =>
      byHash.get(event.id) === event ? itemOf(event) : { ...itemOf(event), id: `${event.id} ${event.lt}` },
    );
  const neverSigned = unsent
    .filter(({ id, approvedAt, end }) => (!end || approvedAt >= horizon) && !outbox.some((entry) => entry.id === id))
    .map((transfer) => fromUnsent(transfer, holdings));
  return [...neverSigned, ...own, ...others].sort(inOrder);
}
