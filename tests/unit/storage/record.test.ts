import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { verbatim } from '../../../src/i18n';
import { decode, diskRecord, encode, importKey, randomBytes } from '../../../src/storage';

const deviceKey = await importKey(randomBytes(32));

function open(stored: Map<string, any>, definition = {}) {
  const area = { get: async (key) => stored.get(key), set: async (key, value) => void stored.set(key, value) };
  const disk = { area, deviceKey: async () => deviceKey, onTrouble() {} };
  return diskRecord(disk, {
    key: 'count',
    title: verbatim('the count'),
    schema: v.bigint(),
    initial: 0n,
    ...definition,
  });
}

describe('a record on disk', () => {
  it('applies concurrent changes one after another, without rounding', async () => {
    const record = open(new Map(), { initial: 2n ** 100n });
    await Promise.all(Array.from({ length: 20 }, () => record.update((count) => count + 1n)));
    expect(await record.read()).toBe(2n ** 100n + 20n);
  });

  it.each([false, true])(
    'is migrated from any older format, and written in the newest (sealed: %s)',
    async (sealed) => {
      const stored = new Map();
      await open(stored, { sealed }).update(() => 7n);
      const migrations = [(count) => ({ count }), ({ count }) => [count]];
      const newest = open(stored, { sealed, migrations, schema: v.array(v.bigint()), initial: [] });
      expect(await newest.update((counts) => [...counts, 8n])).toEqual([7n, 8n]);
      expect(stored.get('count').format).toBe(3);
      await expect(open(stored, { sealed }).update(() => 1n)).rejects.toMatchObject({ code: 'data-newer' });
      expect(await newest.read()).toEqual([7n, 8n]);
    },
  );

  it('refuses a value that it could not read back', async () => {
    const stored = new Map();
    await expect(open(stored).update(() => 'seven')).rejects.toMatchObject({ code: 'storage-invalid' });
    expect(stored.size).toBe(0);
  });

  const LIST = { schema: v.array(v.object({ name: v.string(), note: v.optional(v.string()) })), initial: [] };

  it('cut or spoilt anywhere, keeps every whole entry before the damage and no part of another', async () => {
    const entries = [{ name: 'a', note: '}],"' }, { name: '\\' }, { name: 'c', note: '[{' }];
    const data = encode(entries);
    for (let at = 0; at < data.length; at++) {
      const kept = entries.filter((_, count) => encode(entries.slice(0, count + 1)).length - 2 <= at);
      for (const damaged of [data.slice(0, at), `${data.slice(0, at)}\0${data.slice(at + 1)}`])
        expect(await open(new Map([['count', { format: 1, data: damaged }]]), LIST).read()).toEqual(kept);
    }
  });

  it('damaged again and again, keeps the first and the latest copy, whichever write fails', async () => {
    const stored = new Map();
    for (const name of ['a', 'b', 'c', 'd', 'e']) {
      const damaged = { format: 1, data: encode([{ name }, 7]) };
      stored.set([...stored.keys()].at(-1) ?? 'count', damaged);
      for (const room of [0, 1]) {
        let writes = 0;
        const set = (key, value) => {
          if (writes++ >= room) throw new Error('full');
          return stored.set(key, value);
        };
        expect(await open({ get: (key) => stored.get(key), set }, LIST).read()).toEqual([{ name }]);
      }
      expect(await open(stored, LIST).read()).toEqual([{ name }]);
      expect([...stored.values()]).toContainEqual(damaged);
    }
    expect([...stored.values()].map(({ data }) => decode(data))).toEqual([
      [{ name: 'a' }, 7],
      [{ name: 'e' }, 7],
      [{ name: 'e' }],
    ]);
  });

  it('when sealed, cannot be swapped for another record', async () => {
    const stored = new Map();
    await open(stored, { sealed: true, key: 'other' }).update(() => 7n);
    stored.set('count', stored.get('other'));
    await expect(open(stored, { sealed: true, vital: true }).read()).rejects.toMatchObject({ code: 'data-damaged' });
  });
});
