import type { Batches, SavedList } from '../../../batch';
import { openBatch, paidCount, withOutbox, withPayees } from '../../../batch/progress';
import { nameKey, parseName } from '../../../settings';
import type { BatchApi } from '../../api/batch-api';
import type { AccountStore } from '../account-store';
import { changeBatches, stopBatch, withinRoom } from '../batches';
import type { Core } from '../core';

const isList = (accountId: string, name: string) => (list: SavedList) =>
  list.accountId === accountId && nameKey(list.name) === nameKey(name);

export function batchApi(core: Core, accountStore: AccountStore): BatchApi {
  const { records } = core;

  async function change(update: (all: Batches) => Batches): Promise<void> {
    await accountStore.checkOwner();
    await changeBatches(core, update);
  }

  async function batchesOf(accountId: string): Promise<Batches> {
    // In this order, so that the outbox is never the older of the two.
    const stored = await records.batches.read();
    const { batches, lists } = withOutbox(stored, await records.outbox.read());
    const isOwn = (each: { accountId: string }): boolean => each.accountId === accountId;
    return { batches: batches.filter(isOwn), lists: lists.filter(isOwn) };
  }

  return {
    batches: batchesOf,

    async unfinishedBatch(accountId) {
      const batch = openBatch((await batchesOf(accountId)).batches);
      if (!batch?.parts.length) return null;
      const paid = paidCount(batch);
      return paid < batch.total ? { paid, total: batch.total } : null;
    },

    async closeBatch(id) {
      await accountStore.checkOwner();
      await stopBatch(core, id);
      await change((all) => ({
        ...all,
        batches: all.batches.map((batch) => (batch.id === id ? { ...batch, closed: true } : batch)),
      }));
    },

    async savePaymentList(accountId, typed, list, batchId) {
      await accountStore.get(accountId);
      await change(({ batches, lists }) => {
        const replaced = lists.find(isList(accountId, parseName(typed)));
        const saved = { accountId, name: replaced?.name ?? parseName(typed), ...list, lastPaid: replaced?.lastPaid };
        const batch = batches.find(({ id }) => id === batchId);
        return withinRoom({
          batches: batches.map((each) => (each === batch ? { ...each, listName: saved.name } : each)),
          lists: [...lists.filter((each) => each !== replaced), batch ? withPayees(saved, batch) : saved],
        });
      });
    },

    removePaymentList: (accountId, name) =>
      change((all) => ({ ...all, lists: all.lists.filter((list) => !isList(accountId, name)(list)) })),

    pastRecipients: async (network) =>
      (await records.recipients.read()).flatMap((each) => (each.network === network ? each.address : [])),
  };
}
