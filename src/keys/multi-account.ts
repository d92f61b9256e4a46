import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { hmac_sha512, mnemonicValidate, pbkdf2_sha512 } from '@ton/crypto';
import { bytesToMnemonics, mnemonicToEntropy } from '@ton/crypto/dist/mnemonic/mnemonic.js';

// Tonkeeper's multi-account phrase ("TON Keychain") is no key itself: it stands for a series of ordinary TON phrases.

const WORDS = 24;

export async function isMultiAccount(words: string[]): Promise<boolean> {
  if (words.length !== WORDS) return false;
  const [mark] = await pbkdf2_sha512(await hmac_sha512('TON Keychain', words.join(' ')), 'TON Keychain Version', 1, 64);
  return mark === 0;
}

/** The first of the account's numbered draws that passes TON's checksum, as one in 256 does. */
export async function accountPhrase(root: string[], index: number): Promise<string[]> {
  const entropy = Buffer.from(hmac(sha256, Buffer.from(`account:${index}`), await mnemonicToEntropy(root)));
  const counter = Buffer.alloc(4);
  for (let draw = 0; ; draw++) {
    counter.writeUInt32BE(draw);
    const words = bytesToMnemonics(await hmac_sha512(counter, entropy), WORDS);
    if (await mnemonicValidate(words)) return words;
  }
}
