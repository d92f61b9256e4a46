import * as v from 'valibot';
import { LoupeError, msg } from '../i18n';
import {
  type Area,
  type Disk,
  diskRecord,
  importKey,
  randomBytes,
  seal,
  sessionRecord,
  unseal,
  watched,
} from '../storage';
import { unwrapKey, WrappedKeySchema, wrapKey } from './password';

const VaultSchema = v.nullable(v.object({ masterKey: WrappedKeySchema, secrets: v.record(v.string(), v.string()) }));
type Contents = NonNullable<v.InferOutput<typeof VaultSchema>>;

/** Named secrets under one master key. Names are stored in clear. */
export interface Vault {
  names(): Promise<string[]>;
  /** When it will lock, in milliseconds; undefined while it is locked. */
  lockDeadline(): Promise<number | undefined>;
  /** Starts an empty vault, unlocked. Refuses to replace one that holds anything. */
  create(password: string): Promise<void>;
  unlock(password: string): Promise<void>;
  /** Throws while locked. */
  checkUnlocked(): Promise<void>;
  lock(): Promise<void>;
  postponeLock(): Promise<void>;
  changePassword(current: string, next: string): Promise<void>;
  /** With `password`, checks it even while unlocked. */
  get(name: string, password?: string): Promise<string>;
  put(name: string, secret: string): Promise<void>;
  /** Works while locked. */
  remove(name: string): Promise<void>;
}

export interface VaultPorts {
  disk: Disk;
  session: Area;
  now(): number;
  autoLockMinutes(): Promise<number>;
  onLockChange(): void;
}

export function createVault({ disk, session, now, autoLockMinutes, onLockChange }: VaultPorts): Vault {
  const stored = diskRecord(disk, {
    key: 'vault',
    title: msg('keys.vaultTitle'),
    schema: VaultSchema,
    initial: null,
    vital: true,
  });
  const opening = sessionRecord<{ masterKey: string; deadline: number } | null>(session, 'unlocked', null);
  const announced = watched(opening, onLockChange);

  const nextDeadline = async (): Promise<number> => now() + (await autoLockMinutes()) * 60_000;
  const keyFrom = (masterKey: string): Promise<CryptoKey> => importKey(Buffer.from(masterKey, 'base64'));
  // Checked at every use, because an alarm does not fire while the computer sleeps.
  const current = (): ReturnType<typeof opening.read> =>
    announced.update((open) => (open && open.deadline <= now() ? null : open));

  function existing(contents: Contents | null): Contents {
    if (!contents) throw new LoupeError('no-vault', msg('keys.noVault'));
    return contents;
  }

  async function open(masterKey: string): Promise<void> {
    const deadline = await nextDeadline();
    await announced.update(() => ({ masterKey, deadline }));
  }

  async function unlockedKey(): Promise<string> {
    const unlocked = await current();
    if (!unlocked) throw new LoupeError('locked', msg('keys.locked'));
    return unlocked.masterKey;
  }

  return {
    names: async () => Object.keys((await stored.read())?.secrets ?? {}),
    lockDeadline: async () => (await current())?.deadline,

    async create(password) {
      const masterKey = Buffer.from(randomBytes(32)).toString('base64');
      const wrapped = await wrapKey(masterKey, password);
      // Locked first, so that an older master key can never seal a secret into the new vault.
      await stored.update(async (contents) => {
        if (Object.keys(contents?.secrets ?? {}).length > 0)
          throw new LoupeError('vault-exists', msg('keys.vaultExists'));
        await announced.update(() => null);
        return { masterKey: wrapped, secrets: {} };
      });
      await open(masterKey);
    },

    unlock: async (password) => open(await unwrapKey(existing(await stored.read()).masterKey, password)),

    async checkUnlocked() {
      await unlockedKey();
    },

    async lock() {
      await announced.update(() => null);
    },

    async postponeLock() {
      const deadline = await nextDeadline();
      if (await current()) await opening.update((unlocked) => unlocked && { ...unlocked, deadline });
    },

    // Only the wrapping changes, in one write: if that fails, the old password still opens everything.
    async changePassword(currentPassword, next) {
      await stored.update(async (contents) => {
        const masterKey = await unwrapKey(existing(contents).masterKey, currentPassword);
        return { ...existing(contents), masterKey: await wrapKey(masterKey, next) };
      });
    },

    async get(name, password) {
      const contents = existing(await stored.read());
      const masterKey = password === undefined ? await unlockedKey() : await unwrapKey(contents.masterKey, password);
      const secret = await unseal(await keyFrom(masterKey), name, contents.secrets[name] ?? '');
      if (secret === undefined) throw new LoupeError('secret-unreadable', msg('keys.secretUnreadable'));
      return secret;
    },

    async put(name, secret) {
      await stored.update(async (contents) => {
        const sealed = await seal(await keyFrom(await unlockedKey()), name, secret);
        return { ...existing(contents), secrets: { ...existing(contents).secrets, [name]: sealed } };
      });
    },

    async remove(name) {
      await stored.update((contents) => {
        if (!contents || !(name in contents.secrets)) return contents;
        const { [name]: _removed, ...secrets } = contents.secrets;
        return { ...contents, secrets };
      });
    },
  };
}
