import type { Area } from './area';
import { type Budget, rowOf, rowsOf, type Store } from './budgets';
import { storedBytes } from './bytes';
import { createMutex } from './mutex';

/** The keys of a `*` cache, the last written first. It is stored under the cache's own name. */
type Members = [key: string, bytes: number][];

export const isQuotaError = (error: unknown): boolean => /quota/i.test(String(error));

/** Keeps each cache within its budget, and erases caches when the browser has no room for anything else. */
export function withCachesGivingWay(area: Area, store: Store): Area {
  const inOrder = createMutex();

  async function membersOf(name: string): Promise<Members> {
    const stored = await area.get(name);
    return typeof stored === 'string' ? (JSON.parse(stored) as Members) : [];
  }

  /** Erased before it is unlisted, and listed before it is written, so that no stop leaves a key uncounted. */
  async function enlist(name: string, room: number, key: string, bytes: number): Promise<void> {
    const kept: Members = [];
    let left = room;
    for (const member of [[key, bytes], ...(await membersOf(name)).filter(([other]) => other !== key)] as Members) {
      left -= member[1] + storedBytes(store, name, JSON.stringify(member));
      if (left >= 0) kept.push(member);
      else if (member[0] === key) throw new RangeError('Larger than its cache');
      else await area.remove(member[0]);
    }
    await area.set(name, JSON.stringify(kept));
  }

  async function keep([name, budget]: [string, Budget], key: string, value: unknown): Promise<void> {
    const bytes = storedBytes(store, key, value);
    try {
      if (bytes > budget.bytes) throw new RangeError('Larger than its cache');
      if (name.endsWith('*')) await enlist(name, budget.bytes, key, bytes);
      await area.set(key, value);
    } catch {
      // An older copy must not outlive the newer one that could not replace it.
      await area.remove(key).catch(() => {});
    }
  }

  /** Whether it held anything. */
  async function erase(name: string): Promise<boolean> {
    if ((await area.get(name)) === undefined) return false;
    if (name.endsWith('*')) for (const [key] of await membersOf(name)) await area.remove(key);
    await area.remove(name);
    return true;
  }

  async function setOverCaches(key: string, value: unknown, refusal: unknown): Promise<void> {
    for (const [name, { kind }] of rowsOf(store)) {
      if (kind !== 'cache' || !(await erase(name))) continue;
      try {
        return await area.set(key, value);
      } catch (error) {
        if (!isQuotaError(error)) throw error;
      }
    }
    throw refusal;
  }

  return {
    ...area,
    set(key, value) {
      const row = rowOf(store, key);
      if (row?.[1].kind === 'cache') return inOrder(() => keep(row, key, value));
      return area.set(key, value).catch((error: unknown) => {
        if (!isQuotaError(error)) throw error;
        // In line with the caches' own writes, so that none takes the room back. Another may have made some by then.
        return inOrder(() => area.set(key, value).catch((again: unknown) => setOverCaches(key, value, again)));
      });
    },
    remove: (key) => (rowOf(store, key)?.[1].kind === 'cache' ? inOrder(() => area.remove(key)) : area.remove(key)),
  };
}
