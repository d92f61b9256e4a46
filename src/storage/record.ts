import * as v from 'valibot';
import { hasCode, LoupeError, msg, type Text } from '../i18n';
import type { Area } from './area';
import { seal, unseal } from './cipher';
import { decode, encode } from './codec';
import { createMutex } from './mutex';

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
  /** Damage stops the wallet. Any other record starts afresh under a new key, beside the damaged one. */
  vital?: boolean;
}

export interface Disk {
  area: Area;
  deviceKey(): Promise<CryptoKey>;
  onSetAside(report: Text): void;
}

const Envelope = v.object({ format: v.pipe(v.number(), v.integer(), v.minValue(1)), data: v.unknown() });

/** A versioned record on disk. What it cannot read, it never overwrites. */
export function diskRecord<Value>(disk: Disk, definition: RecordDefinition<Value>): StoredRecord<Value> {
  const { key, title, schema, initial, migrations = [], sealed, vital } = definition;
  const format = migrations.length + 1;
  const mutex = createMutex();
  const damaged = (): LoupeError => new LoupeError('data-damaged', msg('storage.damaged', { title }));

  async function parse(stored: unknown): Promise<Value> {
    if (!v.is(Envelope, stored)) throw damaged();
    if (stored.format > format) throw new LoupeError('data-newer', msg('storage.newer', { title }));
    if (typeof stored.data !== 'string') throw damaged();
    const json = sealed ? await unseal(await disk.deviceKey(), key, stored.data) : stored.data;
    try {
      const migrated = migrations
        .slice(stored.format - 1)
        .reduce((older, migrate) => migrate(older), decode(json ?? ''));
      return v.parse(schema, migrated);
    } catch {
      // Without its cause, which would quote the stored data.
      throw damaged();
    }
  }

  async function write(slot: string, value: Value): Promise<void> {
    const data = sealed ? await seal(await disk.deviceKey(), key, encode(value)) : encode(value);
    await disk.area.set(slot, { format, data }).catch((cause: unknown) => {
      throw new LoupeError('storage-write', msg('storage.writeFailed'), { cause });
    });
  }

  async function load(generation = 0): Promise<{ slot: string; value: Value }> {
    const slot = generation === 0 ? key : `${key}~${generation}`;
    const stored = await disk.area.get(slot);
    if (stored === undefined) {
      if (generation > 0) {
        await write(slot, initial);
        disk.onSetAside(msg('storage.setAside', { title }));
      }
      return { slot, value: initial };
    }
    try {
      return { slot, value: await parse(stored) };
    } catch (error) {
      if (vital || !hasCode(error, 'data-damaged')) throw error;
      return load(generation + 1);
    }
  }

  return {
    read: () => mutex(async () => (await load()).value),
    update: (change) =>
      mutex(async () => {
        const { slot, value } = await load();
        const next = await change(value);
        // Checked on the way in too, so that a bug cannot write what the next read would call damaged.
        if (next !== value && !v.is(schema, next))
          throw new LoupeError('storage-invalid', msg('storage.invalid', { title }));
        if (next !== value) await write(slot, next);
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
        if (value !== current) await area.set(key, encode(value));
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
