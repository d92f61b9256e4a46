import { blockKey, checkNotShared, sessionHost } from '../../../connect';
import type { WalletApi } from '../../api';
import type { Core } from '../core';
import { enforceBlocks } from '../enforce-blocks';
import type { Transports } from '../transports';

type SitesApi = Pick<
  WalletApi,
  'sites' | 'disconnectSite' | 'blockedHosts' | 'blockHost' | 'blockRequester' | 'unblockHost' | 'connectByLink'
>;

export function sitesApi(core: Core, transports: Transports): SitesApi {
  const { records, queue, vault } = core;

  async function setBlocked(host: string, blocked: boolean): Promise<void> {
    await records.sites.update((sites) => ({
      ...sites,
      blockedHosts: [
        ...sites.blockedHosts.filter((other) => blockKey(other) !== blockKey(host)),
        ...(blocked ? [host] : []),
      ],
    }));
  }

  const enforce = (): Promise<void> => enforceBlocks(core, transports);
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
