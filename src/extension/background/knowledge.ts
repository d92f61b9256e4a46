import type { AccountEvent, Move } from '../../portfolio';
import type { Knowledge } from '../../review';
import type { Network, RawAddress } from '../../ton';
import type { Intent } from '../../wallet';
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
    contacts: [
      ...contacts,
      ...accounts.filter(({ key }) => !key).map((account) => ({ ...account, watchedOnly: true })),
    ].filter(here),
    pastRecipients: recipients.filter(here).map(({ address }) => address),
    customContracts,
  };
}

export async function rememberRecipients({ records }: Core, network: Network, addresses: RawAddress[]): Promise<void> {
  await records.recipients.update((known) => {
    const fresh = new Set(addresses);
    for (const other of known) if (other.network === network) fresh.delete(other.address);
    const added = [...fresh].map((address) => ({ network, address }));
    return added.length > 0 ? [...known, ...added].slice(-KEPT_RECIPIENTS) : known;
  });
}

/**
 * Whom the account paid in an event that it began, perhaps from another wallet app. A worthless token can claim that
 * anyone sent it anywhere, which is how addresses are planted in a history, so only the coin and verified jettons count.
 */
export function payeesOf({ operations }: AccountEvent): RawAddress[] {
  const isReal = ({ asset, amount }: Move): boolean =>
    amount > 0n && (asset.kind === 'coin' || (asset.kind === 'jetton' && asset.token.trust === 'verified'));
  const first = operations.find(({ kind }) => kind !== 'deploy');
  const paid = first?.kind === 'sent' && !first.failed && first.moves.some(isReal);
  return paid && first.counterparty ? [first.counterparty.address] : [];
}
