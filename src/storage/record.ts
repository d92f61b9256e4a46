import * as v from 'valibot';
import { hasCode, LoupeError, msg, type Text } from '../i18n';
import type { Area } from './area';
import { seal, unseal } from './cipher';
import { decode, encode } from './codec';
import { createMutex } from './mutex';
import { readableStart, salvage } from './salvage';

export interface StoredRecord<Value> {
  read(): Promise<Value>;
  /** Atomic. Nothing is written if `change` throws or returns the value it was given. */
  update(change: (current: Value) => Value | Promise<Value>): Promise<Value>;
}

export interface RecordDefinition<Value> {
  key: string;
  /** What the user is told is damaged. */
  title: Text;
  schema: v.GenericSchema<unknown, Value>;
  initial: Value;
  /** The first turns format 1 into format 2, and so on. A released one never changes. */
  migrations?: ((older: unknown) => unknown)[];
  /** Encrypted under the device key. */
  sealed?: boolean;
  /** Damage stops the wallet. Of any other record, what is still good goes on under a new key. */
  vital?: boolean;
  /** Replaces what is damaged, where `initial` would not be safe. `found` is undefined if nothing can be read. */
  mend?(found: unknown): unknown;
  /** What the user is told of damage, where there is more to say than that some entries are lost. */
  damageReport?: Text;
}

export interface Disk {
  area: Area;
  deviceKey(): Promise<CryptoKey>;
  /** Never fails. Called again, with the same `copy`, for as long as a record is damaged or out of reach. */
  onTrouble(report: Text, copy?: unknown): void | Promise<void>;
}

const Envelope = v.object({ format: v.pipe(v.number(), v.integer(), v.minValue(1)), data: v.unknown() });

/** Of a record's damaged copies, the first and the latest are kept. */
const DAMAGED_COPIES = 2;

const writeFailed = (cause: unknown): never => {
  if (hasCode(cause, 'storage-budget')) throw cause;
  throw new LoupeError('storage-write', msg('storage.writeFailed'), { cause });
};

function attempt(run: () => unknown): unknown {
  try {
    return run();
  } catch {
    // The error goes nowhere, because it would quote the stored data.
    return undefined;
  }
}

/** A versioned record on disk. It is overwritten only once it has been read whole, or copied aside. */
export function diskRecord<Value>(disk: Disk, definition: RecordDefinition<Value>): StoredRecord<Value> {
  const { key, title, schema, initial, migrations = [], sealed, vital, mend = (found) => found } = definition;
  const { area } = disk;
  const format = migrations.length + 1;
  const mutex = createMutex();
  const slotOf = (generation: number): string => (generation === 0 ? key : `${key}~${generation}`);

  // Not damage: the record may be whole, and within reach again later.
  const outOfReach = (report: Text) => async (cause: unknown) => {
    if (!vital) await disk.onTrouble(report);
    throw new LoupeError('storage-read', report, { cause });
  };
  const deviceKey = (): Promise<CryptoKey> => disk.deviceKey().catch(outOfReach(msg('storage.noDeviceKey')));

  async function parse(stored: unknown): Promise<{ value: Value; whole: boolean }> {
    const { format: given, data } = v.is(Envelope, stored) ? stored : { format, data: undefined };
    if (given > format) throw new LoupeError('data-newer', msg('storage.newer', { title }));
    const json = (typeof data === 'string' && (sealed ? await unseal(await deviceKey(), key, data) : data)) || '';
    const migrated = (value: unknown): unknown =>
      attempt(() => migrations.slice(given - 1).reduce((older, migrate) => migrate(older), value));
    const decoded = attempt(() => decode(json));
    const parsed = decoded === undefined ? undefined : v.safeParse(schema, migrated(decoded));
    if (parsed?.success) return { value: parsed.output, whole: true };
    if (vital) throw new LoupeError('data-damaged', msg('storage.damaged', { title }));
    const found = decoded ?? attempt(() => decode(readableStart(json)));
    // One bad entry must not fail the migration of the others.
    const current = Array.isArray(found) ? found.flatMap((entry) => migrated([entry]) ?? []) : migrated(found);
    return { value: salvage(schema, mend(current), initial), whole: false };
  }

  /** `damaged` is the copy that `value` was saved from, until `value` has been written. */
  interface Loaded {
    value: Value;
    generation: number;
    damaged?: unknown;
  }

  async function load(generation = 0, latest: Loaded = { value: initial, generation }): Promise<Loaded> {
    const stored = await area.get(slotOf(generation)).catch(outOfReach(msg('storage.readFailed', { title })));
    if (stored === undefined) return latest;
    const { value, whole } = await parse(stored);
    return whole ? { value, generation } : load(generation + 1, { value, generation, damaged: stored });
  }

  async function write({ generation, damaged }: Loaded, value: Value): Promise<void> {
    const data = sealed ? await seal(await deviceKey(), key, encode(value)) : encode(value);
    const movesOn = damaged !== undefined && generation < DAMAGED_COPIES;
    if (damaged !== undefined && !movesOn) await area.set(slotOf(generation - 1), damaged).catch(writeFailed);
    await area.set(slotOf(movesOn ? generation + 1 : generation), { format, data }).catch(writeFailed);
  }

  async function loadAndTell(): Promise<Loaded> {
    const loaded = await load();
    // Before the repair is written, so that no stop of the worker can leave it untold.
    if (loaded.damaged !== undefined)
      await disk.onTrouble(definition.damageReport ?? msg('storage.salvaged', { title }), loaded.damaged);
    return loaded;
  }

  return {
    read: () =>
      mutex(async () => {
        const loaded = await loadAndTell();
        // A repair that cannot be written is made again at the next read.
        if (loaded.damaged !== undefined) await write(loaded, loaded.value).catch(() => {});
        return loaded.value;
      }),
    update: (change) =>
      mutex(async () => {
        const loaded = await loadAndTell();
        const next = await change(loaded.value);
        if (next === loaded.value) return next;
        // Checked on the way in too, so that a bug cannot write what the next read would call damaged.
        if (!v.is(schema, next)) throw new LoupeError('storage-invalid', msg('storage.invalid', { title }));
        await write(loaded, next);
        return next;
      }),
  };
}

/** A record in memory-only storage, which the browser clears before another version of Loupe could read it. */
export function sessionRecord<Value>(area: Area, key: string, initial: Value): StoredRecord<Value> {
  const mutex = createMutex();
  let cache: { value: Value } | undefined;

  async function load(): Promise<Value> {
    if (!cache) {
      const stored = await area.get(key);
      cache = { value: typeof stored === 'string' ? (decode(stored) as Value) : initial };
    }
    return cache.value;
  }

  return {
    read: () => mutex(load),
    update: (change) =>
      mutex(async () => {
        const current = await load();
        const value = await change(current);
        if (value !== current) await area.set(key, encode(value)).catch(writeFailed);
        cache = { value };
        return value;
      }),
  };
}

/** The same record, calling `listener` after each change. */
export function watched<Value>(record: StoredRecord<Value>, listener: () => void): StoredRecord<Value> {
  return {
    read: record.read,
    async update(change) {
      let changed = false;
      const value = await record.update(async (current) => {
        const next = await change(current);
        changed = next !== current;
        return next;
      });
      if (changed) listener();
      return value;
    },
  };
}
