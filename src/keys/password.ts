import * as v from 'valibot';
import { LoupeError, msg } from '../i18n';
import { importKey, randomBytes, seal, unseal } from '../storage';

export const MIN_PASSWORD_LENGTH = 8;
const LABEL = 'master-key';

const between = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

export const WrappedKeySchema = v.object({
  kdf: v.object({
    name: v.literal('argon2id'),
    memoryKiB: between(8, 2 ** 20),
    passes: between(1, 64),
    lanes: between(1, 16),
    salt: v.string(),
  }),
  sealed: v.string(),
});

/** The master key under a password, with all that is needed to stretch that password again. */
export type WrappedKey = v.InferOutput<typeof WrappedKeySchema>;

export async function stretch(password: string, kdf: WrappedKey['kdf']): Promise<CryptoKey> {
  const { argon2id } = await import('hash-wasm');
  const key = await argon2id({
    // Keyboards differ in how they compose the same accented letter.
    password: password.normalize('NFKC'),
    salt: Buffer.from(kdf.salt, 'base64'),
    memorySize: kdf.memoryKiB,
    iterations: kdf.passes,
    parallelism: kdf.lanes,
    hashLength: 32,
    outputType: 'binary',
  });
  return importKey(key);
}

export const isTooShort = (password: string): boolean => [...password].length < MIN_PASSWORD_LENGTH;

/** How to stretch a password that is being chosen, for the vault or for a backup. Refuses a short one. */
export function newKdf(password: string): WrappedKey['kdf'] {
  if (isTooShort(password)) {
    throw new LoupeError('password-short', msg('keys.shortPassword', { length: MIN_PASSWORD_LENGTH }));
  }
  const salt = Buffer.from(randomBytes(16)).toString('base64');
  return { name: 'argon2id', memoryKiB: 64 * 1024, passes: 3, lanes: 1, salt };
}

export async function wrapKey(masterKey: string, password: string): Promise<WrappedKey> {
  const kdf = newKdf(password);
  return { kdf, sealed: await seal(await stretch(password, kdf), LABEL, masterKey) };
}

export async function unwrapKey({ kdf, sealed }: WrappedKey, password: string): Promise<string> {
  const masterKey = password && (await unseal(await stretch(password, kdf), LABEL, sealed));
  if (!masterKey) throw new LoupeError('wrong-password', msg('keys.wrongPassword'));
  return masterKey;
}
