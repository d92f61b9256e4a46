import { hasCode, LoupeError, msg } from '../i18n';
import type { EncryptedText, RawAddress } from '../ton';
import type { Derivation } from './derive';
import type { PhraseScheme } from './schemes';
import type { Vault } from './vault';

const PREFIX = 'phrase:';
const NAME = /^phrase:([0-9a-f]{64})$/;

interface Phrase {
  words: string[];
  /** Of a phrase in two halves. */
  anchorKey?: string;
}

interface StoredPhrase extends Phrase {
  scheme: PhraseScheme;
  /** Hex. Kept so that signing does not repeat the slow derivation. */
  seed: string;
  /** Phrases imported before that give the same key for another address. */
  earlier?: Phrase[];
}

export interface DerivedKey {
  publicKey: string;
  anchorKey?: string;
  secret: string;
}

/** The vault's keys, each with its phrase, and named by its public key. */
export interface Keyring {
  publicKeys(): Promise<string[]>;
  /** Stores nothing. */
  derive(words: string[], scheme: PhraseScheme, derivation: Derivation): Promise<DerivedKey>;
  /** In one write. With `newPassword`, into a new vault. */
  add(keys: DerivedKey[], newPassword?: string): Promise<void>;
  /** Whether the key is there and undamaged. While locked, whether it is there. */
  holds(publicKey: string): Promise<boolean>;
  remove(publicKey: string): Promise<void>;
  reveal(publicKey: string, password: string, anchorKey?: string): Promise<string[]>;
  /** Every phrase that can be read, once. */
  revealAll(password: string): Promise<string[][]>;
  sign(publicKey: string, hash: Buffer): Promise<Buffer>;
  encrypt(publicKey: string, recipientKey: string, sender: RawAddress, text: string): Promise<Buffer>;
  decrypt(publicKey: string, comment: EncryptedText): Promise<string>;
}

const phrasesIn = ({ words, anchorKey, earlier = [] }: StoredPhrase): Phrase[] => [{ words, anchorKey }, ...earlier];

export function createKeyring(vault: Vault): Keyring {
  const read = async (publicKey: string, password?: string): Promise<StoredPhrase> =>
    JSON.parse(await vault.get(PREFIX + publicKey, password)) as StoredPhrase;
  const seedOf = async (publicKey: string): Promise<Buffer> => Buffer.from((await read(publicKey)).seed, 'hex');

  const publicKeys = async (): Promise<string[]> => (await vault.names()).flatMap((name) => NAME.exec(name)?.[1] ?? []);

  /** One key may be the last half of several phrases, and a phrase by itself. None of them replaces another. */
  async function keepingEarlier({ publicKey, anchorKey, secret }: DerivedKey): Promise<string> {
    // One that cannot be read is not there, or is what this import mends.
    const known = await read(publicKey).then(phrasesIn, (error: unknown) => {
      if (hasCode(error, 'secret-unreadable')) return [];
      throw error;
    });
    const earlier = known.filter((phrase) => phrase.anchorKey !== anchorKey);
    return earlier.length > 0 ? JSON.stringify({ ...(JSON.parse(secret) as StoredPhrase), earlier }) : secret;
  }

  return {
    publicKeys,
    async derive(words, scheme, derivation) {
      const { anchorKeyOf, deriveSeed } = await import('./derive');
      const { publicKeyOf } = await import('./ed25519');
      const seed = await deriveSeed(words, scheme, derivation);
      const anchor = await anchorKeyOf(words, scheme);
      const secret = JSON.stringify({ words, ...anchor, scheme, seed: seed.toString('hex') } satisfies StoredPhrase);
      return { publicKey: publicKeyOf(seed), ...anchor, secret };
    },
    async add(keys, newPassword) {
      const secrets: Record<string, string> = {};
      for (const key of keys)
        secrets[PREFIX + key.publicKey] = newPassword === undefined ? await keepingEarlier(key) : key.secret;
      return newPassword === undefined ? vault.putAll(secrets) : vault.create(newPassword, secrets);
    },
    holds: async (publicKey) =>
      (await publicKeys()).includes(publicKey) &&
      read(publicKey).then(
        () => true,
        (error: unknown) => hasCode(error, 'locked'),
      ),
    async revealAll(password) {
      const phrases = Object.entries(await vault.getAll(password))
        .filter(([name]) => NAME.test(name))
        .flatMap(([, secret]) => phrasesIn(JSON.parse(secret) as StoredPhrase))
        .map(({ words }) => words);
      if (phrases.length === 0) throw new LoupeError('secret-unreadable', msg('keys.secretUnreadable'));
      return [...new Map(phrases.map((words) => [words.join(), words])).values()];
    },
    remove: (publicKey) => vault.remove(PREFIX + publicKey),
    async reveal(publicKey, password, anchorKey) {
      const stored = await read(publicKey, password);
      return (phrasesIn(stored).find((phrase) => phrase.anchorKey === anchorKey) ?? stored).words;
    },
    sign: async (publicKey, hash) => (await import('./ed25519')).signWith(await seedOf(publicKey), hash),
    encrypt: async (publicKey, recipientKey, sender, text) =>
      (await import('./comment-cipher')).encryptComment(
        await seedOf(publicKey),
        Buffer.from(recipientKey, 'hex'),
        sender,
        text,
      ),
    decrypt: async (publicKey, { sender, hex }) =>
      (await import('./comment-cipher')).decryptComment(await seedOf(publicKey), sender, Buffer.from(hex, 'hex')),
  };
}
