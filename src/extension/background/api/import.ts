import { walletsByKey } from '../../../chain';
import { LoupeError, msg } from '../../../i18n';
import { firstKeyOf, newPhrase, parsePhrase, schemesOf } from '../../../keys';
import type { Network } from '../../../ton';
import {
  type Account,
  isLedger,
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
  const { records, vault, keyring, chainOf } = core;
  const stored = async (): Promise<Account[]> => (await records.accounts.read()).accounts;

  async function openVaultWith(password: string): Promise<void> {
    // The same call comes again if the worker stopped before answering it.
    if ((await keyring.publicKeys()).length > 0 || (await stored()).some(isLedger)) return vault.unlock(password);
    // With no key left, anything else in it belongs to sessions that have ended.
    for (const name of await vault.names()) await vault.remove(name);
    await vault.create(password);
  }

  const searchRound: ImportApi['searchPhrase'] = async ({ phrase, phrasePassword, network }, cursor) => {
    const round = await searchPhrase(
      { words: parsePhrase(phrase), password: phrasePassword, cursor },
      { network, chain: chainOf(network), walletsByKey: (keys) => walletsByKey(core.networks[network].tonapi, keys) },
    );
    const accounts = await stored();
    const wallets = round.wallets.map(({ address, publicKey: _, ...wallet }) => {
      const { id, friendlyAddress } = watchedAccount(address, network, '');
      return { ...wallet, friendlyAddress, added: accounts.some((known) => known.id === id && phraseIdOf(known)) };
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
      return accountStore.exclusively(async () => {
        if (password !== undefined) await openVaultWith(password);
        const accounts: Account[] = [];
        for (const { scheme, version, index, walletId } of wallets) {
          const publicKey = await keyring.add(words, scheme, { index, password: phrasePassword });
          const firstKey = await firstKeyOf(words, scheme, phrasePassword);
          const key = {
            publicKey,
            version,
            ...(walletId !== undefined && walletId !== usualWalletId(version, network) && { walletId }),
            ...(firstKey !== publicKey && { firstKey }),
            ...(phrasePassword && { phraseHasPassword: true as const }),
          };
          accounts.push(keyedAccount(key, network, ''));
        }
        return accountStore.add(accounts);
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
      return accountStore.exclusively(async () => {
        await (password === undefined ? vault.checkUnlocked() : openVaultWith(password));
        const accounts = await stored();
        // An account whose phrase is here keeps it: replaced, the phrase would stay in the vault unseen.
        const keptOr = (account: Account): Account =>
          accounts.find((known) => known.id === account.id && known.key) ?? account;
        return accountStore.add(keys.map((key) => keptOr(ledgerAccount(key, network, firstKey))));
      });
    },
  };
}
