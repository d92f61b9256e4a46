import { msg } from '../i18n';
import type { Network } from '../ton';
import type { Job } from './job';
import type { Queue } from './queue';

// By then the review's own requests have told the services' time, so asking for it costs no request.
const FIRST_CHECK_MS = 3000;
const LONGEST_PAUSE_MS = 30_000;

export interface DeadlinePorts<ReplyRoute> {
  queue: Queue<ReplyRoute>;
  now(network: Network): Promise<number>;
  pause(milliseconds: number): Promise<void>;
}

/** Returns the function that starts a watch on each new request, to refuse it once its `valid_until` passes. */
export function createDeadlineWatch<ReplyRoute>({ queue, now, pause }: DeadlinePorts<ReplyRoute>): () => Promise<void> {
  const watching = new Set<string>();

  async function watch(job: Job<ReplyRoute>, network: Network, validUntil: number): Promise<void> {
    let wait = FIRST_CHECK_MS;
    for (;;) {
      await pause(wait);
      if (!(await queue.jobs()).some(({ id, outcome, committed }) => id === job.id && !outcome && !committed)) return;
      const left = validUntil - (await now(network));
      if (left <= 0) break;
      wait = Math.min(left * 1000, LONGEST_PAUSE_MS);
    }
    await queue.dismiss(({ id }) => id === job.id, { status: 'expired', reason: msg('approvals.expired') });
  }

  return async () => {
    await Promise.all(
      (await queue.jobs()).map(async (job) => {
        const { intent } = job;
        if (intent.kind !== 'transfer' || intent.validUntil === undefined || job.outcome || watching.has(job.id))
          return;
        watching.add(job.id);
        await watch(job, intent.account.network, intent.validUntil).finally(() => watching.delete(job.id));
      }),
    );
  };
}
