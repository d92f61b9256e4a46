import { errorText, hasCode } from '../i18n';
import type { LedgerRequest } from '../ledger/request';
import type { Job, Outcome } from './job';
import type { Queue } from './queue';

const RETRY_MS = 1500;

/** Thrown by a signer whose key is on a Ledger. The request then waits for the device. */
export class DeviceNeeded extends Error {
  readonly request: LedgerRequest;

  constructor(request: LedgerRequest) {
    super('The signature has to come from a device');
    this.request = request;
  }
}

/** Called just before signing, with a transfer's seqno. */
export type Commit = (seqno?: number) => Promise<void>;

export interface RunnerPorts<ReplyRoute> {
  queue: Queue<ReplyRoute>;
  /** Signs an approved request, calling `commit` just before. `busy` means to try again later. */
  carryOut(job: Job<ReplyRoute>, commit: Commit): Promise<Outcome | 'busy'>;
  /** Whether a signed message for this request is written down. */
  wasSigned(id: string): Promise<boolean>;
  /** Tells the user how it ended. May be repeated after a restart. */
  tell(job: Job<ReplyRoute>, outcome: Outcome): Promise<void>;
  /** Hands the answer to the requester. May be repeated after a restart. */
  deliver(job: Job<ReplyRoute>, outcome: Outcome): Promise<void>;
  pause(milliseconds: number): Promise<void>;
  report(error: unknown): void;
}

/** Returns the function that moves every approved or decided request on. Call it after any change, and at start. */
export function createRunner<ReplyRoute>({
  queue,
  carryOut,
  wasSigned,
  tell,
  deliver,
  pause,
  report,
}: RunnerPorts<ReplyRoute>): () => Promise<void> {
  const running = new Set<string>();
  const needsWork = (job: Job<ReplyRoute>): boolean =>
    job.outcome !== undefined || job.stage === 'signing' || job.stage === 'waiting';

  async function step(job: Job<ReplyRoute>): Promise<void> {
    if (job.outcome) {
      // The site is owed its answer even if the user cannot be told.
      if (!job.told)
        await tell(job, job.outcome)
          .catch(report)
          .then(() => queue.markTold(job.id))
          .catch(report);
      await deliver(job, job.outcome);
      return queue.remove(job.id);
    }
    try {
      const outcome = await carryOut(job, (seqno) => queue.commit(job.id, seqno));
      if (outcome !== 'busy') return await queue.amend(job.id, { outcome });
      if (job.stage !== 'waiting') await queue.amend(job.id, { stage: 'waiting', committed: false });
      await pause(RETRY_MS);
    } catch (error) {
      if (error instanceof DeviceNeeded) return queue.amend(job.id, { stage: 'device', ledger: error.request });
      // Back in review it could be rejected, and the site would hear "declined" of a transfer that is on its way.
      if (await wasSigned(job.id)) throw error;
      await queue.amend(job.id, {
        stage: 'review',
        committed: false,
        // What this attempt signed was never written down, so it never left.
        seqno: job.seqno,
        problem: errorText(error),
        ledger: undefined,
        signature: undefined,
      });
    }
  }

  async function run(id: string): Promise<void> {
    for (;;) {
      const job = (await queue.jobs()).find((candidate) => candidate.id === id);
      if (!job || !needsWork(job)) return;
      try {
        await step(job);
      } catch (error) {
        // Unlocking starts the runner again.
        if (hasCode(error, 'locked')) return;
        report(error);
        await pause(RETRY_MS);
      }
    }
  }

  return async () => {
    for (const { id } of (await queue.jobs()).filter(needsWork)) {
      if (running.has(id)) continue;
      running.add(id);
      run(id)
        .catch(report)
        .finally(() => running.delete(id));
    }
  };
}
