import { hasCode } from '../../../i18n';
import type { WalletApi, WalletState } from '../../api';
import type { AccountStore } from '../account-store';
import type { Core } from '../core';
import type { Change } from '../records';
import type { Transports } from '../transports';

type VaultApi = Pick<WalletApi, 'state' | 'unlock' | 'lock' | 'touch' | 'changePassword' | 'reset'>;

interface Effects {
  syncLockDeadline(): Promise<void>;
  changed(change: Change): void;
}

const ERASED: Change[] = ['state', 'sites', 'contacts', 'contracts', 'outbox', 'hidden'];

export function vaultApi(core: Core, accountStore: AccountStore, transports: Transports, effects: Effects): VaultApi {
  const { host, vault, records, queue, notices } = core;

  async function readState(): Promise<WalletState> {
    // Every record is read, so that data from a newer Loupe is reported before anything is built on it.
    const [list, settings, deadline] = await Promise.all([
      accountStore.read(),
      records.settings.read(),
      vault.lockDeadline(),
      ...Object.values(records).map((record: { read(): Promise<unknown> }) => record.read()),
    ]);
    const accounts = list.accounts.filter(({ network }) => network === 'mainnet' || settings.developerMode);
    const active = accounts.find(({ id }) => id === list.activeId) ?? accounts[0];
    const status = list.accounts.length === 0 ? 'empty' : deadline === undefined ? 'locked' : 'unlocked';
    return { status, accounts, activeAccountId: active?.id, settings };
  }

  return {
    state: () =>
      readState().catch((error: unknown) => {
        if (hasCode(error, 'data-damaged', 'data-newer')) return { status: 'unreadable', reason: error.text };
        throw error;
      }),
    unlock: vault.unlock,
    lock: vault.lock,
    changePassword: vault.changePassword,

    async touch() {
      await vault.postponeLock();
      await effects.syncLockDeadline();
    },

    async reset() {
      await queue.dismiss(() => true, { status: 'withdrawn' });
      // Unreadable data must not stand in the way of erasing it.
      await transports.disconnect(() => true).catch(host.report);
      await vault.lock();
      await accountStore.exclusively(() => host.local.clear());
      await notices.dismiss(() => true);
      await Promise.all([core.recentApprovals.clear(), core.historyReadings.update(() => ({}))]);
      for (const change of ERASED) effects.changed(change);
    },
  };
}
