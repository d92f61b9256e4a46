import { createApprovalWindow, createDeadlineWatch, createRunner } from '../../approvals';
import { errorText, msg } from '../../i18n';
import { isTransferLink } from '../../ton';
import type { WalletApi } from '../api';
import type { Host, Listeners } from '../platform';
import { createAccountStore } from './account-store';
import { accountsApi } from './api/accounts';
import { approvalsApi } from './api/approvals';
import { chainApi } from './api/chain';
import { commentsApi } from './api/comments';
import { preferencesApi } from './api/preferences';
import { relayerApi } from './api/relayer';
import { sitesApi } from './api/sites';
import { vaultApi } from './api/vault';
import { OWN_NOTICE, openCore } from './core';
import type { Change } from './records';
import { createSigning, isOwnExpiry } from './signing';
import { createFollower, openOutbox } from './transfers';
import { DEADLINE_PATIENCE_MS, openTransports } from './transports';
import { createWaitingList } from './waiting-list';

// How long a page gets to call again after the worker has restarted.
const REDIAL_MS = 10_000;

type Task = () => Promise<void>;

/**
 * Nothing that matters lives in memory: each task reads the stored state and brings the world in line with it,
 * so starting after a crash is the same as reacting to a change.
 */
export function startBackground(host: Host): Listeners & { api: WalletApi } {
  const core = openCore(host, changed);
  const { queue, vault, records, notices } = core;
  const outbox = openOutbox(core);
  const transports = openTransports(core, outbox);
  const accountStore = createAccountStore(core);
  const waiting = createWaitingList(core, transports);

  const runApproved = createRunner({
    ...host,
    queue,
    carryOut: createSigning(core, outbox),
    wasSigned: async (id) => (await outbox.entries()).some((entry) => entry.id === id),
    async deliver(job, outcome) {
      if (isOwnExpiry(job, outcome)) await core.notices.add(OWN_NOTICE, msg('approvals.expiredOwn'));
      if (outcome.status !== 'granted') await core.recentApprovals.forget(job.id).catch(host.report);
      await transports.deliver(job, outcome);
    },
  });
  const watchDeadlines = createDeadlineWatch({
    queue,
    now: (network) => core.serviceTime(network, DEADLINE_PATIENCE_MS),
    pause: host.pause,
  });
  const syncWindow = createApprovalWindow({
    ...host,
    ...waiting,
    // What the page will ask first, so that a worker that has just started has read and decoded it by then.
    onOpened: () => void Promise.allSettled([api.approvalQueue(), api.state()]),
  });
  const followOutbox = createFollower(core, outbox);
  const syncBridges = transports.link.sync;
  const syncListScript: Task = async () => host.setListScript((await records.settings.read()).appearInPickers);
  const syncSnapshot: Task = () =>
    core.snapshot.save(async () => {
      const until = await vault.lockDeadline();
      if (until === undefined) return undefined;
      const state = await api.state();
      return state.status === 'unlocked' ? { state, until } : undefined;
    });
  const syncLockAlarm: Task = async () => {
    const at = await vault.lockDeadline();
    await host.setAlarm('lock', at === undefined ? undefined : { at });
  };
  // The snapshot ends at the same deadline as the alarm.
  const syncLockDeadline: Task = async () => {
    await syncLockAlarm();
    run([syncSnapshot]);
  };

  const reactions: Partial<Record<Change, Task[]>> = {
    approvals: [syncWindow, runApproved, watchDeadlines],
    lock: [syncWindow, runApproved, syncBridges, syncLockAlarm, syncSnapshot],
    bridgeQueue: [syncWindow, syncBridges],
    sites: [syncBridges],
    outbox: [followOutbox],
    state: [syncSnapshot, syncListScript],
  };

  function run(tasks: Iterable<Task>): void {
    for (const task of tasks) task().catch(host.report);
  }

  function changed(change: Change): void {
    run(reactions[change] ?? []);
    if (change === 'lock') host.announce('state');
    host.announce(change === 'lock' || change === 'bridgeQueue' ? 'approvals' : change);
  }

  async function openLink(url: string, clickedOn: string): Promise<void> {
    if (isTransferLink(url)) return host.openWalletTab(`/send?link=${encodeURIComponent(url)}`);
    await transports.link.connect(url, clickedOn).catch((error: unknown) => notices.add(OWN_NOTICE, errorText(error)));
  }

  const api: WalletApi = {
    ...vaultApi(core, accountStore, transports, { syncLockDeadline, changed }),
    ...accountsApi(core, accountStore, transports, outbox),
    ...preferencesApi(core, accountStore, { syncLockDeadline, syncListScript }),
    ...sitesApi(core, transports),
    ...approvalsApi(core, accountStore, waiting),
    ...commentsApi(core, accountStore),
    ...relayerApi(core, accountStore),
    ...chainApi(core, outbox),
  };

  const wake = (): void => run(new Set(Object.values(reactions).flat()));
  wake();
  run([() => host.pause(REDIAL_MS).then(transports.page.withdrawOrphans)]);

  return {
    api,
    pageCalled: (call) => run([() => transports.page.serve(call)]),
    linkClicked: (url, origin) => run([() => openLink(url, origin)]),
    wake,
  };
}
