import { createApprovalWindow, createDeadlineWatch, createRunner } from '../../approvals';
import { errorText } from '../../i18n';
import { isTransferLink } from '../../ton';
import type { WalletApi } from '../api';
import type { Host, Listeners } from '../platform';
import { createRoster } from './account-store';
import { accountsApi } from './api/accounts';
import { approvalsApi } from './api/approvals';
import { chainApi } from './api/chain';
import { preferencesApi } from './api/preferences';
import { sitesApi } from './api/sites';
import { vaultApi } from './api/vault';
import { OWN_NOTICE, openCore } from './core';
import type { Change } from './records';
import { createSigning } from './signing';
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
  const roster = createRoster(core);
  const waiting = createWaitingList(core, transports);

  const runApproved = createRunner({
    ...host,
    queue,
    carryOut: createSigning(core, outbox),
    wasSigned: async (id) => (await outbox.entries()).some((entry) => entry.id === id),
    deliver: transports.deliver,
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
  const syncLockAlarm: Task = async () => {
    const at = await vault.lockDeadline();
    await host.setAlarm('lock', at === undefined ? undefined : { at });
  };

  const reactions: Partial<Record<Change, Task[]>> = {
    approvals: [syncWindow, runApproved, watchDeadlines],
    lock: [syncWindow, runApproved, syncBridges, syncLockAlarm],
    mailbox: [syncWindow, syncBridges],
    sites: [syncBridges],
    outbox: [followOutbox],
    state: [syncListScript],
  };

  function run(tasks: Iterable<Task>): void {
    for (const task of tasks) task().catch(host.report);
  }

  function changed(change: Change): void {
    run(reactions[change] ?? []);
    if (change === 'lock') host.announce('state');
    host.announce(change === 'lock' || change === 'mailbox' ? 'approvals' : change);
  }

  async function openLink(url: string): Promise<void> {
    if (isTransferLink(url)) return host.openWalletTab(`/send?link=${encodeURIComponent(url)}`);
    await transports.link.connect(url).catch((error: unknown) => notices.add(OWN_NOTICE, errorText(error)));
  }

  const api: WalletApi = {
    ...vaultApi(core, roster, transports, { syncLockAlarm, changed }),
    ...accountsApi(core, roster, transports, outbox),
    ...preferencesApi(core, roster, { syncLockAlarm, syncListScript }),
    ...sitesApi(core, transports),
    ...approvalsApi(core, roster, waiting),
    ...chainApi(core, outbox),
  };

  const wake = (): void => run(new Set(Object.values(reactions).flat()));
  wake();
  run([() => host.pause(REDIAL_MS).then(transports.page.withdrawOrphans)]);

  return {
    api,
    pageCalled: (call) => run([() => transports.page.serve(call)]),
    linkClicked: (url) => run([() => openLink(url)]),
    wake,
  };
}
