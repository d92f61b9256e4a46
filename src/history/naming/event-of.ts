import type { Booking, ExtraCurrencies } from '../../chain';
import { readDeployment } from '../../payloads';
import type { Token } from '../../portfolio';
import { OP, opOf } from '../../preview';
import { payloadIn } from '../../refunds';
import { GAS_SIZED } from '../../review/policy';
import { type RawAddress, sum, toCell } from '../../ton';
import type { AccountEvent, Counterparty, Move, Operation, OperationKind } from '../event';
import { assetKey, extraCurrency, movesOf, signedAmount } from '../moves';
import type { Labels, Summary, TraceRecord } from '../sources/record';
import { treeOf } from '../sources/tree';
import { askedIn, type Sender } from './asked';
import { noteOf } from './notes';
import { type Hearsay, outcomeOf } from './outcome';
import { gather, type Thread } from './threads';
import { unaskedOperations } from './unasked';

/** An indexer that says one of these knows no more than the movements show. */
const UNTELLING: OperationKind[] = ['sent', 'received', 'mint', 'burn', 'call', 'deploy', 'other'];

/** `alone`: it is the only order of its trace, so whatever is said is said of it. */
function hearsayOf({ asked, message }: Thread, { summary, kinds }: TraceRecord, alone: boolean): Hearsay {
  const isAbout = ({ counterparty, moves }: Operation): boolean =>
    moves.some(({ asset, amount }) => amount === asked.move.amount && assetKey(asset) === assetKey(asked.move.asset)) &&
    (!counterparty || [asked.party, message.to].includes(counterparty.address));
  const claims = (summary?.claims ?? []).filter((claim) => alone || isAbout(claim));
  const telling = claims.filter(({ kind }) => !UNTELLING.includes(kind));
  return {
    kind: telling[0]?.kind ?? (alone ? kinds[0] : undefined),
    moves: telling[0]?.moves ?? [],
    failed: claims.some(({ failed }) => failed) || (alone && summary?.failedElsewhere === true),
    calls: alone ? (summary?.calls ?? []) : [],
  };
}

/** A multisig only hands on the gas that the order came with, so that is no amount of its own. */
function isNewOrder({ message: { stateInit, value }, hop }: Thread): boolean {
  if (!stateInit || value > GAS_SIZED || hop?.aborted) return false;
  return readDeployment(toCell(stateInit)).contract?.role === 'multisig-order';
}

/** Extra currencies pay no fees, so each message's are a move. */
function extrasOf(
  own: Booking[],
  claims: Operation[],
  partyAt: (address?: RawAddress) => Counterparty | undefined,
): Operation[] {
  const named = movesOf(claims).flatMap(({ asset }) => (asset.kind === 'other' ? asset : []));
  const of = (direction: Move['direction'], amounts: ExtraCurrencies, party?: RawAddress): Operation[] =>
    Object.entries(amounts).map(([id, amount]) => {
      const asset = named.find((each) => each.id === id) ?? extraCurrency(id);
      const kind = direction === 'in' ? 'received' : 'sent';
      return { kind, moves: [{ direction, asset, amount }], counterparty: partyAt(party), failed: false };
    });
  return own.flatMap(({ message, sent }) => [
    ...of('in', message.extraCurrencies, message.from),
    ...sent.flatMap(({ extraCurrencies, to }) => of('out', extraCurrencies, to)),
  ]);
}

/** The last of several transfers that a relayer submitted is its fee, if it goes to that relayer. */
function withRelayersFee(operations: Operation[], relayer: RawAddress | undefined): Operation[] {
  const last = operations.at(-1);
  const isFee = relayer && operations.length > 1 && last?.kind === 'sent' && last.counterparty?.address === relayer;
  return isFee ? operations.with(-1, { ...last, kind: 'relayer-fee', comment: undefined }) : operations;
}

/** For what tonapi tells of, and no transaction or transfer shows. */
export function reportedEvent({ id, messageHash, lt, time, inProgress, scam, claims }: Summary): AccountEvent[] {
  const operations = claims.filter(({ moves, failed }) => moves.length > 0 && !failed);
  const event = {
    id,
    messageHash,
    hashes: [],
    lt,
    lastLt: lt,
    time,
    inProgress,
    scam,
    extra: 0n,
    operations,
    steps: [],
  };
  return operations.length > 0 ? [{ ...event, reported: true }] : [];
}

/**
 * What the part of a trace that is `within` a page did to the account. Every amount is from its transactions and token
 * transfers, and whatever coins the operations leave out are `extra`. So an event adds up however it is named.
 */
export async function eventOf(
  record: TraceRecord,
  sender: Sender,
  labels: Labels,
  within: (lt: bigint) => boolean,
): Promise<AccountEvent[]> {
  const { id, bookings, summary, inProgress } = record;
  const account = sender.address;
  const byLt = (a: { lt: bigint }, b: { lt: bigint }): number => Number(a.lt - b.lt);
  const own = bookings.filter((booking) => booking.account === account && within(booking.lt)).sort(byLt);
  const transfers = record.transfers.filter(({ lt }) => within(lt)).sort(byLt);
  const moved = [...own, ...transfers].sort(byLt);
  const [first, last] = [moved[0], moved.at(-1)];
  const isKnown = record.transfers.length > 0 || bookings.some((booking) => booking.account === account);
  if (!first || !last) return summary && !isKnown && within(summary.lt) ? reportedEvent(summary) : [];

  const tree = treeOf(bookings);
  const claims = summary?.claims ?? [];
  const partyAt = (address?: RawAddress): Counterparty | undefined =>
    address === undefined ? address : (labels.parties.get(address) ?? { address, isWallet: true, scam: false });
  const messages = own.flatMap(({ sent }) => sent).filter(({ bounced }) => !bounced);
  const orders = await Promise.all(
    messages.map(async (message) => ({
      ...message,
      payload: message.body ? await payloadIn(message.body) : undefined,
      token: labels.wallets.get(message.to) ?? (messages.length === 1 ? tokenSpentIn(record) : undefined),
    })),
  );
  const asked = askedIn(orders, sender);
  const threads = messages.flatMap((message, at): Thread[] => {
    const receiver = tree.receiverOf(account, message.createdLt);
    const hop = receiver && tree.hopOf(receiver);
    return asked[at] ? [{ message, asked: asked[at], hop, arrivals: [], transfers: [] }] : [];
  });
  const arrivals = own.filter(({ message }) => message.from);
  const rest = gather(threads, { arrivals, transfers }, { account, bookings, tree });

  const ordered = await Promise.all(
    threads.map(async (thread): Promise<Operation> => {
      const { party, venue } = thread.asked;
      if (isNewOrder(thread)) return { kind: 'order', moves: [], counterparty: partyAt(party), failed: false };
      const outcome = await outcomeOf(thread, hearsayOf(thread, record, threads.length === 1), sender, inProgress);
      const reached = thread.transfers.find(({ direction }) => direction === 'out')?.party;
      const counterparty = partyAt(
        outcome.kind === 'burn' ? undefined : outcome.kind === 'call' ? thread.message.to : (reached ?? party),
      );
      return {
        ...outcome,
        ...noteOf(thread.asked),
        counterparty: counterparty && venue ? { ...counterparty, name: venue, isWallet: false } : counterparty,
        description: outcome.kind === 'call' ? claims.find(({ kind }) => kind === 'other')?.description : undefined,
      };
    }),
  );
  const relayer = own.find((booking) => opOf(tree.hopOf(booking)) === OP.signedInternal)?.message.from;
  const operations = [
    ...withRelayersFee(ordered, relayer),
    ...unaskedOperations(rest.arrivals, rest.transfers, { tree, claims, kinds: record.kinds, partyAt }),
    ...extrasOf(own, claims, partyAt),
  ];
  const coins = movesOf(operations).filter((move) => move.asset.kind === 'coin' && !move.void);
  const silent: Operation = {
    kind: 'other',
    moves: [],
    description: claims[0]?.description,
    failed: own.some(({ aborted, skippedActions }) => aborted || skippedActions > 0),
  };
  return [
    {
      id,
      messageHash: own.find(({ messageHash }) => messageHash)?.messageHash ?? summary?.messageHash,
      hashes: moved.map(({ hash }) => hash),
      lt: within(record.start) && record.start < first.lt ? record.start : first.lt,
      lastLt: last.lt,
      time: first.time,
      inProgress,
      scam: summary?.scam ?? false,
      extra: sum(own.map(({ change }) => change)) - sum(coins.map(signedAmount)),
      operations: operations.length > 0 ? operations : [silent],
      steps: own.map(({ lt, change, balanceAfter }) => ({ lt, change, balanceAfter })),
    },
  ];
}

function tokenSpentIn({ transfers }: TraceRecord): Token | undefined {
  const asset = transfers.find(({ direction }) => direction === 'out')?.asset;
  return asset?.kind === 'jetton' ? asset.token : undefined;
}
