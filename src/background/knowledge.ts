import { type Knowledge, recipientsOf } from '../review';
import type { Network } from '../ton';
import type { Intent, TransferIntent } from '../wallet';
import type { Core } from './core';

const KEPT_RECIPIENTS = 2000;

export async function knowledgeFor({ records }: Core, intent: Intent): Promise<Knowledge> {
  if (intent.kind === 'connect') return { ownAccounts: [], contacts: [], pastRecipients: [], customContracts: [] };
  const [{ accounts }, contacts, recipients, customContracts] = await Promise.all([
    records.accounts.read(),
    records.contacts.read(),
    records.recipients.read(),
    records.contracts.read(),
  ]);
  const here = ({ network }: { network: Network }): boolean => network === intent.account.network;
  return {
    // A watched address is not the user's own, so sending to it is sending away.
    ownAccounts: accounts.filter((account) => here(account) && account.key),
    contacts: [...contacts, ...accounts.filter(({ key }) => !key)].filter(here),
    pastRecipients: recipients.filter(here).map(({ address }) => address),
    customContracts,
  };
}

export async function rememberRecipients({ records }: Core, intent: TransferIntent): Promise<void> {
  const { network } = intent.account;
  const addresses = new Set(recipientsOf(intent));
  await records.recipients.update((known) =>
    [
      ...known.filter((other) => other.network !== network || !addresses.has(other.address)),
      ...[...addresses].map((address) => ({ network, address })),
    ].slice(-KEPT_RECIPIENTS),
  );
}
