import { createNotices, createQueue, type Notices, type Queue } from '../../approvals';
import { type Chain, type Limiters, type NetworkAccess, openLimiters, openNetwork, type Precedence } from '../../chain';
import { eventCounter, type ReplyRoute } from '../../connect';
import { languageOf, localeFor, type Translate, translator } from '../../i18n';
import { createKeyring, createVault, type Keyring, type Vault } from '../../keys';
import { bounded, type Disk, type StoredRecord, sessionRecord } from '../../storage';
import type { Network } from '../../ton';
import type { Account } from '../../wallet';
import type { Host } from '../platform';
import { openDisk } from './disk';
import type { HistoryReadings } from './history-reading';
import { createRecentApprovals, type RecentApprovals } from './recent-approvals';
import { type Change, openRecords, type Records } from './records';
import { createSnapshotStore, type SnapshotStore } from './snapshot-store';

/** Stands where a site's host would, on a notice that comes from no site. */
export const OWN_NOTICE = 'Loupe';

/** The state that every part of the background shares. */
export interface Core {
  /** Its areas are held to their budgets. */
  host: Host;
  disk: Disk;
  records: Records;
  vault: Vault;
  keyring: Keyring;
  snapshot: SnapshotStore;
  queue: Queue<ReplyRoute>;
  notices: Notices;
  recentApprovals: RecentApprovals;
  historyReadings: StoredRecord<HistoryReadings>;
  networks: Record<Network, NetworkAccess>;
  limiters: Limiters;
  chainOf(network: Network, priority?: Precedence): Chain;
  /** Unix seconds by the services or, if none has answered in time, by the device. */
  serviceTime(network: Network, patienceMs: number): Promise<number>;
  accountOf(id: string): Promise<Account | undefined>;
  nextEventId(): Promise<number>;
  /** Into the user's language. */
  translator(): Promise<Translate>;
}

export function openCore(given: Host, changed: (change: Change) => void): Core {
  const host = {
    ...given,
    local: bounded(given.local, 'local', given.spare),
    session: bounded(given.session, 'session'),
  };
  const notices = createNotices(host.session, () => changed('approvals'));
  const disk = openDisk(host, (report) => notices.add(OWN_NOTICE, report, { heading: 'data' }));
  const records = openRecords(disk, changed);
  const snapshot = createSnapshotStore(host.session);
  const vault = createVault({
    disk,
    session: snapshot.vaultSession,
    now: host.now,
    pause: host.pause,
    autoLockMinutes: async () => (await records.settings.read()).autoLockMinutes,
    onLockChange: () => changed('lock'),
  });
  const limiters = openLimiters(host.local);
  const accessTo = (network: Network): NetworkAccess =>
    openNetwork({
      network,
      fetch: host.fetch,
      services: async () => (await records.settings.read()).services[network],
      cache: host.local,
      limiters,
      session: host.session,
      isPrivate: async () => (await records.settings.read()).privatePreviews,
      isTonapiOff: async () => !(await records.settings.read()).useTonapi,
    });
  const networks = { mainnet: accessTo('mainnet'), testnet: accessTo('testnet') };
  const chainOf = (network: Network, priority: Precedence = 'urgent'): Chain => networks[network].chain(priority);
  const queue = createQueue<ReplyRoute>(host.session, () => changed('approvals'));
  const deviceTime = (): number => Math.floor(host.now() / 1000);

  return {
    host,
    disk,
    records,
    vault,
    keyring: createKeyring(vault),
    snapshot,
    queue,
    notices,
    recentApprovals: createRecentApprovals(host, queue),
    historyReadings: sessionRecord<HistoryReadings>(host.session, 'history-readings', {}),
    networks,
    limiters,
    chainOf,
    serviceTime: (network, patienceMs) =>
      Promise.race([chainOf(network).now().catch(deviceTime), host.pause(patienceMs).then(deviceTime)]),
    accountOf: async (id) => (await records.accounts.read()).accounts.find((account) => account.id === id),
    nextEventId: eventCounter(records.eventId, host.now),
    translator: async () => {
      const { language } = await records.settings.read();
      const locale = localeFor(language, [host.locale]);
      return translator(await host.readCatalogue(languageOf(locale)), locale);
    },
  };
}
