import type { Queue } from '../../approvals';
import { type LostShare, RECENT_SECONDS, type RecentApproval } from '../../review';
import { newestThatFit, sessionRecord } from '../../storage';
import type { Host } from '../platform';

const MAX_APPROVALS = 64;
const MAX_SHARES = 64;
const MAX_HOLDING_LENGTH = 256;

interface Kept extends RecentApproval {
  id: string;
  accountId: string;
  /** The device's milliseconds. */
  at: number;
}

/** What sites' transfers have just cost, so that a drain split into several requests is judged as one. */
export interface RecentApprovals {
  /** For a request that is about to be approved. Does nothing for any but a site's transfer in review. */
  keep(id: string, intentHash: string, loss: LostShare[]): Promise<void>;
  forget(id: string): Promise<void>;
  clear(): Promise<void>;
  /** The account's, other than the request's own, oldest first. */
  before(id: string, accountId: string): Promise<RecentApproval[]>;
}

function largest(loss: LostShare[]): LostShare[] {
  return loss
    .filter(({ holding, share }) => share > 0 && holding.length <= MAX_HOLDING_LENGTH)
    .map(({ holding, share }) => ({ holding, share: Math.min(share, 1) }))
    .sort((first, second) => second.share - first.share)
    .slice(0, MAX_SHARES);
}

export function createRecentApprovals({ session, now }: Host, queue: Queue<unknown>): RecentApprovals {
  const record = sessionRecord<Kept[]>(session, 'recent-approvals', []);
  const isRecent = ({ at }: Kept): boolean => Math.abs(now() - at) < RECENT_SECONDS * 1000;

  return {
    async keep(id, intentHash, loss) {
      const job = (await queue.jobs()).find((each) => each.id === id && each.intentHash === intentHash);
      if (!job?.host || job.intent.kind !== 'transfer' || job.stage !== 'review' || job.outcome) return;
      const kept = { id, accountId: job.intent.account.id, host: job.host, at: now(), loss: largest(loss) };
      if (kept.loss.length === 0) return;
      await record.update((all) =>
        newestThatFit(
          'recent-approvals',
          [...all.filter((each) => each.id !== id && isRecent(each)), kept].slice(-MAX_APPROVALS),
        ),
      );
    },

    async forget(id) {
      await record.update((all) => (all.some((each) => each.id === id) ? all.filter((each) => each.id !== id) : all));
    },

    async clear() {
      await record.update(() => []);
    },

    async before(id, accountId) {
      // An unsigned request is forgotten before it leaves the queue, so the queue is read first.
      const unsigned = (await queue.jobs())
        .filter(({ stage, outcome }) => (outcome ? outcome.status !== 'granted' : stage === 'review'))
        .map((job) => job.id);
      return (await record.read())
        .filter(
          (each) => each.accountId === accountId && each.id !== id && !unsigned.includes(each.id) && isRecent(each),
        )
        .map(({ host, loss }) => ({ host, loss }));
    },
  };
}
