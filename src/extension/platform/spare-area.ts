import type { Area } from '../../storage';

const STORE = 'records';

/** Resolves once the change is on disk. */
async function inStore<Result>(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open('loupe-spare', 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  try {
    return await new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, mode, { durability: 'strict' });
      const request = act(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  } finally {
    database.close();
  }
}

/** IndexedDB, whose quota is not that of `storage.local`. */
export function spareArea(): Area {
  return {
    get: (key) => inStore<unknown>('readonly', (store) => store.get(key)),
    async set(key, value) {
      await inStore('readwrite', (store) => store.put(value, key));
    },
    remove: (key) => inStore('readwrite', (store) => store.delete(key)),
    clear: () => inStore('readwrite', (store) => store.clear()),
  };
}
