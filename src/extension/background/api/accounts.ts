import { LoupeError, msg } from '../../../i18n';
import { parseName } from '../../../settings';
import {
  type Account,
  type AccountKey,
  type AccountList,
  canSend,
  checkCan,
  keyedAccount,
  keyOf,
  mayHaveObstacle,
  type Outbox,
  obstacleTo,
  phraseIdOf,
  spendersOf,
  usesVaultKey,
  vaultKeysOf,
  watchedAccount,
} from '../../../wallet';
import type { ImportApi, WalletApi } from '../../api';
import type { AccountStore, Save } from '../account-store';
import { createClearUp } from '../clear-up';
import type { Core } from '../core';
import type { Transports } from '../transports';

type AccountsApi = Pick<
  WalletApi,
  | keyof ImportApi
  | 'addVersion'
  | 'addWatched'
  | 'addMultisig'
  | 'selectAccount'
  | 'renameAccount'
  | 'removeAccount'
  | 'phraseSiblings'
  | 'revealPhrase'
  | 'spenders'
  | 'obstacle'
>;

export function accountsApi(
  core: Core,
  accountStore: AccountStore,
  transports: Transports,
  outbox: Outbox,
): AccountsApi {
  const { vault, keyring, chainOf } = core;
  const clearUp = createClearUp(core, accountStore, transports, outbox);
  // What a worker that stopped has left.
  void clearUp();

  async function addOne(before: AccountList, account: Account, save: Save): Promise<Account> {
    const { list, added } = await accountStore.withAdded(before, [account]);
    await save(list);
    return added[0] ?? account;
  }

  const addKeyless = (account: Account, password?: string): Promise<Account> =>
    accountStore.change(async (list, save) => {
      const newPassword = await accountStore.passwordForNewVault(list, password);
      const known = list.accounts.find(({ id }) => id === account.id);
      if (!known || (account.multisig && !canSend(known))) {
        if (newPassword !== undefined) await vault.create(newPassword);
        return addOne(list, account, save);
      }
      // Exactly what this call would have left, so it may be the same call again.
      const isSame = !known.key && known.multisig === account.multisig && known.id === list.activeId;
      if (isSame && newPassword === undefined && (account.multisig || [known.name, ''].includes(account.name)))
        return known;
      throw new LoupeError('account-exists', msg('background.accountExists', { name: known.name }));
    });

  async function phraseKeyOf(accountId: string): Promise<AccountKey> {
    const account = await accountStore.get(accountId);
    checkCan(account, 'phrase');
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
      const { walletId: _, formerKeys: __, ...key } = await phraseKeyOf(accountId);
      // No import of its phrase would find that wallet again.
      if (key.anchorKey) throw new LoupeError('wallet-version', msg('background.unsupportedWallet'));
      const account = keyedAccount({ ...key, version }, network, '');
      return accountStore.change((list, save) => addOne(list, account, save));
    },

    addWatched: async (address, network, name, password) =>
      // An absent argument arrives as null.
      addKeyless(watchedAccount(address, network, name.trim() && parseName(name)), password ?? undefined),

    async addMultisig(address, network, name) {
      await vault.checkUnlocked();
      const account = watchedAccount(address, network, name.trim() && parseName(name));
      await (await import('../../../multisig')).loadMultisig(chainOf(network), address);
      return addKeyless({ ...account, multisig: true });
    },

    async selectAccount(accountId) {
      const { id } = await accountStore.get(accountId);
      await accountStore.change((list, save) => save({ ...list, activeId: id }));
    },

    async renameAccount(accountId, typed) {
      await vault.checkUnlocked();
      const name = parseName(typed);
      await accountStore.change((list, save) =>
        save({
          ...list,
          accounts: list.accounts.map((account) => (account.id === accountId ? { ...account, name } : account)),
        }),
      );
    },

    async removeAccount(accountId) {
      await vault.checkUnlocked();
      await accountStore.change(async (list, save) => {
        const account = list.accounts.find(({ id }) => id === accountId);
        if (!account) return;
        const accounts = list.accounts.filter((other) => other !== account);
        const next = { ...list, accounts, removed: [...(list.removed ?? []), accountId] };
        const unused = vaultKeysOf(account).filter((key) => !accounts.some((other) => usesVaultKey(other, key)));
        const run = async (): Promise<void> => {
          for (const key of unused) await keyring.remove(key);
        };
        // The last write decides.
        const publicKey = unused.at(-1);
        await save(next, publicKey === undefined ? undefined : { publicKey, held: false, run });
      });
      await clearUp();
    },

    async phraseSiblings(accountId) {
      const { accounts } = await accountStore.read();
      const account = accounts.find(({ id }) => id === accountId);
      const phraseId = account && phraseIdOf(account);
      return accounts.filter((other) => phraseId && other.id !== accountId && phraseIdOf(other) === phraseId);
    },

    async revealPhrase(accountId, password) {
      const { publicKey, anchorKey } = await phraseKeyOf(accountId);
      return keyring.reveal(publicKey, String(password), anchorKey);
    },

    async obstacle(accountId) {
      const { key, network, address } = await accountStore.get(accountId);
      if (!key || !mayHaveObstacle(key)) return null;
      const chain = chainOf(network, 'normal');
      return (await obstacleTo(key, (await chain.currentState(address)).state, chain)) ?? null;
    },

    async spenders(accountId) {
      const account = await accountStore.get(accountId);
      const states = await chainOf(account.network, 'normal').accountStates([account.address]);
      return states.flatMap((state) => spendersOf(account, state));
    },
  };
}
