const STORE = 'keys';
const NAME = 'device';
/** IndexedDB can also fail by never answering. */
const PATIENCE_MS = 10_000;

function finished<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function loadOrCreate(): Promise<CryptoKey> {
  const opening = indexedDB.open('loupe');
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await finished(opening);
  try {
    if (!database.objectStoreNames.contains(STORE)) {
      // It holds no key, and only a new database can be given the store. The next call makes one.
      indexedDB.deleteDatabase('loupe');
    }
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
  if (loading) return loading;
  const key = loadOrCreate();
  const late = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS, new Error('IndexedDB is silent')));
  loading = Promise.race([key, late]);
  key.then(
    () => {
      loading = key;
    },
    () => {
      loading = undefined;
    },
  );
  return loading;
}
