import { type Area, encode } from '../../storage';
import { SNAPSHOT_KEY, type Snapshot } from '../api';

export interface SnapshotStore {
  /** For the vault. The snapshot is erased before each write, so no stop can leave it behind a lock or a new deadline. */
  vaultSession: Area;
  /** Stores what `take` gives, unless the lock or the state has changed meanwhile. */
  save(take: () => Promise<Snapshot | undefined>): Promise<void>;
}

export function createSnapshotStore(session: Area): SnapshotStore {
  let edition = 0;
  return {
    vaultSession: {
      ...session,
      async set(key, value) {
        edition++;
        await session.remove(SNAPSHOT_KEY);
        await session.set(key, value);
      },
      async remove(key) {
        edition++;
        await session.remove(SNAPSHOT_KEY).finally(() => session.remove(key));
      },
    },

    async save(take) {
      const own = ++edition;
      const snapshot = await take();
      const json = snapshot && encode(snapshot);
      const stored = await session.get(SNAPSHOT_KEY);
      if (own !== edition || json === stored) return;
      const erase = (): Promise<void> => session.remove(SNAPSHOT_KEY);
      // Without room for the new one, the old one must not be shown.
      await (json ? session.set(SNAPSHOT_KEY, json).catch(erase) : erase());
    },
  };
}
