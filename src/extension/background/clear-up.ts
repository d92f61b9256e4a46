import { accountIdsOf, type Outbox } from '../../wallet';
import type { AccountStore } from './account-store';
import type { Core } from './core';
import { followThrough } from './follow-through';
import type { Transports } from './transports';

/** Returns the function that clears away the requests, transfers, lists and sites of removed accounts. */
export function createClearUp(
  { host, records, queue }: Core,
  accountStore: AccountStore,
  transports: Transports,
  outbox: Outbox,
): () => Promise<void> {
  async function clearUp(): Promise<void> {
    const { removed, undo } = await records.accounts.read();
    if (!undo && !removed?.length) return;
    // Exclusively, so that nothing is taken from an account that has just been added again.
    await accountStore.change(async ({ removed = [], ...list }, save) => {
      if (removed.length === 0) return;
      await queue.dismiss(({ intent }) => accountIdsOf(intent).some((id) => removed.includes(id)), {
        status: 'withdrawn',
      });
      const stays = ({ accountId }: { accountId: string }): boolean => !removed.includes(accountId);
      await Promise.all([
        transports.disconnect(({ accountId }) => removed.includes(accountId)),
        records.paymentRequests.update((all) => (all.every(stays) ? all : all.filter(stays))),
        records.batches.update((all) => {
          const [batches, lists] = [all.batches.filter(stays), all.lists.filter(stays)];
          return batches.length + lists.length < all.batches.length + all.lists.length ? { batches, lists } : all;
        }),
        ...removed.map((id) => outbox.forget(id)),
      ]);
      await save(list);
    });
  }

  return () => followThrough(host, clearUp);
}
