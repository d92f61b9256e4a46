import { type Cell, loadMessage, loadMessageRelaxed } from '@ton/core';
import { type Chain, isSeqnoMismatch, type ReceivedMessage, type Trace } from '../chain';
import type { Text } from '../i18n';
import { type Boc, toCell } from '../ton';
import type { Account } from './account';
import { keyOf, seqnoOf } from './contract';
import type { TransferIntent } from './intent';
import type { OutboxEntry } from './outbox-entry';

/** How long past its deadline to keep asking about a message that no service explains. */
const PATIENCE_SECONDS = 600;

export type Judge = (trace: Trace, intent: TransferIntent) => { fee: bigint; failure?: Text };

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
    const { fee, failure } = judge(found.trace, entry.intent);
    const status = !found.complete ? 'unverified' : failure ? 'failed' : 'confirmed';
    return { status, result: { transactionHash: found.trace.hash, traceHash: found.traceHash, fee, failure } };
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
  const isOwn = (body?: Boc): boolean => body !== undefined && toCell(body).equals(ownBody);
  // A wallet that was deleted and deployed again has used the same seqnos before.
  const recent = (await chain.recentMessages(account.address)).filter(({ lt }) => lt > (entry.afterLt ?? 0n));
  const own = recent.find(({ body }) => isOwn(body));
  if (own) {
    const whole = await chain.findTrace(own.hash);
    const trace = whole && subtree(whole.trace, (node) => node.account === account.address && isOwn(node.message.body));
    if (!trace) return 'untraced';
    return { trace, complete: whole.complete, traceHash: trace === whole.trace ? undefined : whole.trace.hash };
  }
  // Anyone can send an internal message that merely looks signed; an external one was checked by the wallet.
  const isRival = ({ external, body }: ReceivedMessage): boolean =>
    external && body !== undefined && seqnoIn(account, body) === entry.seqno && !startsAlike(toCell(body), ownBody);
  return recent.some(isRival) ? 'replaced' : undefined;
}

/** tonapi gives some bodies as bare bytes, without their references. Two messages still differ in their signatures. */
function startsAlike({ bits: first }: Cell, { bits: second }: Cell): boolean {
  const length = Math.min(first.length, second.length);
  return first.substring(0, length).equals(second.substring(0, length));
}

function subtree(root: Trace, matches: (node: Trace) => boolean): Trace | undefined {
  const queue = [root];
  for (const node of queue) {
    if (matches(node)) return node;
    queue.push(...node.children);
  }
  return undefined;
}

function seqnoIn(account: Account, body: Boc): number | undefined {
  // Op-code or signature, then wallet id and deadline.
  const offset = (keyOf(account).version === 'v5r1' ? 32 : 512) + 32 + 32;
  const slice = toCell(body).beginParse(true);
  return slice.remainingBits >= offset + 32 ? slice.skip(offset).loadUint(32) : undefined;
}

function entryBody({ boc, intent }: OutboxEntry): Cell {
  const slice = toCell(boc).beginParse();
  return (intent.delivery === 'relay' ? loadMessageRelaxed(slice) : loadMessage(slice)).body;
}
