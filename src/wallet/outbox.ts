import { loadMessageRelaxed } from '@ton/core';
import type { Chain, Priority } from '../chain';
import { LoupeError } from '../i18n';
import { createKeyedMutex, type StoredRecord } from '../storage';
import { hashOf, type Network, normalizedHash, toBoc } from '../ton';
import { expiryOf, type TransferIntent } from './intent';
import type { OutboxEntry } from './outbox-entry';
import { type Judge, LAG_SECONDS, observe, verdictOf } from './settlement';
import { text } from './text';
import { accountsForTransfer, buildTransfer, type Signer, transferContext } from './transfer';

const RESEND_SECONDS = 10;
/** How long a site gets to submit a `signMessage` before a later transfer takes its seqno. */
const RELAY_HEAD_START_SECONDS = 15;
const KEPT_ENTRIES = 100;
const KEPT_CHARACTERS = 1_000_000;

export interface OutboxPorts {
  record: StoredRecord<OutboxEntry[]>;
  chainOf(network: Network, priority: Priority): Chain;
  judge: Judge;
  onSettled(entry: OutboxEntry): void;
}

export interface Outbox {
  entries(): Promise<OutboxEntry[]>;
  /**
   * Signs once for this id, writes the message down, then broadcasts it. Called again with the same id, it returns
   * that entry. `busy`: nothing was signed, because an earlier message may still take the seqno.
   */
  submit(id: string, intent: TransferIntent, sign: Signer): Promise<OutboxEntry | 'busy'>;
  /** Resends and settles what is open. Returns whether anything still is. */
  advance(): Promise<boolean>;
  forget(accountId: string): Promise<void>;
}

export function createOutbox({ record, chainOf, judge, onSettled }: OutboxPorts): Outbox {
  const perAccount = createKeyedMutex();
  const firstAttempts = new Set<string>();
  const lastSent = new Map<string, number>();

  async function change(id: string, changes: Partial<OutboxEntry>): Promise<void> {
    await record.update((entries) => entries.map((entry) => (entry.id === id ? { ...entry, ...changes } : entry)));
  }

  async function signNext(
    id: string,
    intent: TransferIntent,
    sign: Signer,
    earlier: OutboxEntry[],
  ): Promise<OutboxEntry | 'busy'> {
    const chain = chainOf(intent.account.network, 'urgent');
    const states = await chain.accountStates(accountsForTransfer(intent));
    const now = await chain.now();
    const context = transferContext(intent, states, expiryOf(intent, now));
    if (context.validUntil <= now) throw new LoupeError('expired', text.expired);
    if (earlier.some((entry) => holdsSeqno(entry, context.seqno, now))) return 'busy';
    // The review saw the balance as it was before any earlier transfer landed.
    const needed = intent.messages.reduce((sum, { amount, wholeBalance }) => (wholeBalance ? sum : sum + amount), 0n);
    if (intent.delivery === 'broadcast' && needed > (states[0]?.balance ?? 0n)) {
      throw new LoupeError('insufficient-funds', text.balanceFell);
    }

    const message = await buildTransfer(intent, context, sign);
    const hash =
      intent.delivery === 'relay' ? hashOf(loadMessageRelaxed(message.beginParse()).body) : normalizedHash(message);
    const { seqno, validUntil } = context;
    return {
      id,
      intent,
      boc: toBoc(message),
      hash,
      seqno,
      signedAt: now,
      validUntil,
      status: 'pending',
      followed: true,
    };
  }

  async function sendFirst(entry: OutboxEntry): Promise<OutboxEntry> {
    const { status } = await chainOf(entry.intent.account.network, 'urgent').broadcast(entry.boc);
    lastSent.set(entry.id, entry.signedAt);
    // Only a first attempt can be refused for good: a later refusal may mean that the message has landed.
    if (status !== 'refused') return entry;
    return change(entry.id, { status }).then(
      () => ({ ...entry, status }),
      // Not written down, so it will be resent, and the site must not hear that it failed.
      () => entry,
    );
  }

  async function follow(entry: OutboxEntry): Promise<void> {
    const chain = chainOf(entry.intent.account.network, 'normal');
    const seen = await observe(chain, entry.intent.account);
    const due = seen.now - (lastSent.get(entry.id) ?? 0) >= RESEND_SECONDS;
    if (
      due &&
      entry.status === 'pending' &&
      entry.intent.delivery === 'broadcast' &&
      seen.seqno <= entry.seqno &&
      seen.now < entry.validUntil
    ) {
      lastSent.set(entry.id, seen.now);
      await chain.broadcast(entry.boc);
    }
    const verdict = await verdictOf(chain, entry, seen, judge);
    if (!verdict) return;
    // A refused message is watched only in case the service was wrong.
    const news = entry.status !== 'refused' || verdict.result !== undefined;
    await change(entry.id, { ...(news && verdict), followed: false });
    lastSent.delete(entry.id);
    if (news) onSettled({ ...entry, ...verdict });
  }

  return {
    entries: record.read,

    submit: (id, intent, sign) =>
      perAccount(intent.account.id, async () => {
        const earlier = (await record.read()).filter((entry) => entry.intent.account.id === intent.account.id);
        const known = earlier.find((entry) => entry.id === id);
        if (known) return known;
        const entry = await signNext(id, intent, sign, earlier);
        if (entry === 'busy') return entry;
        firstAttempts.add(id);
        try {
          await record.update((entries) => trimmed([...entries, entry]));
          return intent.delivery === 'broadcast' ? await sendFirst(entry) : entry;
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
  if (entry.seqno < chainSeqno || entry.status === 'refused' || now > entry.validUntil + LAG_SECONDS) return false;
  const unsubmitted = entry.intent.delivery === 'relay' && entry.status === 'pending' && entry.seqno === chainSeqno;
  return !unsubmitted || now < entry.signedAt + RELAY_HEAD_START_SECONDS;
}

/** Drops the oldest settled entries: history lives on the chain, and storage is small. */
function trimmed(entries: OutboxEntry[]): OutboxEntry[] {
  let characters = 0;
  const newestFirst = entries.toReversed().filter((entry, index) => {
    characters += entry.boc.length;
    return entry.followed || (index < KEPT_ENTRIES && characters < KEPT_CHARACTERS);
  });
  return newestFirst.toReversed();
}
