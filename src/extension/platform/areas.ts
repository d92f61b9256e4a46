import type { Storage } from 'webextension-polyfill';
import type { Area } from '../../storage';
import { browser } from './browser';

function areaOf(area: Storage.StorageArea): Area {
  return {
    get: async (key) => (await area.get(key))[key],
    set: (key, value) => area.set({ [key]: value }),
    remove: (key) => area.remove(key),
    clear: () => area.clear(),
  };
}

/** By default content scripts can read `storage.local`. Newer Chromium can forbid that; elsewhere the call is absent or fails. */
async function hideFromContentScripts(): Promise<void> {
  const local = browser.storage.local as { setAccessLevel?: (level: { accessLevel: string }) => Promise<void> };
  await local.setAccessLevel?.({ accessLevel: 'TRUSTED_CONTEXTS' });
}

export function sessionArea(): Area {
  return areaOf(browser.storage.session);
}

/** A window reads a dozen records before it can paint, each a trip to another process, so reads are remembered. */
export function localArea(): Area & { setAll(values: Record<string, unknown>): Promise<void> } {
  hideFromContentScripts().catch(() => {});
  const area = areaOf(browser.storage.local);
  const reads = new Map<string, Promise<unknown>>();
  browser.storage.local.onChanged.addListener((changes) => {
    for (const key of Object.keys(changes)) reads.delete(key);
  });
  return {
    get(key) {
      const read =
        reads.get(key) ??
        area.get(key).catch((error: unknown) => {
          reads.delete(key);
          throw error;
        });
      reads.set(key, read);
      return read;
    },
    // The event above may come after the writer has gone on to read.
    set: (key, value) => area.set(key, value).finally(() => reads.delete(key)),
    setAll: (values) => browser.storage.local.set(values).finally(() => reads.clear()),
    remove: (key) => area.remove(key).finally(() => reads.delete(key)),
    clear: () => area.clear().finally(() => reads.clear()),
  };
}
