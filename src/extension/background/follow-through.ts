import type { Host } from '../platform';

const ATTEMPTS = 3;
const RETRY_MS = 300;

/**
 * For the steps after the write that decides a change. It never fails, because the change stands and the caller must
 * hear so. `task` has to find its work in what is stored, and be run at start too.
 */
export async function followThrough(host: Pick<Host, 'pause' | 'report'>, task: () => Promise<void>): Promise<void> {
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    try {
      return await task();
    } catch (error) {
      host.report(error);
      if (attempt < ATTEMPTS) await host.pause(RETRY_MS);
    }
  }
}
