import { LoupeError } from '../../../i18n';
import { deriveSeed, newPhrase, type PhraseScheme, parsePhrase, publicKeyOf, schemesOf } from '../../../keys';
import { parseName } from '../../../settings';
import type { Network } from '../../../ton';
import {
  type Account,
  keyedAccount,
  keyOf,
  type Outbox,
  spendersOf,
  WALLET_VERSIONS,
  watchedAccount,
} from '../../../wallet';
import type { Candidate, WalletApi } from '../../api';
import type { Roster } from '../account-store';
import type { Core } from '../core';
import { text } from '../text';
import type { Transports } from '../transports';

type AccountsApi = Pick<
  WalletApi,
  | 'newPhrase'
  | 'findWallets'
  | 'addPhrase'
  | 'addVersion'
  | 'addWatched'
  | 'selectAccount'
  | 'renameAccount'
  | 'removeAccount'
  | 'phraseSiblings'
  | 'revealPhrase'
  | 'spenders'
>;

export function accountsApi(core: Core, roster: Roster, transports: Transports, outbox: Outbox): AccountsApi {
  const { records, vault, keyring, queue, chainOf } = core;

  async function fundsOf(accounts: Account[], network: Network): Promise<Candidate['funds'][]> {
    const chain = chainOf(network);
    const addresses = accounts.map(({ address }) => address);
    // An import must work offline too; the page then says that the funds are unknown.
    const states = await chain.accountStates(addresses).catch(() => []);
    const owners = states.length > 0 ? await chain.tokenOwners(addresses).catch(() => undefined) : undefined;
    return states.map(({ address, balance, status }) => ({
      balance,
      deployed: status === 'active',
      tokens: owners?.includes(address),
    }));
  }

  async function openVaultWith(password: string): Promise<void> {
    // The same call comes again if the worker stopped before answering it.
    if ((await keyring.publicKeys()).length > 0) return vault.unlock(password);
    // With no phrase left, anything else in it belongs to sessions that have ended.
    for (const name of await vault.names()) await vault.remove(name);
    await vault.create(password);
  }

  return {
    newPhrase,

    async findWallets(phrase, network) {
      const words = parsePhrase(phrase);
      const found = [];
      for (const scheme of await schemesOf(words)) {
        const publicKey = publicKeyOf(await deriveSeed(words, scheme));
        for (const version of WALLET_VERSIONS)
          found.push({ scheme, version, account: keyedAccount({ publicKey, version }, network, '') });
      }
      const funds = await fundsOf(
        found.map(({ account }) => account),
        network,
      );
      const { accounts } = await records.accounts.read();
      return found.map(({ scheme, version, account }, index) => ({
        scheme,
        version,
        friendlyAddress: account.friendlyAddress,
        added: accounts.some(({ id, key }) => id === account.id && key),
        funds: funds[index],
      }));
    },

    async addPhrase({ phrase, network, wallets, password }) {
      const words = parsePhrase(phrase);
      const schemes = await schemesOf(words);
      if (wallets.length === 0) throw new LoupeError('no-wallet', text.noWalletChosen);
      if (wallets.some(({ scheme }) => !schemes.includes(scheme))) throw new LoupeError('scheme', text.otherScheme);
      return roster.exclusively(async () => {
        if (password !== undefined) await openVaultWith(password);
        const publicKeys = new Map<PhraseScheme, string>();
        const accounts: Account[] = [];
        for (const { scheme, version } of wallets) {
          const publicKey = publicKeys.get(scheme) ?? (await keyring.add(words, scheme));
          publicKeys.set(scheme, publicKey);
          accounts.push(keyedAccount({ publicKey, version }, network, ''));
        }
        return roster.add(accounts);
      });
    },

    async addVersion(accountId, version, network) {
      await vault.checkUnlocked();
      const account = keyedAccount({ ...keyOf(await roster.get(accountId)), version }, network, '');
      await roster.add([account]);
      return roster.get(account.id);
    },

    async addWatched(address, network, name) {
      await vault.checkUnlocked();
      const account = watchedAccount(address, network, name.trim() && parseName(name));
      const known = await core.accountOf(account.id);
      if (known) throw new LoupeError('account-exists', text.accountExists(known.name));
      await roster.add([account]);
      return roster.get(account.id);
    },

    async selectAccount(accountId) {
      const { id } = await roster.get(accountId);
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
      await roster.exclusively(async () => {
        const { accounts } = await records.accounts.update((list) => ({
          ...list,
          accounts: list.accounts.filter(({ id }) => id !== accountId),
        }));
        if (publicKey && !accounts.some(({ key }) => key?.publicKey === publicKey)) await keyring.remove(publicKey);
      });
    },

    async phraseSiblings(accountId) {
      const { accounts } = await records.accounts.read();
      const publicKey = accounts.find(({ id }) => id === accountId)?.key?.publicKey;
      return accounts.filter(({ id, key }) => key && id !== accountId && key.publicKey === publicKey);
    },

    revealPhrase: async (accountId, password) =>
      keyring.reveal(keyOf(await roster.get(accountId)).publicKey, String(password)),

    async spenders(accountId) {
      const account = await roster.get(accountId);
      const states = await chainOf(account.network, 'normal').accountStates([account.address]);
      return states.flatMap((state) => spendersOf(account, state));
    },
  };
}
