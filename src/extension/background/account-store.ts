import { LoupeError, msg } from '../../i18n';
import { createMutex, type Mutex } from '../../storage';
import { type Account, type AccountList, keyedAccount, usesVaultKey } from '../../wallet';
import type { Core } from './core';

/** The accounts, kept in step with the phrases in the vault. */
export interface AccountStore {
  /** A phrase that has no account gets one, so that losing the list never hides a key. */
  read(): Promise<AccountList>;
  /** For changes that write both the vault and the list. `read` waits for them. */
  exclusively: Mutex;
  get(id: string): Promise<Account>;
  /** Names the unnamed, gives a watched address its key, and makes the first active. */
  add(accounts: Account[]): Promise<Account[]>;
}

export function createAccountStore({ records, keyring, accountOf, translator }: Core): AccountStore {
  const exclusively = createMutex();

  async function add(given: Account[]): Promise<Account[]> {
    const t = await translator();
    const { accounts } = await records.accounts.update((list) => {
      const all = new Map(list.accounts.map((account) => [account.id, account]));
      for (const account of given) {
        const names = new Set([...all.values()].map(({ name }) => name));
        let number = all.size + 1;
        while (names.has(t(msg('background.walletName', { number })))) number++;
        const name = all.get(account.id)?.name ?? (account.name || t(msg('background.walletName', { number })));
        all.set(account.id, { ...account, name });
      }
      return { accounts: [...all.values()], activeId: given[0]?.id ?? list.activeId };
    });
    return given.flatMap(({ id }) => accounts.filter((account) => account.id === id));
  }

  return {
    exclusively,
    add,
    read: () =>
      exclusively(async () => {
        const [publicKeys, list] = await Promise.all([keyring.publicKeys(), records.accounts.read()]);
        const lost = publicKeys.filter((publicKey) => !list.accounts.some((known) => usesVaultKey(known, publicKey)));
        if (lost.length === 0) return list;
        await add(lost.map((publicKey) => keyedAccount({ publicKey, version: 'v5r1' }, 'mainnet', '')));
        return records.accounts.read();
      }),
    async get(id) {
      const account = await accountOf(id);
      if (!account) throw new LoupeError('no-account', msg('background.noSuchAccount'));
      return account;
    },
  };
}
