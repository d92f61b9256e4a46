import { msg } from '../i18n';
import type { OutboxEntry } from '../wallet';
import type { Batch, Batches, Part, Payee, SavedList, SignedRow } from './batch';

type Fate = Omit<SignedRow, 'key'>;

function fateOf({ status, followed, result, intent }: OutboxEntry, index: number): Fate {
  // A refused message is still watched, because a service may have passed it on all the same.
  if (followed) return { state: 'pending' };
  if (status === 'refused' || status === 'expired' || status === 'replaced')
    return { state: 'unpaid', reason: msg(`background.${status}`) };
  // A failure may be of one payment in an order that ran.
  if (intent.holder) return { state: status === 'confirmed' ? 'ordered' : 'unknown' };
  if (status === 'unverified' || !result?.undelivered) return { state: 'unknown' };
  const missed = result.undelivered.find(({ messageIndex }) => messageIndex === index);
  if (!missed) return { state: 'paid' };
  return missed.reason ? { state: 'unpaid', reason: missed.reason } : { state: 'unknown' };
}

function partOf(entry: OutboxEntry): Part {
  const rows = entry.intent.batch?.rows ?? [];
  return { id: entry.id, at: entry.signedAt, rows: rows.map(({ key }, index) => ({ key, ...fateOf(entry, index) })) };
}

/** A part that the outbox has lost can no longer be followed. */
function withoutEntry(part: Part): Part {
  if (part.rows.every(({ state }) => state !== 'pending')) return part;
  return { ...part, rows: part.rows.map(({ key }) => ({ key, state: 'unknown' })) };
}

const isSame = (first: Part, second: Part | undefined): boolean =>
  first.rows.every(({ state }, at) => state === second?.rows[at]?.state);

function withParts(batch: Batch, entries: OutboxEntry[]): Batch {
  const signed = entries.filter(({ intent }) => intent.batch?.id === batch.id).map(partOf);
  const parts = [...new Map([...batch.parts.map(withoutEntry), ...signed].map((part) => [part.id, part])).values()];
  return parts.every((part, at) => isSame(part, batch.parts[at])) ? batch : { ...batch, parts };
}

export type HeldRow = SignedRow & Pick<Part, 'at'>;

/** By key, oldest first: the rows that are paid or may be, and so must not be signed again. */
export function heldRows(batch: Batch | undefined): Map<string, HeldRow[]> {
  const held = new Map<string, HeldRow[]>();
  for (const { rows, at } of batch?.parts ?? [])
    for (const row of rows.filter(({ state }) => state !== 'unpaid')) {
      if (!held.has(row.key)) held.set(row.key, []);
      held.get(row.key)?.push({ ...row, at });
    }
  return held;
}

/** Rows that say the same cannot be told apart, so the first ones count as those that were paid. */
export function isHeld(held: Map<string, HeldRow[]>, { key, twins }: { key: string; twins: number }): boolean {
  return twins < (held.get(key)?.length ?? 0);
}

export const isDone = ({ state }: Pick<SignedRow, 'state'>): boolean => state === 'paid' || state === 'ordered';

/** Whom it has paid, and when it last did. */
export function paidBy(batch: Batch): SavedList['lastPaid'] {
  const parts = batch.parts.filter(({ rows }) => rows.some(isDone));
  const keys = new Set(parts.flatMap(({ rows }) => rows.filter(isDone).map(({ key }) => key)));
  const at = parts.at(-1)?.at;
  return at === undefined ? undefined : { at, payees: [...keys].flatMap((key) => batch.payees[key] ?? []) };
}

/** A payee who is in the batch and has not been paid yet keeps the address of the time before. */
export function withPayees(list: SavedList, batch: Batch): SavedList {
  const paid = paidBy(batch);
  if (!paid) return list;
  const marksOf = ({ address, names }: Payee): string[] => (names.length > 0 ? names : [address]);
  const [listed, settled] = [Object.values(batch.payees), paid.payees].map(
    (payees) => new Set(payees.flatMap(marksOf)),
  );
  const waiting = list.lastPaid?.payees.filter((payee) =>
    marksOf(payee).some((mark) => listed?.has(mark) && !settled?.has(mark)),
  );
  return { ...list, lastPaid: { at: paid.at, payees: [...paid.payees, ...(waiting ?? [])] } };
}

/** With what the outbox knows, which forgets its older entries. The same object if that is nothing new. */
export function withOutbox(stored: Batches, entries: OutboxEntry[]): Batches {
  const batches = stored.batches.map((batch) => withParts(batch, entries));
  const changed = batches.filter((batch, at) => batch !== stored.batches[at]);
  if (changed.length === 0) return stored;
  const lists = stored.lists.map((list) =>
    changed
      .filter(({ accountId, listName }) => accountId === list.accountId && listName === list.name)
      .reduce(withPayees, list),
  );
  return { batches, lists };
}

export const paidCount = ({ parts }: Batch): number => parts.flatMap(({ rows }) => rows.filter(isDone)).length;

/** Of one account's batches, the one that its screen takes up. */
export const openBatch = (batches: Batch[]): Batch | undefined => batches.findLast(({ closed }) => !closed);

export const lastSigned = (batches: Batch[]): Batch | undefined => batches.findLast(({ parts }) => parts.length > 0);
