import { msg, type Text } from '../i18n';
import type { JettonHolding } from '../portfolio';
import { hashOf, type RawAddress, toCell } from '../ton';
import { isLeftToSite, type OutboxEntry, type OutboxStatus, type UnsentStatus, type UnsentTransfer } from '../wallet';
import type { AccountEvent, Operation } from './event';
import { intentOperations, withRefunds } from './intent-operations';

export type ActivityStatus = OutboxStatus | UnsentStatus;

export interface ActivityItem {
  /** Stays the same as a transfer of Loupe's own goes from the outbox to the chain. */
  id: string;
  /** Unix seconds. */
  time: number;
  status: ActivityStatus;
  /** Never empty. */
  operations: Operation[];
  /** `relayed`: signed here, for a site to submit. `indexed`: known from the indexer alone. */
  origin: 'own' | 'relayed' | 'indexed';
  scam: boolean;
  /** Absent until it is on the chain. */
  transactionHash?: string;
  messageHash?: string;
  /** Negative when more came back than was paid. */
  fee?: bigint;
  /** Why it failed, was refunded or was never signed. */
  failure?: Text;
  /** For one that is pending: when it can no longer be executed. */
  validUntil?: number;
}

export interface History {
  outbox: OutboxEntry[];
  unsent?: UnsentTransfer[];
  events: AccountEvent[];
  /** The indexer has events older than these. */
  hasOlder: boolean;
  /** To name the jettons in the outbox. */
  holdings: JettonHolding[];
}

const isRefund = ({ kind }: Operation): boolean =>
  kind === 'refund' || kind === 'swap-refund' || kind === 'unstake-refund';

const UNEXPLAINED: Operation = { kind: 'other', moves: [], failed: false };

/**
 * A wallet's first transfer also deploys it, which is no news to its owner. What passed between others matters only
 * where it failed after this account had paid in.
 */
function worthShowing(operations: Operation[]): Operation[] {
  const paid = operations.some(({ moves }) => moves.some(({ direction }) => direction === 'out'));
  const shown = operations.filter(({ kind, counterparty, aside, failed }) =>
    aside ? paid && failed : kind !== 'deploy' || counterparty,
  );
  return shown.length > 0 ? shown : [operations[0] ?? UNEXPLAINED];
}

function fromEvent(event: AccountEvent): ActivityItem {
  const operations = worthShowing(event.operations);
  const failed = operations.some((operation) => operation.failed);
  return {
    id: event.id,
    time: event.time,
    status: event.inProgress ? 'pending' : failed ? 'failed' : operations.some(isRefund) ? 'refunded' : 'confirmed',
    operations,
    origin: 'indexed',
    scam: event.scam,
    transactionHash: event.inProgress ? undefined : event.id,
    messageHash: event.messageHash,
    fee: event.inProgress ? undefined : -event.extra,
  };
}

/** The coins in a gasless transfer are the relayer's. What the user paid is the token sent to it. */
function withoutRelayersGas(operations: Operation[], relay: RawAddress): Operation[] {
  const sent = operations.filter(({ kind }) => kind === 'sent');
  const fee = sent.slice(1).find(({ counterparty }) => counterparty?.address === relay);
  const named = sent.map(
    (operation): Operation =>
      operation === fee ? { ...operation, kind: 'relayer-fee', comment: undefined } : operation,
  );
  return named.length > 0 ? named : operations;
}

function fromEntry(entry: OutboxEntry, event: AccountEvent | undefined, holdings: JettonHolding[]): ActivityItem {
  // An event in progress is a forecast, and can outlive a message that never lands.
  const landed = event && !event.inProgress ? fromEvent(event) : undefined;
  // An entry of a released format calls a refund confirmed.
  const isNews = landed && (!entry.result || (entry.status === 'confirmed' && landed.status === 'refunded'));
  const status = isNews ? landed.status : entry.status;
  // The indexer may leave out a message that the wallet skipped, or take a refund for a swap. Then the intent says it.
  const explained = landed && ((status !== 'failed' && status !== 'refunded') || landed.status === status);
  const { failure, refunds = [] } = entry.result ?? {};
  const operations = explained
    ? landed.operations
    : worthShowing(withRefunds(intentOperations(entry.intent, holdings), refunds, holdings));
  const { gasless } = entry.intent;
  return {
    id: entry.id,
    time: landed?.time ?? entry.signedAt,
    status,
    operations: gasless ? withoutRelayersGas(operations, gasless.relay) : operations,
    origin: isLeftToSite(entry.intent) ? 'relayed' : 'own',
    scam: false,
    transactionHash: entry.result?.transactionHash ?? landed?.transactionHash,
    messageHash: entry.hash,
    fee: gasless ? undefined : (entry.result?.fee ?? landed?.fee),
    failure: failure ?? refunds[0]?.reason,
    validUntil: status === 'pending' ? entry.validUntil : undefined,
  };
}

function fromUnsent({ id, intent, approvedAt, end }: UnsentTransfer, holdings: JettonHolding[]): ActivityItem {
  const operations = worthShowing(intentOperations(intent, holdings));
  return {
    id,
    time: approvedAt,
    status: end?.status ?? 'pending',
    operations: intent.gasless ? withoutRelayersGas(operations, intent.gasless.relay) : operations,
    origin: 'own',
    scam: false,
    failure: end?.reason ?? msg('ui.activity.awaitsEarlier'),
  };
}

const plainHashes = new WeakMap<OutboxEntry, string>();

/** tonapi's schema promises a message's normalized hash, and its source gives the plain one. */
function hashesOf(entry: OutboxEntry): (string | undefined)[] {
  if (!plainHashes.has(entry)) plainHashes.set(entry, hashOf(toCell(entry.boc)));
  return [entry.result?.transactionHash, entry.result?.traceHash, entry.hash, plainHashes.get(entry)];
}

/**
 * The indexer lists a relayed message under the relayer's hash, which the outbox learns only when it settles it. Until
 * then a likeness hides the second row, and proves nothing about the first.
 */
function looksLike(event: AccountEvent, { intent, status, signedAt }: OutboxEntry): boolean {
  if (intent.delivery !== 'relay' || status !== 'pending' || event.time < signedAt) return false;
  const payment = ({ kind, counterparty, moves }: Operation): string =>
    [kind, counterparty?.address, moves[0]?.amount].join();
  const made = event.operations.map(payment);
  return intentOperations(intent, []).every((ordered) => made.includes(payment(ordered)));
}

/** Each transfer once, pending ones first and then the newest. */
export function mergeActivity({ outbox, unsent = [], events, hasOlder, holdings }: History): ActivityItem[] {
  const byHash = new Map<string | undefined, AccountEvent>();
  // Finished events go in last, to win over a forecast of the same message.
  for (const event of events.toSorted((a, b) => Number(b.inProgress) - Number(a.inProgress))) {
    byHash.set(event.id, event).set(event.messageHash ?? event.id, event);
  }
  const unclaimed = new Set(events.filter((event) => byHash.get(event.id) === event));
  const horizon = hasOlder ? (events.at(-1)?.time ?? 0) : 0;

  const own = outbox.flatMap((entry) => {
    const matches = hashesOf(entry).flatMap((hash) => byHash.get(hash) ?? []);
    for (const match of matches) unclaimed.delete(match);
    const event = matches.find(({ inProgress }) => !inProgress) ?? matches[0];
    if (!event && entry.status !== 'pending' && entry.signedAt < horizon) return [];
    // The indexer lists a relayed message under the relayer's trace, whose hash older entries do not have.
    if (!event && entry.intent.delivery === 'relay' && entry.status === 'confirmed' && !entry.result?.traceHash)
      return [];
    return [fromEntry(entry, event, holdings)];
  });
  const others = [...unclaimed].filter((event) => !outbox.some((entry) => looksLike(event, entry)));
  const neverSigned = unsent
    .filter(({ id, approvedAt, end }) => (!end || approvedAt >= horizon) && !outbox.some((entry) => entry.id === id))
    .map((transfer) => fromUnsent(transfer, holdings));
  const pending = ({ status }: ActivityItem): number => Number(status === 'pending');
  return [...neverSigned, ...own, ...others.map(fromEvent)].sort((a, b) => pending(b) - pending(a) || b.time - a.time);
}

/** The NFTs that the items name by address only. */
export function nftsIn(operations: Operation[]): RawAddress[] {
  const moves = operations.flatMap((operation) => operation.moves);
  return [...new Set(moves.flatMap(({ asset }) => (asset.kind === 'nft' ? [asset.address] : [])))];
}

/** Where it is known which parts of a transaction failed or were refunded, the others did go through. */
export function statusOf(operation: Operation, { status, operations }: ActivityItem): ActivityStatus {
  if (status === 'refunded') return isRefund(operation) || !operations.some(isRefund) ? status : 'confirmed';
  const spared = status === 'failed' && !operation.failed && operations.some(({ failed }) => failed);
  return spared ? 'confirmed' : status;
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
