import type { Approval } from '../../approvals';
import { type Knowledge, paymentsOf, type UnsettledTransfer } from '../../review';
import type { Network } from '../../ton';
import type { Account } from '../../wallet';
import type { Core } from './core';
import { seqnoReadTo } from './history';

/** After a day, the user has had time to look. */
const UNVERIFIED_SECONDS = 86_400;

async function unsettledOf({ records, host }: Core, account: Account, except: string): Promise<UnsettledTransfer[]> {
  return (await records.outbox.read()).flatMap(({ id, intent, status, seqno, signedAt }) => {
    const unverified = status === 'unverified' && host.now() / 1000 - signedAt < UNVERIFIED_SECONDS;
    if (id === except || intent.account.id !== account.id || (status !== 'pending' && !unverified)) return [];
    return { seqno, payments: paymentsOf(intent), unverified };
  });
}

export async function knowledgeFor(core: Core, { id, intent }: Approval): Promise<Knowledge> {
  if (intent.kind === 'connect') return { ownAccounts: [], contacts: [], pastRecipients: [], customContracts: [] };
  const { records } = core;
  const [{ accounts }, contacts, recipients, customContracts, recentApprovals, unsettled] = await Promise.all([
    records.accounts.read(),
    // A record that cannot be read has its notice in the same window.
    records.contacts.read().catch(() => []),
    records.recipients.read().catch(() => []),
    records.contracts.read().catch(() => []),
    core.recentApprovals.before(id, intent.account.id),
    unsettledOf(core, intent.account, id),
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
    unsettled,
    customContracts,
  };
}
