import { errorText, hasCode } from '../i18n';
import type { Job, Outcome } from './job';
import type { Queue } from './queue';

const RETRY_MS = 1500;

export interface RunnerPorts<Ticket> {
  queue: Queue<Ticket>;
  /** Signs an approved request, calling `commit` just before. `busy` means to try again later. */
  carryOut(job: Job<Ticket>, commit: () => Promise<void>): Promise<Outcome | 'busy'>;
  /** Whether a signed message for this request is written down. */
  wasSigned(id: string): Promise<boolean>;
  /** Hands the answer to the requester. May be repeated after a restart. */
  deliver(job: Job<Ticket>, outcome: Outcome): Promise<void>;
  pause(milliseconds: number): Promise<void>;
  report(error: unknown): void;
}

/** Returns the function that moves every approved or decided request on. Call it after any change, and at start. */
export function createRunner<Ticket>({
  queue,
  carryOut,
  wasSigned,
  deliver,
  pause,
  report,
}: RunnerPorts<Ticket>): () => Promise<void> {
  const running = new Set<string>();
  const needsWork = (job: Job<Ticket>): boolean => job.outcome !== undefined || job.stage !== 'review';

  async function step(job: Job<Ticket>): Promise<void> {
    if (job.outcome) {
      await deliver(job, job.outcome);
      return queue.remove(job.id);
    }
    try {
      const outcome = await carryOut(job, () => queue.commit(job.id));
      if (outcome !== 'busy') return await queue.amend(job.id, { outcome });
      if (job.stage !== 'waiting') await queue.amend(job.id, { stage: 'waiting', committed: false });
      await pause(RETRY_MS);
    } catch (error) {
      // Back in review it could be rejected, and the site would hear "declined" of a transfer that is on its way.
      if (await wasSigned(job.id)) throw error;
      await queue.amend(job.id, { stage: 'review', committed: false, problem: errorText(error) });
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
