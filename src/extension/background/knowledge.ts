import type { Approval } from '../../approvals';
import type { Knowledge } from '../../review';
import type { Network } from '../../ton';
import type { Core } from './core';
import { seqnoReadTo } from './history';

export async function knowledgeFor(core: Core, { id, intent }: Approval): Promise<Knowledge> {
  if (intent.kind === 'connect') return { ownAccounts: [], contacts: [], pastRecipients: [], customContracts: [] };
  const { records } = core;
  const [{ accounts }, contacts, recipients, customContracts, recentApprovals] = await Promise.all([
    records.accounts.read(),
    records.contacts.read(),
    records.recipients.read(),
    records.contracts.read(),
    core.recentApprovals.before(id, intent.account.id),
  ]);
  const here = ({ network }: { network: Network }): boolean => network === intent.account.network;
  const pastRecipients = recipients
    .filter(here)
    .map(({ address }) => address)
    .reverse();
  const historySeqno = await seqnoReadTo(core, intent.account, pastRecipients);
  return {
    // A watched address is not the user's own, so sending to it is sending away.
    ownAccounts: accounts.filter((account) => here(account) && account.key),
    contacts: [
      ...contacts,
      ...accounts.filter(({ key }) => !key).map((account) => ({ ...account, watchedOnly: true })),
    ].filter(here),
    pastRecipients,
    historySeqno,
    recentApprovals,
    customContracts,
  };
}
