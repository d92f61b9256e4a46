import { readdirSync, readFileSync } from 'node:fs';
import { importKey } from '../../../../src/storage';
import type { Profile } from './browser';

const FOLDER = new URL('../../../profiles/', import.meta.url);

/** One for each released format. A snapshot is never edited: a new format adds a file. */
export const SNAPSHOTS = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.json'))
  .map((name) => ({ name, ...JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8')) }));

export async function profileOf(snapshot): Promise<Profile> {
  return {
    local: new Map(Object.entries(structuredClone(snapshot.local))),
    session: new Map(),
    deviceKey: await importKey(Buffer.from(snapshot.deviceKey, 'hex')),
  };
}

/** Everything that a user can see of what is stored. */
export async function contentsOf(wallet, password: string) {
  const state = await wallet.state();
  const keyed = state.accounts.filter(({ key }) => key && !key.ledger);
  const onePerKey = [...new Map(keyed.map((account) => [account.key.publicKey, account])).values()];
  const phrases = [];
  for (const { id } of onePerKey) phrases.push((await wallet.revealPhrase(id, password)).join(' '));
  return {
    state,
    phrases,
    contacts: await wallet.contacts(),
    contracts: await wallet.customContracts(),
    sites: await wallet.sites(),
    blockedHosts: await wallet.blockedHosts(),
    hidden: await wallet.hiddenAssets(),
    unhidden: await wallet.unhiddenItems(),
    tokens: await wallet.tokenChoices(),
    unsent: await wallet.unsentTransfers(keyed[0].id),
    paymentRequests: await wallet.paymentRequests(keyed[0].id),
    batches: await wallet.batches(keyed[0].id),
    outbox: await wallet.outbox(keyed[0].id),
  };
}
