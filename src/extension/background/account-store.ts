import { english, hasCode, LoupeError, msg, type Translate } from '../../i18n';
import { bytesIn, checkRoom, createMutex, type Mutex } from '../../storage';
import { type Account, type AccountList, keyedAccount, NEWEST_VERSION, usesVaultKey, vaultKeyOf } from '../../wallet';
import { type Core, OWN_NOTICE } from './core';

/** A write to the vault that stores the key, or with `held: false` erases it. */
export interface KeyWrite {
  publicKey: string;
  held: boolean;
  run(): Promise<void>;
}

/** The accounts, kept in step with the phrases in the vault. */
export interface AccountStore {
  /** A phrase that has no account gets one, so that losing the list never hides a key. */
  read(): Promise<AccountList>;
  get(id: string): Promise<Account>;
  /** `read` waits for these. */
  exclusively: Mutex;
  /** Runs `task` exclusively, on the list as it stands. What `save` writes happens whole or not at all. */
  change<Result>(task: (list: AccountList, save: Save) => Promise<Result>): Promise<Result>;
  /** Names the unnamed, gives a watched address its key, and makes the first active. Stores nothing. */
  withAdded(list: AccountList, accounts: Account[]): Promise<{ list: AccountList; added: Account[] }>;
  /** Within `change`: unlocks the wallet that there is, or gives the password back if it is for a new vault. */
  passwordForNewVault(list: AccountList, password?: string): Promise<string | undefined>;
  /** Throws while locked, if there is a wallet to unlock. */
  checkOwner(): Promise<void>;
}

export type Save = (next: AccountList, keyWrite?: KeyWrite) => Promise<void>;

function named(list: AccountList, given: Account[], t: Translate): { list: AccountList; added: Account[] } {
  const all = new Map(list.accounts.map((account) => [account.id, account]));
  for (const account of given) {
    const names = new Set([...all.values()].map(({ name }) => name));
    let number = all.size + 1;
    while (names.has(t(msg('background.walletName', { number })))) number++;
    const name = all.get(account.id)?.name ?? (account.name || t(msg('background.walletName', { number })));
    all.set(account.id, { ...account, name });
  }
  const removed = list.removed?.filter((id) => !all.has(id));
  return {
    list: { accounts: [...all.values()], activeId: given[0]?.id ?? list.activeId, removed },
    added: given.flatMap(({ id }) => all.get(id) ?? []),
  };
}

function undoOf(before: AccountList, next: AccountList, { publicKey, held }: KeyWrite): AccountList['undo'] {
  const written = next.accounts.filter((account) => !before.accounts.includes(account)).map(({ id }) => id);
  const former = before.accounts.flatMap((account, at) => (next.accounts.includes(account) ? [] : { at, account }));
  return { publicKey, held, activeId: before.activeId, written, former };
}

/** The list with its last change kept or taken back, as the vault's keys decide. */
function decided(stored: AccountList, held: string[]): AccountList {
  const { undo, ...list } = stored;
  if (!undo) return stored;
  if (held.includes(undo.publicKey) === undo.held) return list;
  const accounts = list.accounts.filter(({ id }) => !undo.written.includes(id));
  for (const { at, account } of undo.former) accounts.splice(at, 0, account);
  const removed = list.removed?.filter((id) => !accounts.some((account) => account.id === id));
  return { accounts, activeId: undo.activeId, removed };
}

export function createAccountStore(core: Core): AccountStore {
  const { host, records, vault, keyring, notices } = core;
  const exclusively = createMutex();

  const withAdded: AccountStore['withAdded'] = async (list, accounts) =>
    named(list, accounts, await core.translator().catch(() => english));

  /** An account turns watch-only only once the user has been told, so a failure here is tried again at the next read. */
  const toldOfMissingKeys = (): Promise<unknown> =>
    notices.add(OWN_NOTICE, msg('background.keysMissing')).then(() => true, host.report);

  /** The list that the vault bears out. It is `stored` itself if nothing is amiss. */
  async function inStep(stored: AccountList): Promise<AccountList> {
    const held = await keyring.publicKeys();
    let list = decided(stored, held);
    const isKeyless = (account: Account): boolean => {
      const key = vaultKeyOf(account);
      return key !== undefined && !held.includes(key.publicKey);
    };
    // Without any vault they stay as they are, since it may yet be put back.
    if (list.accounts.some(isKeyless) && (await vault.exists()) && (await toldOfMissingKeys()))
      list = { ...list, accounts: list.accounts.map((each) => (isKeyless(each) ? { ...each, key: undefined } : each)) };
    const { accounts } = list;
    const lost = held.filter((publicKey) => !accounts.some((known) => usesVaultKey(known, publicKey)));
    if (lost.length === 0) return list;
    const found = lost.map((publicKey) => keyedAccount({ publicKey, version: NEWEST_VERSION }, 'mainnet', ''));
    return (await withAdded(list, found)).list;
  }

  async function settled(): Promise<AccountList> {
    const stored = await records.accounts.read();
    const list = await inStep(stored);
    // If this fails, the next read arrives at the same list.
    if (list !== stored) await records.accounts.update(() => list).catch(host.report);
    return list;
  }

  async function save(before: AccountList, next: AccountList, keyWrite?: KeyWrite): Promise<void> {
    if (next.accounts.length > before.accounts.length) checkRoom('accounts', bytesIn('accounts', next));
    await records.accounts.update(() => ({ ...next, undo: keyWrite && undoOf(before, next, keyWrite) }));
    // The vault's write decides: whether it is made, fails or is cut off, the list then follows it.
    await keyWrite?.run().finally(() => settled().catch(host.report));
  }

  const read = (): Promise<AccountList> =>
    exclusively(() =>
      settled().catch(async (error: unknown) => {
        const ofVault = hasCode(error, 'storage-read') && (await inStep({ accounts: [] }));
        if (!ofVault || ofVault.accounts.length === 0) throw error;
        return ofVault;
      }),
    );

  return {
    exclusively,
    read,
    withAdded,
    change: (task) =>
      exclusively(async () => {
        const list = await settled();
        return task(list, (next, keyWrite) => save(list, next, keyWrite));
      }),
    async get(id) {
      const stored = await core.accountOf(id).catch(() => undefined);
      const account = stored ?? (await read()).accounts.find((each) => each.id === id);
      if (!account) throw new LoupeError('no-account', msg('background.noSuchAccount'));
      return account;
    },
    async passwordForNewVault({ accounts }, password) {
      if (password === undefined) await vault.checkUnlocked();
      // The same call comes again if the worker stopped before answering it.
      else if (accounts.length > 0 && (await vault.exists())) await vault.unlock(password);
      else {
        // With no account left, anything in it belongs to sessions that have ended.
        for (const name of await vault.names()) await vault.remove(name);
        return password;
      }
      return undefined;
    },
    async checkOwner() {
      if ((await read()).accounts.length > 0 && (await vault.exists())) await vault.checkUnlocked();
    },
  };
}
