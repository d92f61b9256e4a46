import { loadMessageRelaxed } from '@ton/core';
import type { Chain, Priority } from '../chain';
import { LoupeError, msg } from '../i18n';
import { bytesIn, createKeyedMutex, newestThatFit, roomFor, type StoredRecord } from '../storage';
import { hashOf, type Network, normalizedHash, toBoc } from '../ton';
import { keyOf } from './account-contract';
import type { Sign } from './contracts';
import { expiryOf, isLeftToSite, type TransferIntent } from './intent';
import { obstacleTo } from './obstacle';
import type { OutboxEntry } from './outbox-entry';
import { isRefusalTrue, type Judge, observe, type Verdict, verdictOf } from './settlement';
import { accountsForTransfer, buildTransfer, transferContext } from './transfer';

const RESEND_SECONDS = 10;
/** How long past its deadline an unsettled message keeps a later one waiting. */
const LAG_SECONDS = 30;
/** One round without an answer, as just after the browser starts, is no reason to stop asking. */
const ROUNDS_OF_DOUBT = 3;
/** How long a site gets to submit a `signMessage` before a later transfer takes its seqno. */
const RELAY_HEAD_START_SECONDS = 15;
const KEPT_ENTRIES = 100;
/** The largest message that the network takes, in base64, and the rest of an entry. */
const SIGNED_BYTES = 90_000;

/** May throw, to refuse that seqno. */
type SignerFor = (seqno: number) => Sign;

export interface OutboxPorts {
  record: StoredRecord<OutboxEntry[]>;
  chainOf(network: Network, priority: Priority): Chain;
  /** Hands a gasless transfer to its relayer. */
  relay(entry: OutboxEntry): Promise<void>;
  onRelayFailed(entry: OutboxEntry, error: unknown): Promise<void>;
  judge: Judge;
  onSettled(entry: OutboxEntry): void;
}

export interface Outbox {
  entries(): Promise<OutboxEntry[]>;
  /**
   * Signs once for this id, writes the message down, then broadcasts it. Called again with the same id, it returns
   * that entry. `busy`: nothing was signed, because an earlier message may still take the seqno, or open ones fill the record.
   */
  submit(id: string, intent: TransferIntent, signerFor: SignerFor, form?: string): Promise<OutboxEntry | 'busy'>;
  /** Resends and settles what is open. Returns whether anything still is. */
  advance(): Promise<boolean>;
  forget(accountId: string): Promise<void>;
}

export function createOutbox({ record, chainOf, relay, onRelayFailed, judge, onSettled }: OutboxPorts): Outbox {
  const perAccount = createKeyedMutex();
  const firstAttempts = new Set<string>();
  const lastSent = new Map<string, number>();
  /** Transfers that wait for their seqno. They ask again and again, and would take every turn if they were urgent. */
  const waiting = new Set<string>();
  const doubts = new Map<string, number>();

  async function change(id: string, changes: Partial<OutboxEntry>): Promise<void> {
    await record.update((entries) => entries.map((entry) => (entry.id === id ? { ...entry, ...changes } : entry)));
  }

  async function signNext(
    id: string,
    intent: TransferIntent,
    signerFor: SignerFor,
    earlier: OutboxEntry[],
  ): Promise<OutboxEntry | 'busy'> {
    const chain = chainOf(intent.account.network, waiting.delete(id) ? 'normal' : 'urgent');
    const [{ state: wallet }, others] = await Promise.all([
      chain.currentState(intent.account.address),
      chain.accountStates(accountsForTransfer(intent).slice(1)),
    ]);
    const obstacle = await obstacleTo(keyOf(intent.account), wallet, chain);
    if (obstacle) throw new LoupeError('wallet-obstacle', obstacle);
    // After the state, whose block's time is one of the witnesses.
    const now = await chain.now('signing');
    const context = transferContext(intent, [wallet, ...others], expiryOf(intent, now));
    if (context.validUntil <= now) throw new LoupeError('expired', msg('wallet.expired'));
    if (earlier.some((entry) => holdsSeqno(entry, context.seqno, now))) return 'busy';
    // The review saw the balance as it was before any earlier transfer landed.
    const needed = intent.messages.reduce((sum, { amount, wholeBalance }) => (wholeBalance ? sum : sum + amount), 0n);
    if (intent.delivery === 'broadcast' && needed > wallet.balance) {
      throw new LoupeError('insufficient-funds', msg('wallet.balanceFell'));
    }

    // No signature can cap a message that carries everything, so this is the last moment to see that it has grown.
    if (intent.messages.some(({ amount, wholeBalance }) => wholeBalance && wallet.balance > amount))
      throw new LoupeError('balance-rose', msg('wallet.balanceRose'));

    const message = await buildTransfer(intent, context, signerFor(context.seqno));
    const hash =
      intent.delivery === 'relay' ? hashOf(loadMessageRelaxed(message.beginParse()).body) : normalizedHash(message);
    const { seqno, validUntil } = context;
    return {
      id,
      intent,
      boc: toBoc(message),
      hash,
      seqno,
      afterLt: wallet.lastTransactionLt,
      signedAt: now,
      validUntil,
      status: 'pending',
      followed: true,
    };
  }

  async function sendFirst(entry: OutboxEntry): Promise<OutboxEntry> {
    const chain = chainOf(entry.intent.account.network, 'urgent');
    const result = await chain.broadcast(entry.boc);
    if (result.status === 'sent') lastSent.set(entry.id, entry.signedAt);
    // Only a first attempt can be refused for good: a later refusal may mean that the message has landed.
    if (result.status !== 'refused') return entry;
    try {
      if (!(await isRefusalTrue(chain, entry, result.exitCode))) return entry;
      await change(entry.id, { status: 'refused' });
      onSettled({ ...entry, status: 'refused' });
      return { ...entry, status: 'refused' };
    } catch {
      // Not borne out or not written down, so it will be resent, and the site must not hear that it failed.
      return entry;
    }
  }

  // Whatever a relayer answers, it has the signature and can use it until the deadline. So this is never `refused`.
  async function relayFirst(entry: OutboxEntry): Promise<OutboxEntry> {
    lastSent.set(entry.id, entry.signedAt);
    await relay(entry).catch((error: unknown) => onRelayFailed(entry, error));
    return entry;
  }

  async function follow(entry: OutboxEntry): Promise<void> {
    const chain = chainOf(entry.intent.account.network, 'normal');
    const seen = await observe(chain, entry);
    const due = seen.now - (lastSent.get(entry.id) ?? 0) >= RESEND_SECONDS;
    if (
      due &&
      entry.status === 'pending' &&
      !isLeftToSite(entry.intent) &&
      seen.seqno <= entry.seqno &&
      seen.now < entry.validUntil
    ) {
      lastSent.set(entry.id, seen.now);
      // Only the chain says what became of it, so a relayer that fails again changes nothing.
      await (entry.intent.gasless ? relay(entry).catch(() => {}) : chain.broadcast(entry.boc));
    }
    const verdict = await verdictOf(chain, entry, seen, judge);
    if (!verdict) return;
    if (verdict.status === 'unverified') {
      const rounds = (doubts.get(entry.id) ?? 0) + 1;
      doubts.set(entry.id, rounds);
      if (rounds < ROUNDS_OF_DOUBT) return;
    }
    // A refused message is watched only in case the service was wrong.
    const news = entry.status !== 'refused' || verdict.result !== undefined;
    let settled = entry;
    await record.update((entries) => {
      settled = { ...entry, ...(news && onlyOnce(verdict, entry, entries)), followed: false };
      return entries.map((other) => (other.id === entry.id ? settled : other));
    });
    lastSent.delete(entry.id);
    doubts.delete(entry.id);
    if (news) onSettled(settled);
  }

  return {
    entries: record.read,

    submit: (id, intent, signerFor, form) =>
      perAccount(intent.account.id, async () => {
        const all = await record.read();
        const earlier = all.filter((entry) => entry.intent.account.id === intent.account.id);
        const known = earlier.find((entry) => entry.id === id);
        if (known) return known;
        if (!hasRoom(all, intent)) return 'busy';
        const signed = await signNext(id, intent, signerFor, earlier);
        if (signed === 'busy') {
          waiting.add(id);
          return signed;
        }
        const entry = { ...signed, form };
        firstAttempts.add(id);
        try {
          await record.update((entries) => trimmed([...entries, entry]));
          if (isLeftToSite(intent)) return entry;
          return await (intent.gasless ? relayFirst(entry) : sendFirst(entry));
        } finally {
          firstAttempts.delete(id);
        }
      }),

    async advance() {
      // Taken before the read, so that an entry whose first attempt ends meanwhile is not followed from a stale copy.
      const skipped = new Set(firstAttempts);
      const open = (await record.read()).filter(
        ({ id, followed }) => followed && !skipped.has(id) && !firstAttempts.has(id),
      );
      // A service that fails leaves its entries open, to be tried again in the next round.
      await Promise.allSettled(open.map(follow));
      return (await record.read()).some(({ followed }) => followed);
    },

    async forget(accountId) {
      await record.update((entries) => entries.filter(({ intent }) => intent.account.id !== accountId));
    },
  };
}

// An executed entry counts too: if it seems to hold the seqno, the service that gave the seqno is behind.
function holdsSeqno(entry: OutboxEntry, chainSeqno: number, now: number): boolean {
  if (entry.seqno < chainSeqno || ['refused', 'expired'].includes(entry.status) || now > entry.validUntil + LAG_SECONDS)
    return false;
  const unsubmitted = isLeftToSite(entry.intent) && entry.status === 'pending' && entry.seqno === chainSeqno;
  return !unsubmitted || now < entry.signedAt + RELAY_HEAD_START_SECONDS;
}

/** The same request, signed twice for one seqno and deadline, is the same bytes. The wallet carries out only one. */
function onlyOnce(verdict: Verdict, { id }: OutboxEntry, entries: OutboxEntry[]): Verdict {
  const hash = verdict.result?.transactionHash;
  const isTaken =
    hash !== undefined && entries.some((other) => other.id !== id && other.result?.transactionHash === hash);
  return isTaken ? { status: 'replaced' } : verdict;
}

function hasRoom(entries: OutboxEntry[], intent: TransferIntent): boolean {
  const open = entries.filter(({ followed }) => followed);
  return open.length === 0 || bytesIn('outbox', [open, intent]) + SIGNED_BYTES <= roomFor('outbox');
}

/** Drops the oldest settled entries: history lives on the chain, and storage is small. */
function trimmed(entries: OutboxEntry[]): OutboxEntry[] {
  const isOpen = ({ followed }: OutboxEntry): boolean => followed === true;
  const recent = entries.filter((entry, at) => isOpen(entry) || at >= entries.length - KEPT_ENTRIES);
  return newestThatFit('outbox', recent, isOpen);
}
