import { walletsByKey } from '../../../chain';
import { LoupeError, msg } from '../../../i18n';
import { type DerivedKey, firstKeyOf, newPhrase, parsePhrase, schemesOf } from '../../../keys';
import {
  type Account,
  ALL_VERSIONS,
  contractOf,
  keyedAccount,
  keyObstacle,
  keyOf,
  phraseIdOf,
  vaultKeysOf,
  watchedAccount,
} from '../../../wallet';
import { type SearchCursor, searchPhrase } from '../../../wallet/discovery';
import type { Candidate, ImportApi } from '../../api';
import type { AccountStore } from '../account-store';
import type { Core } from '../core';
import { ledgerImportApi } from './ledger-import';

export function importApi(core: Core, accountStore: AccountStore): ImportApi {
  const { keyring, chainOf } = core;
  const stored = async (): Promise<Account[]> => (await accountStore.read()).accounts;

  /** An account whose key is lost or damaged counts as not added, so that its phrase can be imported again. */
  async function withWorkingKeys(): Promise<Map<string, string>> {
    const keys = new Map<string, string>();
    for (const account of await stored())
      if (account.key && phraseIdOf(account) && (await keyring.holds(account.key.publicKey)))
        keys.set(account.id, account.key.publicKey);
    return keys;
  }

  /** An account gets another key only if the chain shows that it is the one in force, and keeps its earlier ones. */
  async function inPlaceOfKnown(account: Account): Promise<Account> {
    const [key, known] = [keyOf(account), (await stored()).find(({ id }) => id === account.id)];
    if (known?.key && known.key.publicKey !== key.publicKey) {
      const obstacle = keyObstacle(key, (await chainOf(account.network).currentState(account.address)).state);
      if (obstacle) throw new LoupeError('wallet-obstacle', obstacle);
    }
    const formerKeys = known ? vaultKeysOf(known).filter((publicKey) => publicKey !== key.publicKey) : [];
    return formerKeys.length > 0 ? { ...account, key: { ...key, formerKeys } } : account;
  }

  const searchRound: ImportApi['searchPhrase'] = async ({ phrase, phrasePassword, network }, cursor) => {
    const round = await searchPhrase(
      { words: parsePhrase(phrase), password: phrasePassword, cursor },
      { network, chain: chainOf(network), walletsByKey: (keys) => walletsByKey(core.networks[network].tonapi, keys) },
    );
    const added = await withWorkingKeys();
    const wallets = round.wallets.map(({ address, publicKey, anchorKey: _, ...wallet }) => {
      const { id, friendlyAddress } = watchedAccount(address, network, '');
      return { ...wallet, friendlyAddress, added: added.get(id) === publicKey };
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
      if (wallets.some((wallet) => 'unsupported' in wallet || !ALL_VERSIONS.includes(wallet.version)))
        throw new LoupeError('wallet-version', msg('background.unsupportedWallet'));
      const keys: DerivedKey[] = [];
      const accounts: Account[] = [];
      for (const { scheme, version, index, walletId } of wallets) {
        const derived = await keyring.derive(words, scheme, { index, password: phrasePassword });
        const { publicKey, anchorKey } = derived;
        if (anchorKey && !contractOf({ version }).currentKey)
          throw new LoupeError('wallet-version', msg('background.unsupportedWallet'));
        const firstKey = await firstKeyOf(words, scheme, phrasePassword);
        const key = {
          publicKey,
          version,
          ...(anchorKey && { anchorKey }),
          ...(walletId !== undefined && walletId !== contractOf({ version }).usualId(network) && { walletId }),
          ...(firstKey !== publicKey && { firstKey }),
          ...(phrasePassword && { phraseHasPassword: true as const }),
        };
        keys.push(derived);
        accounts.push(await inPlaceOfKnown(keyedAccount(key, network, '')));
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

    ...ledgerImportApi(core, accountStore),
  };
}
