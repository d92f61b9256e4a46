import type { Job } from '../../../approvals';
import {
  blockOn,
  checkNotShared,
  hostsBehind,
  hostsOfSession,
  isSameBlock,
  type ReplyRoute,
  sessionHost,
} from '../../../connect';
import type { WalletApi } from '../../api';
import type { Core } from '../core';
import { followThrough } from '../follow-through';
import type { Transports } from '../transports';

type SitesApi = Pick<
  WalletApi,
  'sites' | 'disconnectSite' | 'blockedHosts' | 'blockHost' | 'blockRequester' | 'unblockHost' | 'connectByLink'
>;

function hostsOfJob({ requester, replyRoute }: Job<ReplyRoute>): string[] {
  return requester.via === 'wallet' || replyRoute.for === 'wallet' ? [] : hostsBehind(requester, replyRoute.frames);
}

export function sitesApi(core: Core, transports: Transports): SitesApi {
  const { records, queue, notices, vault } = core;

  async function setBlocked(host: string, blocked: boolean): Promise<void> {
    await records.sites.update((sites) => ({
      ...sites,
      blockedHosts: [...sites.blockedHosts.filter((other) => !isSameBlock(other, host)), ...(blocked ? [host] : [])],
    }));
  }

  /** Ends whatever the whole list covers, so that the next worker finishes what a stopped one began. */
  async function enforceBlocks(): Promise<void> {
    const { blockedHosts, sessions } = await records.sites.read();
    if (blockedHosts.length === 0) return;
    async function blockedAmong<Item extends { id: string }>(
      items: Item[],
      hostsOf: (item: Item) => string[],
    ): Promise<(item: Item) => boolean> {
      const blocks = await Promise.all(items.map((item) => blockOn(blockedHosts, hostsOf(item))));
      return ({ id }) => items.some((item, at) => item.id === id && blocks[at] !== undefined);
    }
    await queue.dismiss(await blockedAmong(await queue.jobs(), hostsOfJob), { status: 'declined' });
    await notices.dismiss(await blockedAmong(await notices.list(), ({ host }) => [host]));
    await transports.disconnect(await blockedAmong(sessions, hostsOfSession));
  }

  const enforce = (): Promise<void> => followThrough(core.host, enforceBlocks);
  void enforce();

  return {
    async sites() {
      return (await records.sites.read()).sessions.map((session) => {
        const { id, via, accountId, connectedAt, manifest } = session;
        const { name, iconUrl } = manifest;
        return { id, via, accountId, connectedAt, name, iconUrl, host: sessionHost(session) };
      });
    },
    disconnectSite: (siteId) => transports.disconnect(({ id }) => id === siteId),
    connectByLink: (link) => transports.link.connect(link),

    blockedHosts: async () => (await records.sites.read()).blockedHosts,
    async blockHost(host, options) {
      if (options?.unlessShared) await checkNotShared(host);
      await setBlocked(host, true);
      await enforce();
    },
    async blockRequester(id) {
      const host = (await queue.jobs()).find((job) => job.id === id)?.host;
      if (host !== undefined) await setBlocked(host, true);
      await enforce();
    },
    async unblockHost(host) {
      await vault.checkUnlocked();
      await setBlocked(host, false);
    },
  };
}
