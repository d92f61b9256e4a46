const STORE = 'keys';
const NAME = 'device';

function finished<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function loadOrCreate(): Promise<CryptoKey> {
  const opening = indexedDB.open('loupe', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await finished(opening);
  try {
    const stored: unknown = await finished(database.transaction(STORE).objectStore(STORE).get(NAME));
    if (stored instanceof CryptoKey) return stored;
    const key = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 256 }, false, ['encrypt', 'decrypt']);
    // On disk before anything is sealed with it.
    const writing = database.transaction(STORE, 'readwrite', { durability: 'strict' });
    writing.objectStore(STORE).put(key, NAME);
    await new Promise((resolve, reject) => {
      writing.oncomplete = resolve;
      writing.onabort = () => reject(writing.error);
    });
    return key;
  } finally {
    database.close();
  }
}

let loading: Promise<CryptoKey> | undefined;

/** A key that scripts can use but not export. Only IndexedDB can keep one. */
export function deviceKey(): Promise<CryptoKey> {
  loading ??= loadOrCreate().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
