import { contractFileOf } from '../../backup/check';
import { byKey, type Contents, keyOf } from '../../backup/contents';
import { settingsToSave, withRestoredSettings } from '../../backup/settings';
import type { CustomContract } from '../../payloads';
import { withinContractsLimit } from '../../payloads/custom/limit';
import { checkNamesFree } from '../../settings';
import { bytesIn, checkRoom } from '../../storage';
import { type AccountList, watchedAccount } from '../../wallet';
import type { Records, UnhiddenItems } from './records';

export const BACKED_UP = [
  'accounts',
  'contacts',
  'sites',
  'contracts',
  'hidden',
  'unhidden',
  'tokens',
  'settings',
] as const;
export type BackedUp = Pick<Records, (typeof BACKED_UP)[number]>;

/** Field by field, so that nothing that a record gains later can get into a file unnoticed. */
export async function contentsOf(records: BackedUp): Promise<Contents> {
  const [{ accounts }, contacts, { blockedHosts }, contracts, hidden, unhidden, tokens, settings] = await Promise.all([
    records.accounts.read(),
    records.contacts.read(),
    records.sites.read(),
    records.contracts.read(),
    records.hidden.read(),
    records.unhidden.read(),
    records.tokens.read(),
    records.settings.read(),
  ]);
  return {
    contacts: contacts.map(({ network, address, name, memo }) => ({ network, address, name, memo })),
    accounts: accounts.map(({ network, address, name, multisig }) => ({ network, address, name, multisig })),
    contracts: contracts.map(({ target, fileName, source }) => ({ target, fileName, source })),
    blocked: blockedHosts,
    hidden: hidden.map((address) => ({ address, except: unhidden[address] })),
    tokens: tokens.map(({ network, address, kind }) => ({ network, address, kind })),
    ...settingsToSave(settings),
  };
}

/** An account that is here takes only its name from a file, and the active one stays active. */
function withAccounts(list: AccountList, restored: Contents['accounts']): AccountList {
  const all = new Map(list.accounts.map((account) => [account.id, account]));
  const activeId = list.accounts.find(({ id }) => id === list.activeId)?.id;
  for (const { address, network, name, multisig } of restored) {
    const watched = watchedAccount(address, network, name);
    all.set(watched.id, { ...(all.get(watched.id) ?? { ...watched, multisig }), name });
  }
  const next = { ...list, accounts: [...all.values()], activeId, removed: list.removed?.filter((id) => !all.has(id)) };
  if (all.size > list.accounts.length) checkRoom('accounts', bytesIn('accounts', next));
  return next;
}

function withContracts(contracts: CustomContract[], restored: Contents['contracts']): CustomContract[] {
  const replaced = byKey('contracts', restored);
  return withinContractsLimit([
    ...contracts.filter((contract) => !replaced.has(keyOf('contracts', contract))),
    ...restored.map((file) => ({ id: keyOf('contracts', file), target: file.target, ...contractFileOf(file) })),
  ]);
}

/** Exceptions from an earlier hiding of a collection give way to the file's. */
function withExceptions(all: UnhiddenItems, restored: Contents['hidden']): UnhiddenItems {
  const next = { ...all, ...Object.fromEntries(restored.map(({ address, except = [] }) => [address, except])) };
  return Object.fromEntries(Object.entries(next).filter(([, items]) => items.length > 0));
}

/** `restored` is checked, and has only what the records lack. */
export async function addTo(records: BackedUp, restored: Contents): Promise<void> {
  const { contacts, endpoints, accounts, settings, contracts, blocked, hidden, tokens } = restored;
  if (accounts.length > 0) await records.accounts.update((list) => withAccounts(list, accounts));
  if (contacts.length > 0) {
    const replaced = byKey('contacts', contacts);
    await records.contacts.update((all) => {
      const others = all.filter((contact) => !replaced.has(keyOf('contacts', contact)));
      checkNamesFree(contacts, others);
      return [...others, ...contacts];
    });
  }
  if (blocked.length > 0)
    await records.sites.update((sites) => ({ ...sites, blockedHosts: [...sites.blockedHosts, ...blocked] }));
  if (contracts.length > 0) await records.contracts.update((all) => withContracts(all, contracts));
  if (hidden.length > 0) {
    await records.hidden.update((all) => [...all, ...hidden.map(({ address }) => address)]);
    await records.unhidden.update((all) => withExceptions(all, hidden));
  }
  if (tokens.length > 0) await records.tokens.update((all) => [...all, ...tokens]);
  if (endpoints.length + settings.length > 0)
    await records.settings.update((current) => withRestoredSettings(current, restored));
}
