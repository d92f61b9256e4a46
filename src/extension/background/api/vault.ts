import { hasCode, LoupeError, msg } from '../../../i18n';
import { CAUTIOUS_SETTINGS } from '../../../settings';
import type { PasskeyApi, RescueApi, WalletApi, WalletState } from '../../api';
import type { AccountStore } from '../account-store';
import type { Core } from '../core';
import type { Change } from '../records';
import type { Transports } from '../transports';

type VaultApi = PasskeyApi &
  RescueApi &
  Pick<WalletApi, 'state' | 'unlock' | 'lock' | 'touch' | 'changePassword' | 'reset'>;

interface Effects {
  syncLockDeadline(): Promise<void>;
  changed(change: Change): void;
}

/** A sealed record waits for IndexedDB, which may never answer. */
const RECORD_PATIENCE_MS = 2500;

const ERASED: Change[] = ['state', 'sites', 'contacts', 'contracts', 'outbox', 'hidden', 'tokens', 'requests'];

export function vaultApi(core: Core, accountStore: AccountStore, transports: Transports, effects: Effects): VaultApi {
  const { host, vault, keyring, records, queue, notices } = core;

  /** Throws for data from a newer Loupe, before anything is built on it. Any other trouble is that record's alone. */
  async function checkFormats(): Promise<void> {
    const checks = Object.values(records).map((record: { read(): Promise<unknown> }) =>
      record.read().catch((error: unknown) => {
        if (hasCode(error, 'data-newer')) throw error;
      }),
    );
    await Promise.race([Promise.all(checks), host.pause(RECORD_PATIENCE_MS)]);
  }

  async function readState(): Promise<WalletState> {
    const [list, settings] = await Promise.all([
      accountStore.read(),
      records.settings.read().catch(() => CAUTIOUS_SETTINGS),
      checkFormats(),
    ]);
    const accounts = list.accounts.filter(({ network }) => network === 'mainnet' || settings.developerMode);
    const active = accounts.find(({ id }) => id === list.activeId) ?? accounts[0];
    // Accounts that have lost their vault are kept, and it is set up again as the first one was.
    const isEmpty = list.accounts.length === 0 || !(await vault.exists());
    const status = isEmpty ? 'empty' : (await vault.lockDeadline()) === undefined ? 'locked' : 'unlocked';
    return { status, accounts, activeAccountId: active?.id, settings };
  }

  /** Pages ask for the passkey under this topic. A change of password drops a damaged one. */
  const passkeyChanged = (): void => host.announce('state');

  return {
    state: () =>
      readState().catch((error: unknown) => {
        if (!hasCode(error, 'data-damaged', 'data-newer', 'storage-read')) throw error;
        return { status: 'unreadable', reason: error.text };
      }),
    unlock: vault.unlock,
    lock: vault.lock,
    changePassword: (current, next) => vault.changePassword(current, next).then(passkeyChanged),
    passkey: vault.passkey,
    unlockWithPasskey: vault.unlockWithPasskey,
    setPasskey: (password, passkey) => vault.setPasskey(password, passkey).then(passkeyChanged),
    removePasskey: (password) => vault.removePasskey(password).then(passkeyChanged),
    hasPhrases: async () => (await keyring.publicKeys().catch(() => [])).length > 0,
    revealPhrases: (password) => keyring.revealAll(String(password)),

    async touch() {
      await vault.postponeLock();
      await effects.syncLockDeadline();
    },

    async reset() {
      // Sites can be told only while their sessions exist. Nothing that fails here may stand in the way of erasing.
      const steps = [
        () => queue.dismiss(() => true, { status: 'withdrawn' }),
        () => transports.disconnect(() => true),
        () => core.recentApprovals.clear(),
        () => core.historyReadings.update(() => ({})),
      ];
      for (const step of steps) await step().catch(host.report);
      await accountStore
        .exclusively(() => vault.erasedBy(() => host.local.clear()))
        .catch((cause: unknown) => {
          throw new LoupeError('storage-write', msg('storage.writeFailed'), { cause });
        });
      await notices.dismiss(() => true).catch(host.report);
      for (const change of ERASED) effects.changed(change);
    },
  };
}
