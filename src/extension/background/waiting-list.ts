import type { Approval } from '../../approvals';
import { msg } from '../../i18n';
import { type Core, OWN_NOTICE } from './core';
import type { Transports } from './transports';

/** Everything that waits for the user: requests, notices, and bridge messages that cannot be read while locked. */
export interface WaitingList {
  contents(): Promise<{ asking: string[]; working: boolean }>;
  sealed(): Promise<string[]>;
  decline(ids: string[]): Promise<void>;
}

// Only the window can talk to a Ledger, so it has to be open for that stage too.
const needsWindow = ({ stage }: Approval): boolean => stage === 'review' || stage === 'device';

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
      const inReview = jobs.filter((job) => needsWindow(job) && !job.outcome);
      return {
        asking: [...[...inReview, ...shown].map(({ id }) => id), ...sealed],
        working: opening || jobs.some(({ stage }) => stage !== 'review'),
      };
    },

    async decline(ids) {
      const onDevice = (await queue.jobs()).find(
        ({ id, stage, outcome }) => stage === 'device' && !outcome && ids.includes(id),
      );
      await queue.dismiss((job) => needsWindow(job) && ids.includes(job.id), { status: 'declined' });
      await notices.dismiss(({ id }) => ids.includes(id));
      // The device goes on asking, and whoever approves there would take the transfer for sent.
      if (onDevice) await notices.add(onDevice.host ?? OWN_NOTICE, msg('ledger.windowClosed'));
      await link.declineSealed(ids);
    },
  };
}
