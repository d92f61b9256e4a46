import { sessionHost } from '../../../connect';
import type { WalletApi } from '../../api';
import type { Core } from '../core';
import type { Transports } from '../transports';

type SitesApi = Pick<
  WalletApi,
  'sites' | 'disconnectSite' | 'blockedHosts' | 'blockHost' | 'blockRequester' | 'unblockHost' | 'connectByLink'
>;

export function sitesApi({ records, queue, notices, vault }: Core, transports: Transports): SitesApi {
  async function setBlocked(host: string, blocked: boolean): Promise<void> {
    await records.sites.update((sites) => ({
      ...sites,
      blockedHosts: [...sites.blockedHosts.filter((other) => other !== host), ...(blocked ? [host] : [])],
    }));
  }

  async function blockHost(host: string): Promise<void> {
    await setBlocked(host, true);
    await queue.dismiss((job) => job.host === host, { status: 'declined' });
    await notices.dismiss((notice) => notice.host === host);
    await transports.disconnect((session) => sessionHost(session) === host);
  }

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
    blockHost,
    async blockRequester(id) {
      const host = (await queue.jobs()).find((job) => job.id === id)?.host;
      if (host !== undefined) await blockHost(host);
    },
    async unblockHost(host) {
      await vault.checkUnlocked();
      await setBlocked(host, false);
    },
  };
}
