import { LoupeError, msg } from '../../../i18n';
import { parseName } from '../../../settings';
import {
  type AccountKey,
  isLedger,
  keyedAccount,
  keyOf,
  type Outbox,
  phraseIdOf,
  spendersOf,
  usesVaultKey,
  watchedAccount,
} from '../../../wallet';
import type { ImportApi, WalletApi } from '../../api';
import type { AccountStore } from '../account-store';
import type { Core } from '../core';
import type { Transports } from '../transports';

type AccountsApi = Pick<
  WalletApi,
  | keyof ImportApi
  | 'addVersion'
  | 'addWatched'
  | 'selectAccount'
  | 'renameAccount'
  | 'removeAccount'
  | 'phraseSiblings'
  | 'revealPhrase'
  | 'spenders'
>;

export function accountsApi(
  core: Core,
  accountStore: AccountStore,
  transports: Transports,
  outbox: Outbox,
): AccountsApi {
  const { records, vault, keyring, queue, chainOf } = core;

  async function phraseKeyOf(accountId: string): Promise<AccountKey> {
    const account = await accountStore.get(accountId);
    if (isLedger(account)) throw new LoupeError('ledger-limit', msg('ledger.noPhrase'));
    return keyOf(account);
  }

  // Word lists, derivation and the old wallets' code are loaded only when an account is added.
  const importing = async (): Promise<ImportApi> => (await import('./import')).importApi(core, accountStore);

  return {
    newPhrase: async (...args) => (await importing()).newPhrase(...args),
    searchPhrase: async (...args) => (await importing()).searchPhrase(...args),
    findWallets: async (...args) => (await importing()).findWallets(...args),
    addPhrase: async (...args) => (await importing()).addPhrase(...args),
    ledgerWallets: async (...args) => (await importing()).ledgerWallets(...args),
    addLedger: async (...args) => (await importing()).addLedger(...args),

    async addVersion(accountId, version, network) {
      await vault.checkUnlocked();
      const { walletId: _, ...key } = await phraseKeyOf(accountId);
      const account = keyedAccount({ ...key, version }, network, '');
      await accountStore.add([account]);
      return accountStore.get(account.id);
    },

    async addWatched(address, network, name) {
      await vault.checkUnlocked();
      const account = watchedAccount(address, network, name.trim() && parseName(name));
      const known = await core.accountOf(account.id);
      if (known) throw new LoupeError('account-exists', msg('background.accountExists', { name: known.name }));
      await accountStore.add([account]);
      return accountStore.get(account.id);
    },

    async selectAccount(accountId) {
      const { id } = await accountStore.get(accountId);
      await records.accounts.update((list) => ({ ...list, activeId: id }));
    },

    async renameAccount(accountId, typed) {
      await vault.checkUnlocked();
      const name = parseName(typed);
      await records.accounts.update((list) => ({
        ...list,
        accounts: list.accounts.map((account) => (account.id === accountId ? { ...account, name } : account)),
      }));
    },

    async removeAccount(accountId) {
      await vault.checkUnlocked();
      const publicKey = (await core.accountOf(accountId))?.key?.publicKey;
      await transports.disconnect((session) => session.accountId === accountId);
      await queue.dismiss(({ intent }) => intent.kind !== 'connect' && intent.account.id === accountId, {
        status: 'withdrawn',
      });
      await outbox.forget(accountId);
      await accountStore.exclusively(async () => {
        const { accounts } = await records.accounts.update((list) => ({
          ...list,
          accounts: list.accounts.filter(({ id }) => id !== accountId),
        }));
        if (publicKey && !accounts.some((known) => usesVaultKey(known, publicKey))) await keyring.remove(publicKey);
      });
    },

    async phraseSiblings(accountId) {
      const { accounts } = await records.accounts.read();
      const account = accounts.find(({ id }) => id === accountId);
      const phraseId = account && phraseIdOf(account);
      return accounts.filter((other) => phraseId && other.id !== accountId && phraseIdOf(other) === phraseId);
    },

    revealPhrase: async (accountId, password) =>
      keyring.reveal((await phraseKeyOf(accountId)).publicKey, String(password)),

    async spenders(accountId) {
      const account = await accountStore.get(accountId);
      const states = await chainOf(account.network, 'normal').accountStates([account.address]);
      return states.flatMap((state) => spendersOf(account, state));
    },
  };
}
