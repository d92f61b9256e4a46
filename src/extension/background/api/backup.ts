import type { BackupApi } from '../../api/backup-api';
import type { AccountStore } from '../account-store';
import type { Core } from '../core';
import { enforceBlocks } from '../enforce-blocks';
import { followThrough } from '../follow-through';
import type { Change } from '../records';
import type { Transports } from '../transports';

interface Effects {
  syncLockDeadline(): Promise<void>;
  changed(change: Change): void;
}

export function backupApi(core: Core, accountStore: AccountStore, transports: Transports, effects: Effects): BackupApi {
  return {
    async backupContents() {
      await accountStore.checkOwner();
      return (await import('../restore')).readContents(core.records);
    },

    async restoreBackup(request) {
      await (await import('../restore')).restore(core, accountStore, request, effects.changed);
      await enforceBlocks(core, transports);
      // A restored auto-lock counts from now.
      await followThrough(core.host, () => core.vault.postponeLock().then(effects.syncLockDeadline));
    },
  };
}
