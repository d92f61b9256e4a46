import { createApprovalWindow, createDeadlineWatch, createRunner } from '../../approvals';
import type { WalletApi } from '../api';
import type { Host, Listeners } from '../platform';
import { createAccountStore } from './account-store';
import { accountsApi } from './api/accounts';
import { approvalsApi } from './api/approvals';
import { backupApi } from './api/backup';
import { batchApi } from './api/batches';
import { chainApi } from './api/chain';
import { commentsApi } from './api/comments';
import { paymentRequestsApi } from './api/payment-requests';
import { preferencesApi } from './api/preferences';
import { relayerApi } from './api/relayer';
import { sitesApi } from './api/sites';
import { vaultApi } from './api/vault';
import { followBatches } from './batches';
import { openClickedLink } from './clicked-links';
import { openCore } from './core';
import { createEndings } from './endings';
import { createPaymentWatch } from './payment-watch';
import type { Change } from './records';
import { createSigning } from './signing';
import { createFollower, openOutbox, settleNotices } from './transfers';
import { DEADLINE_PATIENCE_MS, openTransports } from './transports';
import { createWaitingList } from './waiting-list';

// How long a page gets to call again after the worker has restarted.
const REDIAL_MS = 10_000;

type Task = () => Promise<void>;

/**
 * Nothing that matters lives in memory: each task reads the stored state and brings the world in line with it,
 * so starting after a crash is the same as reacting to a change.
 */
export function startBackground(given: Host): Listeners & { api: WalletApi } {
  const core = openCore(given, changed);
  const { host, queue, vault, records } = core;
  const outbox = openOutbox(core);
  const transports = openTransports(core, outbox);
  const accountStore = createAccountStore(core);
  const waiting = createWaitingList(core, transports);
  const endings = createEndings(core, outbox);
  const payments = createPaymentWatch(core);

  const runApproved = createRunner({
    ...host,
    queue,
    carryOut: createSigning(core, outbox),
    wasSigned: async (id) => (await outbox.entries()).some((entry) => entry.id === id),
    tell: endings.tell,
    async deliver(job, outcome) {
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
    approvals: [syncWindow, runApproved, watchDeadlines, endings.clearPassing],
    lock: [syncWindow, runApproved, syncBridges, syncLockAlarm, syncSnapshot],
    bridgeQueue: [syncWindow, syncBridges],
    sites: [syncBridges],
    outbox: [followOutbox, () => settleNotices(core, outbox), () => followBatches(core)],
    state: [syncSnapshot, syncListScript, payments.sync],
  };

  function run(tasks: Iterable<Task>): void {
    for (const task of tasks) task().catch(host.report);
  }

  function changed(change: Change): void {
    run(reactions[change] ?? []);
    if (change === 'lock') host.announce('state');
    host.announce(change === 'lock' || change === 'bridgeQueue' ? 'approvals' : change);
  }

  const api: WalletApi = {
    ...vaultApi(core, accountStore, transports, { syncLockDeadline, changed }),
    ...accountsApi(core, accountStore, transports, outbox),
    ...preferencesApi(core, accountStore, { syncLockDeadline, syncListScript }),
    ...sitesApi(core, transports),
    ...backupApi(core, accountStore, transports, { syncLockDeadline, changed }),
    ...approvalsApi(core, accountStore, waiting, endings),
    ...batchApi(core, accountStore),
    ...commentsApi(core, accountStore),
    ...relayerApi(core, accountStore),
    ...paymentRequestsApi(core, accountStore),
    ...chainApi(core, outbox, payments),
  };

  const wake = (): void => run(new Set(Object.values(reactions).flat()));
  wake();
  run([endings.tellOfLost, () => host.pause(REDIAL_MS).then(transports.page.withdrawOrphans)]);

  return {
    api,
    pageCalled: (call) => run([() => transports.page.serve(call)]),
    linkClicked: (url, origin, frames) => run([() => openClickedLink(core, transports, { url, origin, frames })]),
    wake,
  };
}
