import { BUDGETS } from './budgets';

/** What is used of a page's `localStorage`, whose own properties are its keys. */
type PageStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/**
 * Writes one key of a cache, and never fails. The oldest others make room, for its budget and for the browser's quota,
 * which both count a string's length.
 */
export function setWithin(
  storage: PageStorage,
  cache: keyof typeof BUDGETS.pages,
  key: string,
  value: string,
  writtenAt: (stored: string) => number,
): void {
  // An older copy must not outlive the newer one that could not replace it.
  storage.removeItem(key);
  const room = BUDGETS.pages[cache].bytes - key.length - value.length;
  if (room < 0) return;
  const newestFirst = Object.keys(storage)
    .filter((other) => other.startsWith(cache.slice(0, -1)))
    .map((other) => {
      const stored = storage.getItem(other) ?? '';
      return { key: other, size: other.length + stored.length, at: writtenAt(stored) };
    })
    .sort((first, second) => second.at - first.at);
  let used = newestFirst.reduce((sum, { size }) => sum + size, 0);

  while (used > room || !fits(storage, key, value)) {
    const oldest = newestFirst.pop();
    if (!oldest) return;
    storage.removeItem(oldest.key);
    used -= oldest.size;
  }
}

function fits(storage: PageStorage, key: string, value: string): boolean {
  try {
    storage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}
