import type { Job, Outcome } from '../../approvals';
import {
  createLinkTransport,
  createPageTransport,
  createRequestHandler,
  type LinkTransport,
  type PageTransport,
  type ReplyRoute,
  type RequestHandlerPorts,
  type Session,
} from '../../connect';
import type { Outbox } from '../../wallet';
import type { Core } from './core';

/** Long enough for a rate-limited service, because the device's own clock may be what is wrong. */
export const DEADLINE_PATIENCE_MS = 12_000;

export interface Transports {
  page: PageTransport;
  link: LinkTransport;
  deliver(job: Job<ReplyRoute>, outcome: Outcome): Promise<void>;
  /** Ends the matching sessions, and tells their sites. */
  disconnect(matches: (session: Session) => boolean): Promise<void>;
}

export function openTransports(core: Core, outbox: Outbox): Transports {
  const { host, records } = core;
  const handlerPorts: RequestHandlerPorts = {
    queue: core.queue,
    notices: core.notices,
    sites: records.sites,
    accountOf: core.accountOf,
    chainOf: core.chainOf,
    nextEventId: core.nextEventId,
    now: host.now,
    report: host.report,
    serviceTime: (network) => core.serviceTime(network, DEADLINE_PATIENCE_MS),
  };
  const handler = createRequestHandler(handlerPorts);
  const page = createPageTransport(handler, { ...host, ...handlerPorts });
  const link = createLinkTransport(handler, {
    ...host,
    ...handlerPorts,
    bridgeQueue: records.bridgeQueue,
    vault: core.vault,
    configuredBridge: async () => (await records.settings.read()).bridgeUrl,
    signedFor: async (id) => (await outbox.entries()).find((entry) => entry.id === id && entry.status !== 'refused'),
    setStandby: (needed) => host.setAlarm('bridge', needed ? 'repeating' : undefined),
  });

  return {
    page,
    link,
    async deliver(job, outcome) {
      if (job.requester.via === 'page') await page.deliver(job, outcome);
      if (job.requester.via === 'link') await link.deliver(job, outcome);
    },
    async disconnect(matches) {
      for (const session of (await records.sites.read()).sessions.filter(matches)) {
        await (session.via === 'page' ? page.disconnect(session) : link.disconnect(session));
      }
    },
  };
}
