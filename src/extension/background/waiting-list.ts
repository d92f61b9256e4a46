import type { Approval } from '../../approvals';
import { sessionHost } from '../../connect';
import { msg } from '../../i18n';
import { type Core, OWN_NOTICE } from './core';
import type { Transports } from './transports';

/** Everything that waits for the user: requests, notices, and bridge messages that cannot be read while locked. */
export interface WaitingList {
  contents(): Promise<{ asking: string[]; working: boolean }>;
  /** Each with the site that sent it. */
  sealed(): Promise<{ id: string; host?: string }[]>;
  decline(ids: string[]): Promise<void>;
}

// Only the window can talk to a Ledger, so it has to be open for that stage too.
const needsWindow = ({ stage }: Approval): boolean => stage === 'review' || stage === 'device';

export function createWaitingList({ host, queue, notices, records }: Core, { link }: Transports): WaitingList {
  // A mailbox that cannot be read has its own notice, and must not keep the window from every other request.
  const sealedIds = (): Promise<string[]> => link.sealed().catch(() => []);

  return {
    async sealed() {
      const ids = await sealedIds();
      if (ids.length === 0) return [];
      const [{ incoming }, { sessions }] = await Promise.all([records.bridgeQueue.read(), records.sites.read()]);
      return ids.map((id) => {
        const sessionId = incoming.find((message) => message.id === id)?.sessionId;
        const session = sessions.find((each) => each.id === sessionId);
        return { id, host: session && sessionHost(session) };
      });
    },

    async contents() {
      // The queue is read first: a request's notice is there before it counts as told.
      const jobs = await queue.jobs();
      const [listed, sealed, opening] = await Promise.all([
        notices.list(),
        sealedIds(),
        link.isReading().catch(() => false),
      ]);
      const inReview = jobs.filter((job) => needsWindow(job) && !job.outcome);
      const lasting = listed.filter(({ passing }) => !passing);
      return {
        asking: [...[...inReview, ...lasting].map(({ id }) => id), ...sealed],
        working:
          opening ||
          listed.length > 0 ||
          jobs.some(({ stage, outcome, told }) => stage !== 'review' || (outcome && !told)),
      };
    },

    async decline(ids) {
      const onDevice = (await queue.jobs()).find(
        ({ id, stage, outcome }) => stage === 'device' && !outcome && ids.includes(id),
      );
      await queue.dismiss((job) => needsWindow(job) && ids.includes(job.id), { status: 'declined' });
      await notices.dismiss(({ id }) => ids.includes(id));
      // The device goes on asking, and whoever approves there would take the transfer for sent.
      if (onDevice)
        await notices.add(onDevice.host ?? OWN_NOTICE, msg('ledger.windowClosed'), { heading: 'cancelled' });
      await link.declineSealed(ids).catch(host.report);
    },
  };
}
