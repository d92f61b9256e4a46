import type { EncryptedText, RawAddress } from '../ton';
import type { Derivation } from './derive';
import type { PhraseScheme } from './schemes';
import type { Vault } from './vault';

const PREFIX = 'phrase:';

interface StoredPhrase {
  words: string[];
  scheme: PhraseScheme;
  /** Hex. Kept so that signing does not repeat the slow derivation. */
  seed: string;
}

/** The vault's keys, each with its phrase, and named by its public key. */
export interface Keyring {
  publicKeys(): Promise<string[]>;
  add(words: string[], scheme: PhraseScheme, derivation: Derivation): Promise<string>;
  remove(publicKey: string): Promise<void>;
  reveal(publicKey: string, password: string): Promise<string[]>;
  sign(publicKey: string, hash: Buffer): Promise<Buffer>;
  encrypt(publicKey: string, recipientKey: string, sender: RawAddress, text: string): Promise<Buffer>;
  decrypt(publicKey: string, comment: EncryptedText): Promise<string>;
}

export function createKeyring(vault: Vault): Keyring {
  const read = async (publicKey: string, password?: string): Promise<StoredPhrase> =>
    JSON.parse(await vault.get(PREFIX + publicKey, password)) as StoredPhrase;
  const seedOf = async (publicKey: string): Promise<Buffer> => Buffer.from((await read(publicKey)).seed, 'hex');

  return {
    publicKeys: async () =>
      (await vault.names()).filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length)),
    async add(words, scheme, derivation) {
      const { deriveSeed } = await import('./derive');
      const { publicKeyOf } = await import('./ed25519');
      const seed = await deriveSeed(words, scheme, derivation);
      const publicKey = publicKeyOf(seed);
      await vault.put(
        PREFIX + publicKey,
        JSON.stringify({ words, scheme, seed: seed.toString('hex') } satisfies StoredPhrase),
      );
      return publicKey;
    },
    remove: (publicKey) => vault.remove(PREFIX + publicKey),
    reveal: async (publicKey, password) => (await read(publicKey, password)).words,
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
