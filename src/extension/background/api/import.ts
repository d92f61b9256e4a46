import { walletsByKey } from '../../../chain';
import { LoupeError, msg } from '../../../i18n';
import { type DerivedKey, firstKeyOf, newPhrase, parsePhrase, schemesOf } from '../../../keys';
import type { Network } from '../../../ton';
import {
  type Account,
  keyedAccount,
  phraseIdOf,
  usualWalletId,
  WALLET_VERSIONS,
  watchedAccount,
} from '../../../wallet';
import { readHoldings, type SearchCursor, searchPhrase } from '../../../wallet/discovery';
import type { Candidate, ImportApi, LedgerKey } from '../../api';
import type { AccountStore } from '../account-store';
import type { Core } from '../core';

function ledgerAccount({ index, publicKey }: LedgerKey, network: Network, firstKey = publicKey): Account {
  const key = { publicKey, version: 'v4r2' as const, ledger: { index }, ...(firstKey !== publicKey && { firstKey }) };
  return keyedAccount(key, network, `Ledger ${index + 1}`);
}

export function importApi(core: Core, accountStore: AccountStore): ImportApi {
  const { vault, keyring, chainOf } = core;
  const stored = async (): Promise<Account[]> => (await accountStore.read()).accounts;

  /** An account whose key is lost or damaged counts as not added, so that its phrase can be imported again. */
  async function withWorkingKeys(): Promise<Set<string>> {
    const ids = new Set<string>();
    for (const account of await stored())
      if (account.key && phraseIdOf(account) && (await keyring.holds(account.key.publicKey))) ids.add(account.id);
    return ids;
  }

  const searchRound: ImportApi['searchPhrase'] = async ({ phrase, phrasePassword, network }, cursor) => {
    const round = await searchPhrase(
      { words: parsePhrase(phrase), password: phrasePassword, cursor },
      { network, chain: chainOf(network), walletsByKey: (keys) => walletsByKey(core.networks[network].tonapi, keys) },
    );
    const added = await withWorkingKeys();
    const wallets = round.wallets.map(({ address, publicKey: _, ...wallet }) => {
      const { id, friendlyAddress } = watchedAccount(address, network, '');
      return { ...wallet, friendlyAddress, added: added.has(id) };
    });
    return { ...round, wallets };
  };

  return {
    newPhrase,
    searchPhrase: searchRound,

    async findWallets(phrase, network, phrasePassword) {
      const found: Candidate[] = [];
      let cursor: SearchCursor | undefined;
      do {
        const round = await searchRound({ phrase, phrasePassword, network }, cursor);
        found.push(...round.wallets);
        cursor = round.next;
      } while (cursor);
      return found;
    },

    async addPhrase({ phrase, phrasePassword, network, wallets, password }) {
      const words = parsePhrase(phrase);
      const schemes = await schemesOf(words, phrasePassword);
      if (wallets.length === 0) throw new LoupeError('no-wallet', msg('background.noWalletChosen'));
      if (wallets.some(({ scheme }) => !schemes.includes(scheme)))
        throw new LoupeError('scheme', msg('background.otherScheme'));
      if (wallets.some((wallet) => 'unsupported' in wallet || !WALLET_VERSIONS.includes(wallet.version)))
        throw new LoupeError('wallet-version', msg('background.unsupportedWallet'));
      const keys: DerivedKey[] = [];
      const accounts: Account[] = [];
      for (const { scheme, version, index, walletId } of wallets) {
        const derived = await keyring.derive(words, scheme, { index, password: phrasePassword });
        const { publicKey } = derived;
        const firstKey = await firstKeyOf(words, scheme, phrasePassword);
        const key = {
          publicKey,
          version,
          ...(walletId !== undefined && walletId !== usualWalletId(version, network) && { walletId }),
          ...(firstKey !== publicKey && { firstKey }),
          ...(phrasePassword && { phraseHasPassword: true as const }),
        };
        keys.push(derived);
        accounts.push(keyedAccount(key, network, ''));
      }
      return accountStore.change(async (before, save) => {
        const newPassword = await accountStore.passwordForNewVault(before, password);
        const run = (): Promise<void> => keyring.add(keys, newPassword);
        const held = await keyring.publicKeys();
        const fresh = keys.find(({ publicKey }) => !held.includes(publicKey));
        const { list, added } = await accountStore.withAdded(before, accounts);
        // Keys that are there already are only written afresh, in case they are damaged.
        if (!fresh) await run();
        await save(list, fresh && { publicKey: fresh.publicKey, held: true, run });
        return added;
      });
    },

    async ledgerWallets(keys, network) {
      const found = keys.map((key) => ({ key, account: ledgerAccount(key, network) }));
      const { holdings, failure } = await readHoldings(
        chainOf(network),
        found.map(({ account }) => account.address),
      );
      const accounts = await stored();
      const wallets = found.map(({ key, account: { id, address, friendlyAddress } }) => ({
        ...key,
        friendlyAddress,
        added: accounts.some((known) => known.id === id && known.key),
        funds: holdings.get(address)?.funds,
      }));
      return { wallets, failure };
    },

    async addLedger({ keys, firstKey, network, password }) {
      if (keys.length === 0) throw new LoupeError('no-wallet', msg('background.noWalletChosen'));
      return accountStore.change(async (before, save) => {
        const newPassword = await accountStore.passwordForNewVault(before, password);
        if (newPassword !== undefined) await vault.create(newPassword);
        const held = await keyring.publicKeys();
        // An account whose phrase is here keeps it: replaced, the phrase would stay in the vault unseen.
        const keptOr = (account: Account): Account =>
          before.accounts.find(
            ({ id, key }) => id === account.id && key && (key.ledger || held.includes(key.publicKey)),
          ) ?? account;
        const accounts = keys.map((key) => keptOr(ledgerAccount(key, network, firstKey)));
        const { list, added } = await accountStore.withAdded(before, accounts);
        await save(list);
        return added;
      });
    },
  };
}
