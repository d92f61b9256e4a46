import { extensionVersion } from '../../extension/platform';
import { decode, encode, setWithin } from '../../storage';

// Nothing secret and nothing irreplaceable. In localStorage because that alone can be read before the first paint.
const NAMESPACE = 'portfolio ';

export interface Cached<Data> {
  data: Data;
  /** Milliseconds. */
  at: number;
}

/** The scope is an account's id, or `ALL_ACCOUNTS`. */
export type CacheKey = readonly [scope: string, ...name: string[]];

export const ALL_ACCOUNTS = 'all';

// Another release may store other shapes, so it starts afresh.
function prefixOf(scope: string): string {
  return `${NAMESPACE}${extensionVersion()} ${scope} `;
}

function storageKey([scope, ...name]: CacheKey): string {
  return prefixOf(scope) + name.join(' ');
}

export function readCache<Data>(key: CacheKey): Cached<Data> | undefined {
  const stored = localStorage.getItem(storageKey(key));
  try {
    const cached = stored === null ? undefined : (decode(stored) as Cached<Data> | undefined);
    return typeof cached?.at === 'number' ? cached : undefined;
  } catch {
    // A damaged copy is no copy: the services are asked anyway.
    return undefined;
  }
}

/** What each account has under this name. */
export function readInEveryScope<Data>(name: string[]): Data[] {
  const scopes = new Set(
    Object.keys(localStorage).flatMap((key) => (key.startsWith(NAMESPACE) ? key.split(' ').slice(2, 3) : [])),
  );
  return [...scopes].map((scope) => readCache<Data>([scope, ...name])?.data).filter((data) => data !== undefined);
}

export function writeCache<Data>(key: CacheKey, data: Data): void {
  setWithin(localStorage, `${NAMESPACE}*`, storageKey(key), encode({ data, at: Date.now() }), (stored) =>
    // `at` is written last, and is all that is needed of a copy that may be large.
    Number(/"at":(\d+)}}$/.exec(stored.slice(-32))?.[1] ?? 0),
  );
}

/** Forgets everything but these accounts. */
export function pruneCache(accountIds: string[]): void {
  const kept = (accountIds.length > 0 ? [ALL_ACCOUNTS, ...accountIds] : []).map(prefixOf);
  for (const key of Object.keys(localStorage)) {
    if (key.startsWith(NAMESPACE) && !kept.some((prefix) => key.startsWith(prefix))) localStorage.removeItem(key);
  }
}
