import type { Outbox } from '../../wallet';
import type { AccountStore } from './account-store';
import type { Core } from './core';
import type { Transports } from './transports';

const ATTEMPTS = 3;
const RETRY_MS = 300;

/**
 * Returns the function that clears away the requests, transfers and sites of removed accounts. It never fails: the
 * removal stands, and what is left is tried again by the next worker.
 */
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
      await queue.dismiss(({ intent }) => intent.kind !== 'connect' && removed.includes(intent.account.id), {
        status: 'withdrawn',
      });
      await Promise.all([
        transports.disconnect(({ accountId }) => removed.includes(accountId)),
        ...removed.map((id) => outbox.forget(id)),
      ]);
      await save(list);
    });
  }

  return async () => {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        return await clearUp();
      } catch (error) {
        host.report(error);
        await host.pause(RETRY_MS);
      }
    }
  };
}
