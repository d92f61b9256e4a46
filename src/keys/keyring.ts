import { deriveSeed, type PhraseScheme, publicKeyOf, signWith } from './derive';
import type { Vault } from './vault';

const PREFIX = 'phrase:';

interface StoredPhrase {
  words: string[];
  scheme: PhraseScheme;
  /** Hex. Kept so that signing does not repeat the slow derivation. */
  seed: string;
}

/** The vault's phrases, each named by its public key. */
export interface Keyring {
  publicKeys(): Promise<string[]>;
  add(words: string[], scheme: PhraseScheme): Promise<string>;
  remove(publicKey: string): Promise<void>;
  reveal(publicKey: string, password: string): Promise<string[]>;
  sign(publicKey: string, hash: Buffer): Promise<Buffer>;
}

export function createKeyring(vault: Vault): Keyring {
  const read = async (publicKey: string, password?: string): Promise<StoredPhrase> =>
    JSON.parse(await vault.get(PREFIX + publicKey, password)) as StoredPhrase;

  return {
    publicKeys: async () =>
      (await vault.names()).filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length)),
    async add(words, scheme) {
      const seed = await deriveSeed(words, scheme);
      const publicKey = publicKeyOf(seed);
      await vault.put(
        PREFIX + publicKey,
        JSON.stringify({ words, scheme, seed: seed.toString('hex') } satisfies StoredPhrase),
      );
      return publicKey;
    },
    remove: (publicKey) => vault.remove(PREFIX + publicKey),
    reveal: async (publicKey, password) => (await read(publicKey, password)).words,
    sign: async (publicKey, hash) => signWith(Buffer.from((await read(publicKey)).seed, 'hex'), hash),
  };
}
