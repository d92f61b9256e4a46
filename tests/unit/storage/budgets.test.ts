import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  type Area,
  BUDGETS,
  bounded,
  bytesIn,
  encode,
  newestThatFit,
  roomFor,
  setWithin,
  storedBytes,
} from '../../../src/storage';
import { QUOTAS, rowOf, rowsOf, type Store } from '../../../src/storage/budgets';

const total = (values: Map<string, unknown>, store: Store) =>
  [...values].reduce((sum, [key, value]) => sum + storedBytes(store, key, value), 0);

/** `onStep` runs before each change, and may throw to stop there. */
function areaOf(values: Map<string, unknown>, store: Store, quota = Number.POSITIVE_INFINITY, onStep = () => {}): Area {
  return {
    get: async (key) => values.get(key),
    async set(key, value) {
      onStep();
      if (total(new Map(values).set(key, value), store) > quota) throw new Error('QUOTA_BYTES quota exceeded');
      values.set(key, value);
    },
    async remove(key) {
      onStep();
      values.delete(key);
    },
    clear: async () => values.clear(),
  };
}

const text = (length: number, letter = 'x') => letter.repeat(length);

describe('the table', () => {
  it.each(['local', 'session', 'pages'] as const)('fits the quota of %s with every key full', (store) => {
    const inArea = rowsOf(store).map(([key, { bytes, apart }]) =>
      apart ? storedBytes('local', key, { format: 999 }) : bytes,
    );
    expect(inArea.reduce((sum, bytes) => sum + bytes)).toBeLessThan(QUOTAS[store]);
  });

  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => ({ path, code: readFileSync(`src/${path}`, 'utf8') }));
  const named = (pattern: RegExp, marker: RegExp) =>
    sources
      .filter(({ code }) => marker.test(code))
      .flatMap(({ code }) => [...code.matchAll(pattern)].map(([, key]) => key));

  it('has every record in the source', () => {
    const onDisk = named(/\bkey: '([^']+)'/g, /diskRecord[<(]/);
    const inMemory = named(/sessionRecord(?:<.*>)?\(\s*[\w.]+,\s*'([^']+)'/g, /sessionRecord/);
    expect(onDisk).toContain('vault');
    expect(inMemory).toContain('approvals');
    expect(onDisk.filter((key) => !rowOf('local', key))).toEqual([]);
    expect(inMemory.filter((key) => !rowOf('session', key))).toEqual([]);
  });

  it('has every key that a page writes by itself', () => {
    const keys = sources.flatMap(({ code }) =>
      [...code.matchAll(/localStorage\.setItem\(([^,]+)/g)].map(
        ([, name]) => code.split(`const ${name} = '`)[1]?.split("'")[0] ?? name,
      ),
    );
    expect(keys).toContain('language');
    expect(keys.filter((key) => !rowOf('pages', key))).toEqual([]);
  });

  it('is bypassed by no file', () => {
    const writers = sources.filter(({ code }) =>
      /\.storage\.(local|session|sync)|(?<!localStorage)\.setItem\(|indexedDB\./.test(code),
    );
    expect(writers.map(({ path }) => path).sort()).toEqual([
      'extension/platform/areas.ts',
      'extension/platform/device-key.ts',
      'extension/platform/spare-area.ts',
      'storage/page-cache.ts',
    ]);
  });

  it('refuses any other key', async () => {
    await expect(bounded(areaOf(new Map(), 'local'), 'local').set('stray', 1)).rejects.toThrow('No budget');
  });
});

describe('trimming a list', () => {
  const key = 'chain/mainnet/config';
  it.each(['x', '"', '<', '\u0001', 'ж', '😀'])(
    'keeps the newest that fit, when they are made of %j',
    async (letter) => {
      const items = Array.from({ length: 12 }, (_, id) => ({ id, text: text(30_000, letter) }));
      const kept = newestThatFit(key, items);
      expect(kept).toEqual(items.slice(-kept.length || items.length));
      expect(storedBytes('local', key, { format: 1, data: encode(kept) })).toBeLessThan(BUDGETS.local[key].bytes);
      expect(bytesIn(key, items.slice(-kept.length - 1))).toBeGreaterThan(roomFor(key));
    },
  );

  it('keeps what is needed, however old', () => {
    const items = ['a', 'b', 'c', 'd'].map((letter) => text(30_000, letter));
    expect(newestThatFit('notices', items, (item) => item === items[0])).toEqual([items[0], items[3]]);
  });
});

describe('what the user made', () => {
  const { bytes } = BUDGETS.local.settings;

  it('is refused past its budget, by name, and left as it was', async () => {
    const values = new Map<string, unknown>([['settings', 'before']]);
    const adding = bounded(areaOf(values, 'local'), 'local').set('settings', text(bytes / 4, '<'));
    await expect(adding).rejects.toMatchObject({
      code: 'storage-budget',
      message: expect.stringContaining('settings'),
    });
    expect(values.get('settings')).toBe('before');
  });

  it('can shrink and change, but not grow, where an older release left it over its budget', async () => {
    const area = bounded(areaOf(new Map([['settings', text(3 * bytes)]]), 'local'), 'local');
    await expect(area.set('settings', text(3 * bytes + 100))).rejects.toMatchObject({ code: 'storage-budget' });
    await area.set('settings', text(3 * bytes + 1));
    await area.set('settings', text(2 * bytes));
    await area.set('settings~1', text(2 * bytes));
  });
});

describe('caches', () => {
  it('of one kind share a budget, and the least recently written make room, across restarts', async () => {
    const values = new Map<string, unknown>();
    for (const account of [1, 2, 3, 1, 4])
      await bounded(areaOf(values, 'session'), 'session').set(`chain/tokens/${account}`, text(650_000));
    expect([...values.keys()].sort()).toEqual(['*', 1, 3, 4].map((name) => `chain/tokens/${name}`));
    expect(total(values, 'session')).toBeLessThanOrEqual(BUDGETS.session['chain/tokens/*'].bytes);
  });

  it.each([
    ['its budget', 2_100_000, undefined],
    ['the quota', 5_000, 4_000],
  ])('that are past %s fail nobody, and leave no older copy', async (_, length, quota) => {
    const area = bounded(areaOf(new Map(), 'session', quota), 'session');
    for (const key of ['chain/tokens/1', 'snapshot']) {
      await area.set(key, 'older');
      await area.set(key, text(length));
      expect(await area.get(key)).toBeUndefined();
    }
  });

  it('give way to a request, no more of them than it needs, and drafts last', async () => {
    const area = bounded(areaOf(new Map(), 'session', 10_000), 'session');
    for (const key of ['drafts', 'chain/tokens/mainnet/1', 'chain/tokens/mainnet/2']) await area.set(key, text(3_000));
    await area.set('approvals', text(5_000));
    expect([await area.get('chain/tokens/mainnet/2'), await area.get('drafts')]).toEqual([undefined, text(3_000)]);
    await area.set('approvals', text(9_000));
    expect(await area.get('drafts')).toBeUndefined();
    await expect(area.set('approvals', text(11_000))).rejects.toThrow('quota');
    expect(await area.get('approvals')).toBe(text(9_000));
  });

  it.each([
    ['their budget', Number.POSITIVE_INFINITY, 3],
    ['the quota', 2_500_000, 2],
  ])('of the pages keep the newest within %s', (_, quota, kept) => {
    const storage = Object.create({
      getItem: (key: string) => storage[key] ?? null,
      removeItem: (key: string) => delete storage[key],
      setItem(key: string, value: string) {
        if (Object.values(storage).join('').length + value.length > quota) throw new Error('QuotaExceededError');
        storage[key] = value;
      },
    });
    storage.language = 'de';
    const keys = [1, 2, 3, 4, 5].map((at) => `portfolio ${at}`);
    for (const key of keys)
      setWithin(storage, 'portfolio *', key, text(1_200_000, key.slice(-1)), ([at]) => Number(at));
    expect(Object.keys(storage)).toEqual(['language', ...keys.slice(-kept)]);
  });
});

describe('a full disk', () => {
  const full = () => new Map<string, unknown>(Object.entries({ contracts: text(6_000), outbox: text(3_500, 'a') }));

  it('moves a record aside, and takes it back once it fits', async () => {
    const [values, spare] = [full(), new Map<string, unknown>()];
    const area = bounded(areaOf(values, 'local', 10_000), 'local', areaOf(spare, 'local'));
    await area.set('outbox', text(5_000));
    expect(await area.get('outbox')).toBe(text(5_000));
    await area.set('outbox', text(100));
    expect([values.get('outbox'), spare.size]).toEqual([text(100), 0]);
  });

  it('never moves the vault, and erases what has moved with the rest', async () => {
    const [values, spare] = [full(), new Map<string, unknown>()];
    const area = bounded(areaOf(values, 'local', 10_000), 'local', areaOf(spare, 'local'));
    await area.set('vault', text(3_000));
    expect([values.get('vault'), await area.get('outbox')]).toEqual([text(3_000), text(3_500, 'a')]);
    await expect(area.set('vault', text(5_000))).rejects.toThrow('quota');
    await area.clear();
    expect(values.size + spare.size).toBe(0);
  });

  it('holds the last value written or the one being written, wherever the worker stops', async () => {
    const writes = [text(5_000, 'b'), text(5_000, 'c'), text(100, 'd'), text(5_000, 'e')];
    for (let stopAt = 0, done = 0; done < writes.length; stopAt++) {
      const [values, spare] = [full(), new Map<string, unknown>()];
      const open = (onStep?: () => void) =>
        bounded(areaOf(values, 'local', 10_000, onStep), 'local', areaOf(spare, 'local', undefined, onStep));
      let steps = 0;
      const area = open(() => {
        if (steps++ >= stopAt) throw new Error('stopped');
      });
      const isWritten = (value: string) =>
        area.set('outbox', value).then(
          () => true,
          () => false,
        );
      for (done = 0; done < writes.length && (await isWritten(writes[done])); ) done++;
      expect([writes[done - 1] ?? text(3_500, 'a'), writes[done]]).toContain(await open().get('outbox'));
    }
  });
});
