import * as v from 'valibot';
import { hasCode, LoupeError, msg } from '../i18n';
import { createMutex, type Disk, diskRecord, importKey, randomBytes, seal, sessionRecord, unseal } from '../storage';
import { type AutoLockPorts, createAutoLock, type MasterKey } from './auto-lock';
import {
  checkPasskey,
  entryIn,
  type NewPasskey,
  type PasskeyCredential,
  type PasskeyEntry,
  secretBytes,
} from './passkey';
import { unwrapKey, type WrappedKey, WrappedKeySchema, wrapKey } from './password';

const VaultSchema = v.nullable(
  v.object({
    masterKey: WrappedKeySchema,
    // A secret or the passkey may be anything, so that a damaged one costs no other.
    secrets: v.record(v.string(), v.unknown()),
    // It takes no new format: an older Loupe must still give the phrases, and loses nothing by dropping it.
    passkey: v.optional(v.unknown()),
  }),
);
type Contents = NonNullable<v.InferOutput<typeof VaultSchema>>;
type Secrets = Record<string, string>;

/** What becomes of the passkey when the master key is replaced. */
type PasskeyChange = (next: MasterKey, old: MasterKey, found?: PasskeyEntry) => Promise<PasskeyEntry | undefined>;

/** Named secrets under one master key. Names are stored in clear. */
export interface Vault {
  exists(): Promise<boolean>;
  names(): Promise<string[]>;
  /** When it will lock, in milliseconds; undefined while it is locked. */
  lockDeadline(): Promise<number | undefined>;
  /** Starts a vault, unlocked. Refuses to replace one that holds anything. */
  create(password: string, secrets?: Secrets): Promise<void>;
  unlock(password: string): Promise<void>;
  /** Throws while locked. */
  checkUnlocked(): Promise<void>;
  lock(): Promise<void>;
  postponeLock(): Promise<void>;
  /** Seals every secret under a new master key, in one write. The passkey goes on working, unless it is damaged. */
  changePassword(current: string, next: string): Promise<void>;
  passkey(): Promise<PasskeyCredential | null>;
  unlockWithPasskey(secret: string): Promise<void>;
  /** This and `removePasskey` replace the master key too, which the former passkey could get from an old copy. */
  setPasskey(password: string, passkey: NewPasskey): Promise<void>;
  removePasskey(password: string): Promise<void>;
  /** With `password`, checks it even while unlocked. */
  get(name: string, password?: string): Promise<string>;
  /** Those that are undamaged. */
  getAll(password: string): Promise<Secrets>;
  put(name: string, secret: string): Promise<void>;
  putAll(secrets: Secrets): Promise<void>;
  /** Works while locked. */
  remove(name: string): Promise<void>;
  /** Locks, and runs `erase` when no write that could bring the vault back is under way. */
  erasedBy(erase: () => Promise<void>): Promise<void>;
}

const keyFrom = (masterKey: string): Promise<CryptoKey> => importKey(Buffer.from(masterKey, 'base64'));

async function sealAll({ masterKey }: MasterKey, secrets: Secrets): Promise<Secrets> {
  const key = await keyFrom(masterKey);
  const sealed: Secrets = {};
  for (const [name, secret] of Object.entries(secrets)) sealed[name] = await seal(key, name, secret);
  return sealed;
}

async function unsealAll({ masterKey }: MasterKey, sealed: Contents['secrets']): Promise<Secrets> {
  const key = await keyFrom(masterKey);
  const secrets: Secrets = {};
  for (const [name, value] of Object.entries(sealed)) {
    const secret = typeof value === 'string' ? await unseal(key, name, value) : undefined;
    if (secret !== undefined) secrets[name] = secret;
  }
  return secrets;
}

async function newMasterKey(password: string): Promise<{ key: MasterKey; wrapped: WrappedKey }> {
  const masterKey = Buffer.from(randomBytes(32)).toString('base64');
  const wrapped = await wrapKey(masterKey, password);
  return { key: { masterKey, salt: wrapped.kdf.salt }, wrapped };
}

async function unwrap(wrapped: WrappedKey, password: string): Promise<MasterKey> {
  return { masterKey: await unwrapKey(wrapped, password), salt: wrapped.kdf.salt };
}

const keepPasskey: PasskeyChange = async (next, old, found) =>
  found && (await import('./passkey-cipher')).carryOver(found, old, next);

function existing(contents: Contents | null): Contents {
  if (!contents) throw new LoupeError('no-vault', msg('keys.noVault'));
  return contents;
}

export function createVault({ disk, ...ports }: AutoLockPorts & { disk: Disk }): Vault {
  const stored = diskRecord(disk, {
    key: 'vault',
    title: msg('keys.vaultTitle'),
    schema: VaultSchema,
    initial: null,
    vital: true,
  });
  const autoLock = createAutoLock(ports);
  /** The wrapping that the last change of password replaced, by which that call is known if it comes again. */
  const replaced = sessionRecord<WrappedKey | null>(ports.session, 'replaced-key', null);
  // Two lines, so that signing does not wait while a password is stretched.
  const withPassword = createMutex();
  const withSecrets = createMutex();

  const read = async (): Promise<Contents> => existing(await stored.read());
  const locked = (): LoupeError => new LoupeError('locked', msg('keys.locked'));

  /** Only ever the key that these very contents are under. */
  async function unlockedKey({ masterKey }: Contents): Promise<MasterKey> {
    const held = await autoLock.current();
    const key = [held, held?.next].find((each) => each?.salt === masterKey.kdf.salt);
    if (key) return key;
    if (held) await autoLock.lock();
    throw locked();
  }

  const putAll = (secrets: Secrets): Promise<void> =>
    withSecrets(async () => {
      await stored.update(async (found) => {
        const contents = existing(found);
        const sealed = await sealAll(await unlockedKey(contents), secrets);
        return { ...contents, secrets: { ...contents.secrets, ...sealed } };
      });
    });

  async function changeKey(current: string, next: string, changePasskey: PasskeyChange): Promise<void> {
    const { masterKey: wrapping } = await read();
    const old = await unwrap(wrapping, current);
    const { key, wrapped } = await newMasterKey(next);
    await withSecrets(async () => {
      if (next !== current) await replaced.update(() => wrapping).catch(() => {});
      await autoLock.replaceKeys({ ...old, next: key });
      await stored.update(async (contents) => {
        const { secrets, passkey } = existing(contents);
        return {
          masterKey: wrapped,
          // A damaged secret stays as it was found.
          secrets: { ...secrets, ...(await sealAll(key, await unsealAll(old, secrets))) },
          passkey: await changePasskey(key, old, entryIn(passkey)),
        };
      });
      await autoLock.replaceKeys(key);
    });
  }

  return {
    exists: async () => (await stored.read()) !== null,
    names: async () => Object.keys((await stored.read())?.secrets ?? {}),
    lockDeadline: async () => (await autoLock.current())?.deadline,
    lock: autoLock.lock,
    postponeLock: autoLock.postpone,

    create: (password, secrets = {}) =>
      withPassword(async () => {
        const { key, wrapped } = await newMasterKey(password);
        await withSecrets(async () => {
          if (Object.keys((await stored.read())?.secrets ?? {}).length > 0)
            throw new LoupeError('vault-exists', msg('keys.vaultExists'));
          // First, so that the one write leaves nothing to be done.
          await autoLock.open(key);
          await stored
            .update(async () => ({ masterKey: wrapped, secrets: await sealAll(key, secrets) }))
            .catch((error: unknown) => autoLock.lock().finally(() => Promise.reject(error)));
        });
      }),

    unlock: (password) => withPassword(async () => autoLock.open(await unwrap((await read()).masterKey, password))),

    async checkUnlocked() {
      if (!(await autoLock.current())) throw locked();
    },

    changePassword: (current, next) =>
      withPassword(() =>
        changeKey(current, next, keepPasskey).catch(async (error: unknown) => {
          const before = hasCode(error, 'wrong-password') && (await replaced.read().catch(() => null));
          if (!before) throw error;
          // Both throw the same error, unless this very change has been made.
          await unwrap(before, current);
          await unwrap((await read()).masterKey, next);
        }),
      ),

    passkey: async () => entryIn((await stored.read())?.passkey)?.credential ?? null,

    unlockWithPasskey: (given) =>
      withPassword(async () => {
        const { masterKey, passkey } = await read();
        const [entry, secret] = [entryIn(passkey), secretBytes(given)];
        const { openEntry } = await import('./passkey-cipher');
        const key = entry && secret && (await openEntry(entry, secret, masterKey.kdf.salt));
        if (!key) throw new LoupeError('wrong-passkey', msg('keys.wrongPasskey'));
        await autoLock.open(key);
      }),

    setPasskey: (password, passkey) =>
      withPassword(async () => {
        const { credential, secret } = checkPasskey(passkey);
        const { newEntry } = await import('./passkey-cipher');
        await changeKey(password, password, (key) => newEntry(credential, secret, key));
      }),

    removePasskey: (password) => withPassword(() => changeKey(password, password, async () => undefined)),

    async get(name, password) {
      const { contents, held } = await withSecrets(async () => {
        const contents = await read();
        return { contents, held: password === undefined && (await unlockedKey(contents)) };
      });
      const key = held || (await unwrap(contents.masterKey, password ?? ''));
      const { [name]: secret } = await unsealAll(key, { [name]: contents.secrets[name] });
      if (secret === undefined) throw new LoupeError('secret-unreadable', msg('keys.secretUnreadable'));
      return secret;
    },

    async getAll(password) {
      const { masterKey, secrets } = await read();
      return unsealAll(await unwrap(masterKey, password), secrets);
    },

    put: (name, secret) => putAll({ [name]: secret }),
    putAll,

    remove: (name) =>
      withSecrets(async () => {
        await stored.update((contents) => {
          if (!contents || !(name in contents.secrets)) return contents;
          const { [name]: _removed, ...secrets } = contents.secrets;
          return { ...contents, secrets };
        });
      }),

    erasedBy: (erase) =>
      withPassword(() =>
        withSecrets(async () => {
          // A key that stays behind opens nothing, so failing memory is no reason to keep the vault.
          await Promise.allSettled([autoLock.lock(), replaced.update(() => null)]);
          await erase();
        }),
      ),
  };
}
