import type { Job } from '../../approvals';
import type { Batch, Batches, BatchRequest } from '../../batch';
import { heldRows, isHeld, withOutbox } from '../../batch/progress';
import type { ReplyRoute } from '../../connect';
import { LoupeError, msg } from '../../i18n';
import { bytesIn, checkRoom } from '../../storage';
import type { BatchRows, Series } from '../../wallet';
import type { Core } from './core';

/** For each account. They are what a new list is compared with. */
const KEPT_BATCHES = 4;

// The outbox is what knows of a signature: nothing leaves before it is written there. This record only remembers longer.

/** One write, which also takes in what the outbox knows. */
export function changeBatches({ records }: Core, change: (all: Batches) => Batches = (all) => all): Promise<Batches> {
  return records.batches.update(async (stored) => change(withOutbox(stored, await records.outbox.read())));
}

/** Call it after any change to the outbox, and at start. */
export async function followBatches(core: Core): Promise<void> {
  if ((await core.records.outbox.read()).some(({ intent }) => intent.batch)) await changeBatches(core);
}

/** For the last moment before a signature, under the account's lock. */
export async function checkUnpaid(core: Core, { id, rows }: BatchRows): Promise<void> {
  const batch = (await changeBatches(core)).batches.find((each) => each.id === id);
  if (!batch) throw new LoupeError('batch-gone', msg('batch.gone'));
  const held = heldRows(batch);
  if (rows.some((row) => isHeld(held, row))) throw new LoupeError('batch-paid', msg('batch.alreadySigned'));
}

/** Takes back the batch's review, unless it is `form`'s. Throws while a part of it is approved and not yet signed. */
export async function stopBatch({ queue }: Core, id: string, form?: string): Promise<void> {
  const isOwn = ({ intent, outcome }: Job<ReplyRoute>): boolean =>
    !outcome && intent.kind === 'transfer' && intent.batch?.id === id;
  const jobs = (await queue.jobs()).filter(isOwn);
  if (jobs.some(({ stage }) => stage !== 'review')) throw new LoupeError('batch-busy', msg('batch.underWay'));
  for (const job of jobs) if (job.form !== undefined && job.form !== form) await queue.takeBack(job.form);
}

export function withinRoom(all: Batches): Batches {
  checkRoom('batches', bytesIn('batches', all));
  return all;
}

function withBatch(all: Batches, batch: Batch): Batches {
  const others = all.batches.filter(({ id }) => id !== batch.id);
  // One that was never signed holds nothing, and one that is open is still being paid.
  const closed = others.filter(({ accountId, closed }) => accountId === batch.accountId && closed);
  const kept = closed.filter(({ parts }) => parts.length > 0).slice(1 - KEPT_BATCHES);
  return withinRoom({
    ...all,
    batches: [...others.filter((each) => !closed.includes(each) || kept.includes(each)), batch],
  });
}

/** Writes the list down, and leaves of `series` only the rows that are not paid or on their way. */
export async function startBatch(core: Core, series: Series, request: BatchRequest, form: string): Promise<Series> {
  const { holderId: accountId, messages } = series;
  const { list, listName, rows } = request;
  if (rows.length !== messages.length) throw new Error('A batch needs a row for each message');
  const ownIn = ({ batches }: Batches): Batch | undefined =>
    batches.findLast(
      ({ id, closed, ...batch }) => batch.accountId === accountId && (request.id ? id === request.id : !closed),
    );

  const known = ownIn(await changeBatches(core));
  if (known) await stopBatch(core, known.id, form);
  else if (request.id) throw new LoupeError('batch-gone', msg('batch.gone'));

  const written = await changeBatches(core, (all) => {
    const before = ownIn(all);
    const payees = Object.fromEntries(rows.map(({ key, payee }) => [key, payee]));
    for (const key of heldRows(before).keys()) if (before?.payees[key]) payees[key] = before.payees[key];
    const { id = crypto.randomUUID(), parts = [] } = before ?? {};
    return withBatch(all, { id, accountId, ...list, form, listName, total: request.held + rows.length, payees, parts });
  });
  const batch = written.batches.at(-1);
  const held = heldRows(batch);
  const open = rows.flatMap(({ key, twins }, at) => (isHeld(held, { key, twins }) ? [] : { key, twins, at }));
  if (!batch || open.length === 0) throw new LoupeError('batch-paid', msg('batch.alreadySigned'));
  return {
    ...series,
    messages: open.flatMap(({ at }) => messages[at] ?? []),
    before: request.held + rows.length - open.length,
    batch: { id: batch.id, rows: open.map(({ key, twins }) => ({ key, twins })) },
  };
}
