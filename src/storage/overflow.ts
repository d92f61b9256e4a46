import type { Area } from './area';
import { rowOf, rowsOf } from './budgets';
import { isQuotaError } from './giving-way';
import { createKeyedMutex } from './mutex';

/** Stands where a record was. An older Loupe takes it for a newer format, and leaves it alone. */
const MOVED = { format: 999 };

const hasMoved = (stored: unknown): boolean => (stored as typeof MOVED | null | undefined)?.format === MOVED.format;

/**
 * The budgets fit the quota, but what an older release stored, or a damaged copy, can still fill it. Records then move
 * to `spare`, whole, and each comes back with its first write that fits.
 */
export function withOverflow(area: Area, spare: Area): Area {
  const inOrder = createKeyedMutex();

  /** The copy is made before the mark that points at it. */
  async function move(key: string, value: unknown): Promise<void> {
    await spare.set(key, value);
    if (!hasMoved(await area.get(key))) await area.set(key, MOVED);
  }

  async function fits(key: string, value: unknown): Promise<boolean> {
    try {
      await area.set(key, value);
      return true;
    } catch (error) {
      if (isQuotaError(error)) return false;
      throw error;
    }
  }

  async function setMovable(key: string, value: unknown): Promise<void> {
    const wasMoved = hasMoved(await area.get(key));
    if (rowOf('local', key)?.[1].apart || !(await fits(key, value))) await move(key, value);
    // Nothing points at it any more, so the write has succeeded either way.
    else if (wasMoved) await spare.remove(key).catch(() => {});
  }

  async function setFixed(key: string, value: unknown): Promise<void> {
    for (const [other] of rowsOf('local').filter(([, { movable }]) => movable)) {
      if (await fits(key, value)) return;
      await inOrder(other, async () => {
        const stored = await area.get(other);
        if (stored !== undefined && !hasMoved(stored)) await move(other, stored);
      });
    }
    await area.set(key, value);
  }

  return {
    async get(key) {
      const stored = await area.get(key);
      if (!hasMoved(stored) || !rowOf('local', key)?.[1].movable) return stored;
      return inOrder(key, async () => {
        const current = await area.get(key);
        // A copy that is gone reads as damage, of which the user is told.
        return hasMoved(current) ? ((await spare.get(key)) ?? null) : current;
      });
    },
    set: (key, value) =>
      rowOf('local', key)?.[1].movable ? inOrder(key, () => setMovable(key, value)) : setFixed(key, value),
    remove: (key) =>
      inOrder(key, async () => {
        const wasMoved = hasMoved(await area.get(key));
        await area.remove(key);
        if (wasMoved) await spare.remove(key).catch(() => {});
      }),
    async clear() {
      await area.clear();
      // A reset must work where IndexedDB does not.
      await spare.clear().catch(() => {});
    },
  };
}
