import { type Cell, loadMessage, loadMessageRelaxed } from '@ton/core';
import { type Chain, isSeqnoMismatch, type ReceivedMessage, type Trace } from '../chain';
import { type Boc, toCell } from '../ton';
import type { Account } from './account';
import { contractOf, keyOf, seqnoOf } from './account-contract';
import type { TransferIntent } from './intent';
import type { OutboxEntry } from './outbox-entry';

/** How long past its deadline to keep asking about a message that no service explains. */
const PATIENCE_SECONDS = 600;

export type Judge = (trace: Trace, intent: TransferIntent) => Judgement | Promise<Judgement>;

type Judgement = Pick<NonNullable<OutboxEntry['result']>, 'fee' | 'failure' | 'refunds' | 'undelivered'>;

export type Verdict = Pick<OutboxEntry, 'status' | 'result'>;

export interface Observation {
  now: number;
  seqno: number;
  /** The time that the seqno is known to hold for. An index says nothing of its age, so only a node gives one. */
  asOf?: number;
}

export async function observe(chain: Chain, { intent: { account }, validUntil }: OutboxEntry): Promise<Observation> {
  const now = await chain.now();
  const { state, asOf } = await chain.currentState(account.address, now > validUntil ? validUntil : undefined);
  // A frozen wallet has lost its seqno, so its state proves nothing.
  return state.status === 'frozen' ? { now, seqno: 0 } : { now, seqno: seqnoOf(account, state), asOf };
}

/** What finally became of an entry, or undefined while that is open. Says "not sent" only on proof. */
export async function verdictOf(
  chain: Chain,
  entry: OutboxEntry,
  seen: Observation,
  judge: Judge,
): Promise<Verdict | undefined> {
  const overdue = seen.now - entry.validUntil;
  const seqnoUsed = seen.seqno > entry.seqno;
  if (!seqnoUsed && overdue <= 0) return undefined;

  const found = await findExecution(chain, entry);
  if (found === 'replaced') return { status: 'replaced' };
  if (typeof found === 'object' && (found.complete || overdue > PATIENCE_SECONDS)) {
    const judged = await judge(found.trace, entry.intent);
    const ended = judged.failure ? 'failed' : judged.refunds ? 'refunded' : 'confirmed';
    const result = { transactionHash: found.trace.hash, traceHash: found.traceHash, ...judged };
    return { status: found.complete ? ended : 'unverified', result };
  }
  // A lower seqno means that the wallet has been deleted since, perhaps after it had sent this message.
  const isDead = seen.seqno === entry.seqno && seen.asOf !== undefined && seen.asOf > entry.validUntil;
  if (isDead && !found) return { status: 'expired' };
  return overdue > PATIENCE_SECONDS ? { status: 'unverified' } : undefined;
}

/**
 * Whether the chain bears out a refusal. A node that is behind rejects a good seqno, and a service that tries several
 * nodes can report the refusal of its own second copy.
 */
export async function isRefusalTrue(chain: Chain, entry: OutboxEntry, exitCode: number | undefined): Promise<boolean> {
  if ((await observe(chain, entry)).seqno <= entry.seqno) return !isSeqnoMismatch(exitCode);
  return (await findExecution(chain, entry)) === 'replaced';
}

/** `untraced`: the wallet has received it, but no service has its trace yet. */
async function findExecution(
  chain: Chain,
  entry: OutboxEntry,
): Promise<{ trace: Trace; complete: boolean; traceHash?: string } | 'untraced' | 'replaced' | undefined> {
  const { account, delivery } = entry.intent;
  const direct = delivery === 'broadcast' ? await chain.findTrace(entry.hash) : undefined;
  if (direct) return direct;

  const ownBody = entryBody(entry);
  let untraced = false;
  for await (const { hash, external, body } of messagesSince(chain, entry)) {
    if (!body || seqnoIn(account, body, external) !== entry.seqno) continue;
    const mayBeOwn = startsAlike(toCell(body), ownBody);
    // The wallet checks an external message before it becomes a transaction.
    if (external && !mayBeOwn) return 'replaced';
    const whole = await chain.findTrace(hash);
    untraced ||= mayBeOwn && !whole;
    if (!whole) continue;
    const received = hopsIn(whole.trace).filter((hop) => hop.account === account.address && !hop.aborted);
    const trace = received.find(({ message }) => message.body && toCell(message.body).equals(ownBody));
    if (trace)
      return { trace, complete: whole.complete, traceHash: trace === whole.trace ? undefined : whole.trace.hash };
    if (received.some((hop) => tookSeqno(hop, entry))) return 'replaced';
  }
  return untraced ? 'untraced' : undefined;
}

/**
 * Forwards from the signing, so that no number of later transactions can hide it. A wallet that was deleted and
 * deployed again has used the same seqnos before that.
 */
async function* messagesSince(chain: Chain, { intent, afterLt }: OutboxEntry): AsyncGenerator<ReceivedMessage> {
  const { address } = intent.account;
  if (afterLt === undefined) yield* await chain.recentMessages(address);
  for (let lt = afterLt; lt !== undefined; ) {
    const { messages, next } = await chain.messagesAfter(address, lt);
    yield* messages;
    // A service that ignores the start must not keep Loupe reading one page for ever.
    lt = next !== undefined && next > lt ? next : undefined;
  }
}

/** Anyone can send an internal message that merely looks signed. The wallet ignores it, and sends nothing. */
function tookSeqno({ message, children, skippedActions }: Trace, { intent, seqno }: OutboxEntry): boolean {
  if (!message.body || seqnoIn(intent.account, message.body, !message.from) !== seqno) return false;
  return children.length + skippedActions > 0;
}

/** tonapi gives some bodies as bare bytes, without their references. Two messages still differ in their signatures. */
function startsAlike({ bits: first }: Cell, { bits: second }: Cell): boolean {
  const length = Math.min(first.length, second.length);
  return first.substring(0, length).equals(second.substring(0, length));
}

function hopsIn(root: Trace): Trace[] {
  const hops = [root];
  for (const { children } of hops) hops.push(...children);
  return hops;
}

function seqnoIn(account: Account, body: Boc, external: boolean): number | undefined {
  return contractOf(keyOf(account)).seqnoAsked(toCell(body).beginParse(true), external);
}

function entryBody({ boc, intent }: OutboxEntry): Cell {
  const slice = toCell(boc).beginParse();
  return (intent.delivery === 'relay' ? loadMessageRelaxed(slice) : loadMessage(slice)).body;
}
