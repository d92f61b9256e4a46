import { LoupeError } from '../i18n';
import { type Area, encode, sessionRecord, watched } from '../storage';
import { sha256 } from '../ton';
import type { Intent } from '../wallet';
import type { Job, Outcome } from './job';
import { text } from './text';

export const QUEUE_LIMITS = { requests: 48, requestsPerSite: 16, characters: 3_000_000 } as const;

export type NewJob<Ticket> = Pick<Job<Ticket>, 'id' | 'intent' | 'requester' | 'ticket' | 'host'>;

/** The requests in order of arrival. It outlives the service worker, and each step is one atomic change. */
export interface Queue<Ticket> {
  jobs(): Promise<Job<Ticket>[]>;
  /** Does nothing if the id is already there. */
  add(job: NewJob<Ticket>): Promise<void>;
  /** Throws if one more request from this host would be refused. */
  checkRoom(host: string): Promise<void>;
  /** A second click does nothing. */
  approve(id: string, intentHash: string, accountId?: string): Promise<void>;
  /** Ends the matching requests, except those whose signing has begun. */
  dismiss(matches: (job: Job<Ticket>) => boolean, outcome: Outcome): Promise<void>;
  /** The point of no return. Throws if the request was dismissed first. */
  commit(id: string): Promise<void>;
  amend(id: string, changes: Partial<Pick<Job<Ticket>, 'stage' | 'problem' | 'committed' | 'outcome'>>): Promise<void>;
  remove(id: string): Promise<void>;
}

export function hashIntent(intent: Intent): string {
  return sha256(encode(intent)).toString('hex');
}

function checkRoom(jobs: Job<unknown>[], host: string | undefined, size: number): void {
  // The user's own transfers are not crowded out by sites.
  if (host === undefined) return;
  const open = jobs.filter(({ outcome }) => !outcome);
  if (open.filter((job) => job.host === host).length >= QUEUE_LIMITS.requestsPerSite) {
    throw new LoupeError('queue-full', text.siteQueueFull(QUEUE_LIMITS.requestsPerSite));
  }
  if (
    open.length >= QUEUE_LIMITS.requests ||
    jobs.reduce((sum, job) => sum + job.size, size) > QUEUE_LIMITS.characters
  ) {
    throw new LoupeError('queue-full', text.queueFull);
  }
}

export function createQueue<Ticket>(session: Area, onChange: () => void): Queue<Ticket> {
  const record = watched(sessionRecord<Job<Ticket>[]>(session, 'approvals', []), onChange);

  async function changeEach(change: (job: Job<Ticket>) => Job<Ticket>): Promise<Job<Ticket>[]> {
    return record.update((jobs) => {
      const next = jobs.map(change);
      return next.some((job, index) => job !== jobs[index]) ? next : jobs;
    });
  }

  return {
    jobs: record.read,
    checkRoom: async (host) => checkRoom(await record.read(), host, 0),

    async add(job) {
      await record.update((jobs) => {
        if (jobs.some(({ id }) => id === job.id)) return jobs;
        const size = encode(job).length;
        checkRoom(jobs, job.host, size);
        return [...jobs, { ...job, size, intentHash: hashIntent(job.intent), stage: 'review' }];
      });
    },

    async approve(id, intentHash, accountId) {
      await changeEach((job) => {
        if (job.id !== id || job.outcome || job.stage !== 'review') return job;
        if (hashIntent(job.intent) !== intentHash) throw new LoupeError('intent-changed', text.intentChanged);
        return { ...job, stage: 'signing', problem: undefined, accountId };
      });
    },

    async dismiss(matches, outcome) {
      await changeEach((job) => (!job.outcome && !job.committed && matches(job) ? { ...job, outcome } : job));
    },

    async commit(id) {
      const jobs = await changeEach((job) =>
        job.id === id && !job.outcome && job.stage !== 'review' ? { ...job, stage: 'signing', committed: true } : job,
      );
      if (!jobs.some((job) => job.id === id && job.committed && !job.outcome))
        throw new LoupeError('dismissed', text.dismissed);
    },

    async amend(id, changes) {
      await changeEach((job) => (job.id === id && !job.outcome ? { ...job, ...changes } : job));
    },

    async remove(id) {
      await record.update((jobs) => jobs.filter((job) => job.id !== id));
    },
  };
}
