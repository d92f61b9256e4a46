import { LoupeError, msg, type Text } from '../i18n';
import type { LedgerRequest } from '../ledger/request';
import { type Area, bytesIn, encode, roomFor, sessionRecord, watched } from '../storage';
import { sha256 } from '../ton';
import type { Intent } from '../wallet';
import type { Job, Outcome } from './job';

export const QUEUE_LIMITS = { requests: 48, requestsPerSite: 16 } as const;
/** The user's own transfers are not crowded out by sites. */
const OWN_BYTES = 700_000;

export type NewJob<ReplyRoute> = Pick<
  Job<ReplyRoute>,
  'id' | 'intent' | 'requester' | 'replyRoute' | 'host' | 'form' | 'later'
>;

/** The requests in order of arrival. It outlives the service worker, and each step is one atomic change. */
export interface Queue<ReplyRoute> {
  jobs(): Promise<Job<ReplyRoute>[]>;
  /** Does nothing if the id is already there. Takes the place of an unapproved request from the same form. */
  add(job: NewJob<ReplyRoute>): Promise<void>;
  /** Throws if one more request from this host would be refused. */
  checkRoom(host: string): Promise<void>;
  /** A second click does nothing. */
  approve(id: string, intentHash: string, accountId?: string): Promise<void>;
  /** Ends the `device` stage with what `judge` finds, if the job is still waiting for the request with this hash. */
  answerForDevice(
    id: string,
    hash: string,
    judge: (request: LedgerRequest) => { signature: string } | { problem: Text },
  ): Promise<void>;
  /** Ends the matching requests, except those whose signing has begun. */
  dismiss(matches: (job: Job<ReplyRoute>) => boolean, outcome: Outcome): Promise<void>;
  /** Drops a form's unapproved request, which has nobody to answer. Returns whether there was one. */
  takeBack(form: string): Promise<boolean>;
  /** The point of no return. Throws if the request was dismissed first. */
  commit(id: string, seqno?: number): Promise<void>;
  amend(
    id: string,
    changes: Partial<
      Pick<Job<ReplyRoute>, 'stage' | 'problem' | 'committed' | 'seqno' | 'outcome' | 'ledger' | 'signature'>
    >,
  ): Promise<void>;
  markTold(id: string): Promise<void>;
  remove(id: string): Promise<void>;
}

export function hashIntent(intent: Intent): string {
  return sha256(encode(intent)).toString('hex');
}

function isUnapprovedFrom(form: string, job: Job<unknown>): boolean {
  return job.form === form && job.stage === 'review' && !job.outcome;
}

function checkRoom(jobs: Job<unknown>[], host: string | undefined, size: number): void {
  const room = roomFor('approvals') - (host === undefined ? 0 : OWN_BYTES);
  if (jobs.reduce((sum, job) => sum + job.size, size) > room)
    throw new LoupeError('queue-full', msg('approvals.queueFull'));
  if (host === undefined) return;
  const open = jobs.filter(({ outcome }) => !outcome);
  if (open.filter((job) => job.host === host).length >= QUEUE_LIMITS.requestsPerSite) {
    throw new LoupeError('queue-full', msg('approvals.siteQueueFull', { limit: QUEUE_LIMITS.requestsPerSite }));
  }
  if (open.length >= QUEUE_LIMITS.requests) throw new LoupeError('queue-full', msg('approvals.queueFull'));
}

export function createQueue<ReplyRoute>(session: Area, onChange: () => void): Queue<ReplyRoute> {
  const record = watched(sessionRecord<Job<ReplyRoute>[]>(session, 'approvals', []), onChange);

  async function changeEach(change: (job: Job<ReplyRoute>) => Job<ReplyRoute>): Promise<Job<ReplyRoute>[]> {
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
        const size = bytesIn('approvals', job);
        const others = jobs.filter((other) => job.form === undefined || !isUnapprovedFrom(job.form, other));
        checkRoom(others, job.host, size);
        return [...others, { ...job, size, intentHash: hashIntent(job.intent), stage: 'review' }];
      });
    },

    async approve(id, intentHash, accountId) {
      await changeEach((job) => {
        if (job.id !== id || job.outcome || job.stage !== 'review') return job;
        if (hashIntent(job.intent) !== intentHash)
          throw new LoupeError('intent-changed', msg('approvals.intentChanged'));
        return { ...job, stage: 'signing', problem: undefined, accountId };
      });
    },

    async answerForDevice(id, hash, judge) {
      await changeEach((job) => {
        if (job.id !== id || job.outcome || job.stage !== 'device' || job.ledger?.hash !== hash) return job;
        const answer = judge(job.ledger);
        return 'signature' in answer
          ? { ...job, ...answer, stage: 'signing' }
          : { ...job, ...answer, stage: 'review', ledger: undefined };
      });
    },

    async dismiss(matches, outcome) {
      await changeEach((job) => (!job.outcome && !job.committed && matches(job) ? { ...job, outcome } : job));
    },

    async takeBack(form) {
      let found = false;
      await record.update((jobs) => {
        found = jobs.some((job) => isUnapprovedFrom(form, job));
        return found ? jobs.filter((job) => !isUnapprovedFrom(form, job)) : jobs;
      });
      return found;
    },

    async commit(id, seqno) {
      const jobs = await changeEach((job) =>
        job.id === id && !job.outcome && job.stage !== 'review'
          ? { ...job, stage: 'signing', committed: true, seqno }
          : job,
      );
      if (!jobs.some((job) => job.id === id && job.committed && !job.outcome))
        throw new LoupeError('dismissed', msg('approvals.dismissed'));
    },

    async amend(id, changes) {
      await changeEach((job) => (job.id === id && !job.outcome ? { ...job, ...changes } : job));
    },

    async markTold(id) {
      await changeEach((job) => (job.id === id ? { ...job, told: true } : job));
    },

    async remove(id) {
      await record.update((jobs) => jobs.filter((job) => job.id !== id));
    },
  };
}
