import { afterAll, beforeAll, vi } from 'vitest';
import { SNAPSHOTS } from '../unit/extension/background/snapshots';

/**
 * For a file that tries hundreds of passwords: Argon2id runs with the least memory. The snapshots' vaults still need
 * the real thing, which is worked out once for each. Call it before `useRig`.
 */
export function useQuickPasswords(): void {
  const stretched = new Map<string, Promise<Uint8Array>>();
  beforeAll(async () => {
    const real = await import('hash-wasm');
    const { argon2id } = real;
    function quickly(options) {
      const salt = options.salt.toString('base64');
      if (!SNAPSHOTS.some(({ local }) => local.vault.data.includes(salt)))
        return argon2id({ ...options, memorySize: 8, iterations: 1 });
      const name = salt + options.password;
      if (!stretched.has(name)) stretched.set(name, argon2id(options));
      return stretched.get(name);
    }
    // A module that first loads now keeps these exports in every later file of this worker.
    vi.doMock('hash-wasm', () => ({ ...real, argon2id: quickly }));
  });
  afterAll(() => vi.doUnmock('hash-wasm'));
}
