import type { Core } from './core';
import type { Transports } from './transports';

/** Everything that waits for the user: requests, notices, and bridge messages that cannot be read while locked. */
export interface WaitingList {
  contents(): Promise<{ asking: string[]; working: boolean }>;
  sealed(): Promise<string[]>;
  decline(ids: string[]): Promise<void>;
}

export function createWaitingList({ queue, notices }: Core, { link }: Transports): WaitingList {
  return {
    sealed: link.sealed,

    async contents() {
      const [jobs, shown, sealed, opening] = await Promise.all([
        queue.jobs(),
        notices.list(),
        link.sealed(),
        link.isReading(),
      ]);
      const inReview = jobs.filter(({ stage, outcome }) => stage === 'review' && !outcome);
      return {
        asking: [...[...inReview, ...shown].map(({ id }) => id), ...sealed],
        working: opening || jobs.some(({ stage }) => stage !== 'review'),
      };
    },

    async decline(ids) {
      await queue.dismiss(({ id, stage }) => stage === 'review' && ids.includes(id), { status: 'declined' });
      await notices.dismiss(({ id }) => ids.includes(id));
      await link.declineSealed(ids);
    },
  };
}
