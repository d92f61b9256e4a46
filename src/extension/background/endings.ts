import type { Job, Outcome } from '../../approvals';
import type { ReplyRoute } from '../../connect';
import { msg, type Text } from '../../i18n';
import { bytesIn, createMutex, newestThatFit, roomFor } from '../../storage';
import type { Outbox, UnsentStatus, UnsentTransfer } from '../../wallet';
import { type Core, OWN_NOTICE } from './core';
import { notify } from './notifications';

/** Long enough to read one sentence. */
const PASSING_MS = 3000;
const KEPT_UNSENT = 50;

type End = NonNullable<UnsentTransfer['end']>;

/** Sees that the user learns how each request ended, wherever the end was not their own doing. */
export interface Endings {
  /** Runs `approve`, once the transfer is written down where a restart of the browser does not lose it. */
  approving(id: string, approve: () => Promise<void>): Promise<void>;
  /** Safe to repeat. */
  tell(job: Job<ReplyRoute>, outcome: Outcome): Promise<void>;
  /** Ends the approved transfers that the queue has lost. Call it at start. */
  tellOfLost(): Promise<void>;
  /** Call it after any change to the notices. */
  clearPassing(): Promise<void>;
  /** Those that have ended or wait for an earlier one, newest first. */
  unsent(accountId: string): Promise<UnsentTransfer[]>;
}

const TITLES: Record<UnsentStatus, Text> = {
  cancelled: msg('background.cancelled'),
  expired: msg('background.expired'),
  refused: msg('background.refusedUnsigned'),
};

function endOf({ host }: Job<ReplyRoute>, outcome: Outcome, approved: boolean): End | undefined {
  switch (outcome.status) {
    case 'granted':
      return undefined;
    case 'declined':
      return { status: 'cancelled', reason: msg('approvals.rejectedApproved') };
    case 'withdrawn':
      // The user's own is withdrawn only together with its account.
      if (!host) return undefined;
      return { status: 'cancelled', reason: msg(approved ? 'approvals.withdrawnApproved' : 'approvals.withdrawn') };
    case 'expired':
      return { status: 'expired', reason: msg(host ? 'approvals.expiredSite' : 'approvals.expiredOwn') };
    case 'invalid':
    case 'refused':
      return { status: 'refused', reason: outcome.reason };
  }
}

export function createEndings(core: Core, outbox: Outbox): Endings {
  const { host, queue, notices } = core;
  const record = core.records.unsent;
  // A transfer that is being written down is not yet approved in the queue, and must not be taken for lost.
  const inTurn = createMutex();

  const isSigned = async (id: string): Promise<boolean> => (await outbox.entries()).some((entry) => entry.id === id);
  const open = async (): Promise<UnsentTransfer[]> => (await record.read()).filter(({ end }) => !end);

  async function close({ id }: UnsentTransfer, end: End | undefined): Promise<void> {
    await record.update((all) => all.flatMap((each) => (each.id !== id ? each : end ? { ...each, end } : [])));
  }

  async function closeAloud(transfer: UnsentTransfer, end: End, above?: string): Promise<void> {
    await notices.add(transfer.host ?? OWN_NOTICE, end.reason, { heading: end.status, about: transfer.id, above });
    await close(transfer, end);
    await notify(core, TITLES[end.status], transfer.intent.account, [end.reason]);
  }

  async function keep({ id, intent, host: site, stage, outcome }: Job<ReplyRoute>): Promise<void> {
    if (intent.kind !== 'transfer' || stage !== 'review' || outcome) return;
    const kept = bytesIn('unsent', intent) < roomFor('unsent') ? intent : { ...intent, messages: [] };
    const transfer = { id, intent: kept, host: site, approvedAt: Math.floor(host.now() / 1000) };
    await record.update((all) => {
      const others = all.filter((each) => each.id !== id).slice(1 - KEPT_UNSENT);
      return newestThatFit('unsent', [...others, transfer], (each) => each === transfer);
    });
    // A link's request comes back after a restart, under the same id.
    await notices.dismiss(({ about }) => about === id);
  }

  return {
    approving: (id, approve) =>
      inTurn(async () => {
        const job = (await queue.jobs()).find((each) => each.id === id);
        // A record that cannot be written is no reason to refuse a payment.
        if (job) await keep(job).catch(host.report);
        await approve();
      }),

    async tell(job, outcome) {
      const byUser = outcome.status === 'granted' || outcome.status === 'declined';
      if (byUser) await notices.dismiss(({ above }) => above === job.id);
      const isTransfer = job.intent.kind === 'transfer';
      const approved = isTransfer ? (await open().catch(() => [])).find(({ id }) => id === job.id) : undefined;
      const end = endOf(job, outcome, approved !== undefined || job.stage !== 'review');
      // What was signed is the outbox's to tell of.
      const unsigned = end && outcome.status !== 'refused' ? end : undefined;
      const above = (await queue.jobs()).find((next) => !next.outcome)?.id;
      if (approved && unsigned && !byUser) return closeAloud(approved, unsigned, above);
      if (end && !byUser) {
        const passing = outcome.status === 'withdrawn' && job.stage === 'review';
        const heading = outcome.status === 'refused' ? 'ended' : end.status;
        await notices.add(job.host ?? OWN_NOTICE, end.reason, { heading, above, passing });
      }
      if (approved) await close(approved, unsigned);
    },

    tellOfLost: () =>
      inTurn(async () => {
        // In this order: a transfer is signed, or its end is told, before it leaves the queue.
        const queued = new Set((await queue.jobs()).map(({ id }) => id));
        for (const transfer of (await open()).filter(({ id }) => !queued.has(id))) {
          if (await isSigned(transfer.id)) await close(transfer, undefined);
          else await closeAloud(transfer, { status: 'cancelled', reason: msg('approvals.interrupted') });
        }
      }),

    async clearPassing() {
      const [jobs, listed] = [await queue.jobs(), await notices.list()];
      const ids = listed
        .filter(({ passing, above }) => passing && !jobs.some(({ id }) => id === above))
        .map(({ id }) => id);
      if (ids.length === 0) return;
      await host.pause(PASSING_MS);
      await notices.dismiss(({ id }) => ids.includes(id));
    },

    async unsent(accountId) {
      const waiting = (await queue.jobs()).filter(({ stage }) => stage === 'waiting').map(({ id }) => id);
      return (await record.read())
        .filter(({ id, intent, end }) => intent.account.id === accountId && (end || waiting.includes(id)))
        .toReversed();
    },
  };
}
