import { BUDGETS, type Budget, type RecordKey, type Store } from './budgets';
import { encode } from './codec';

/** Covers the rounding of an allocation, and numbers that the browser writes out longer. */
const KEY_OVERHEAD = 64;
/** Covers a record's key, format, nonce and tag, and `KEY_OVERHEAD`. */
const RECORD_OVERHEAD = 256;
/** In memory, each field of an object costs many times its JSON. */
const OBJECT_FACTOR = 32;

export const utf8Bytes = (text: string): number => new TextEncoder().encode(text).length;

/** Chromium's JSON also escapes these three. */
const jsonBytes = (value: unknown): number =>
  utf8Bytes(JSON.stringify(value).replace(/[<\u2028\u2029]/g, String.raw`\u0000`));

/** No less than Chromium counts against the quota: JSON on disk, and memory in `storage.session`. */
export function storedBytes(store: Store, key: string, value: unknown): number {
  if (value === undefined) return 0;
  const own = KEY_OVERHEAD + utf8Bytes(key);
  if (store === 'local') return own + jsonBytes(value);
  return own + (typeof value === 'string' ? utf8Bytes(value) : OBJECT_FACTOR * jsonBytes(value));
}

const budgetOf = (key: RecordKey): Budget => ({ ...BUDGETS.local, ...BUDGETS.session })[key];

/** What `value` takes in that record, as the whole of it or as one item. */
export function bytesIn(key: RecordKey, value: unknown): number {
  const json = encode(value);
  if (budgetOf(key).sealed) return Math.ceil((utf8Bytes(json) * 4) / 3);
  return key in BUDGETS.local ? jsonBytes(json) : utf8Bytes(json);
}

/** How much, by `bytesIn`, a record's owner may admit or keep. */
export function roomFor(key: RecordKey): number {
  const { bytes, kind } = budgetOf(key);
  return Math.floor(kind === 'work' ? bytes * 0.75 : bytes) - RECORD_OVERHEAD;
}

/** Of a list that is oldest first: all that are `needed`, and as many of the newest others as fit beside them. */
export function newestThatFit<Item>(
  key: RecordKey,
  items: Item[],
  needed: (item: Item) => boolean = () => false,
  room = roomFor(key),
): Item[] {
  let left = items.filter(needed).reduce((rest, item) => rest - bytesIn(key, item), room);
  const newestFirst = items.toReversed().filter((item) => {
    if (needed(item)) return true;
    if (left >= 0) left -= bytesIn(key, item);
    return left >= 0;
  });
  return newestFirst.length === items.length ? items : newestFirst.toReversed();
}
