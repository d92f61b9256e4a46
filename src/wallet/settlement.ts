import { type Cell, loadMessage, loadMessageRelaxed } from '@ton/core';
import type { Chain, Trace } from '../chain';
import type { Text } from '../i18n';
import { type Boc, hashOf, toCell } from '../ton';
import type { Account } from './account';
import { keyOf, seqnoOf } from './contract';
import type { TransferIntent } from './intent';
import type { OutboxEntry } from './outbox-entry';

/** How far a service may trail the chain. A message counts as dead only this long after its deadline. */
export const LAG_SECONDS = 30;
/** How long to keep asking about a used seqno that no service explains. */
const PATIENCE_SECONDS = 600;

export type Judge = (trace: Trace, intent: TransferIntent) => { fee: bigint; failure?: Text };

export type Verdict = Pick<OutboxEntry, 'status' | 'result'>;

export interface Observation {
  now: number;
  seqno: number;
}

/** The time is read first: a state that is at least that fresh can prove an expiry. */
export async function observe(chain: Chain, account: Account): Promise<Observation> {
  const now = await chain.now();
  const [state] = await chain.accountStates([account.address]);
  if (!state) throw new Error('The service returned no state');
  return { now, seqno: seqnoOf(account, state) };
}

/** What finally became of an entry, or undefined while that is open. Says "not sent" only on evidence. */
export async function verdictOf(
  chain: Chain,
  entry: OutboxEntry,
  seen: Observation,
  judge: Judge,
): Promise<Verdict | undefined> {
  const overdue = seen.now - entry.validUntil;
  const seqnoUsed = seen.seqno > entry.seqno;
  if (!seqnoUsed && overdue <= LAG_SECONDS) return undefined;

  const found = await findExecution(chain, entry);
  if (found === 'replaced') return { status: 'replaced' };
  if (found && (found.complete || overdue > PATIENCE_SECONDS)) {
    const { fee, failure } = judge(found.trace, entry.intent);
    const status = !found.complete ? 'unverified' : failure ? 'failed' : 'confirmed';
    return { status, result: { transactionHash: found.trace.hash, fee, failure } };
  }
  if (found) return undefined;
  if (!seqnoUsed) return { status: 'expired' };
  return overdue > PATIENCE_SECONDS ? { status: 'unverified' } : undefined;
}

async function findExecution(
  chain: Chain,
  entry: OutboxEntry,
): Promise<Awaited<ReturnType<Chain['findTrace']>> | 'replaced'> {
  const { account, delivery } = entry.intent;
  const direct = delivery === 'broadcast' ? await chain.findTrace(entry.hash) : undefined;
  if (direct) return direct;

  const ownBody = hashOf(entryBody(entry));
  const isOwn = (body?: Boc): boolean => body !== undefined && hashOf(toCell(body)) === ownBody;
  const recent = await chain.recentMessages(account.address);
  const own = recent.find(({ body }) => isOwn(body));
  if (own) {
    const whole = await chain.findTrace(own.hash);
    const trace = whole && subtree(whole.trace, (node) => node.account === account.address && isOwn(node.message.body));
    return trace && { trace, complete: whole.complete };
  }
  // Anyone can send an internal message that merely looks signed; an external one was checked by the wallet.
  const rival = recent.some(({ external, body }) => external && body && seqnoIn(account, body) === entry.seqno);
  return rival ? 'replaced' : undefined;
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
