import { mnemonicToSeedWebcrypto, validateMnemonic } from '@scure/bip39';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import { deriveEd25519Path, mnemonicNew, mnemonicToPrivateKey, mnemonicValidate } from '@ton/crypto';
import nacl from 'tweetnacl';
import { LoupeError } from '../i18n';
import { text } from './text';

export type PhraseScheme = 'ton' | 'bip39';

const BIP39_PATH = [44, 607, 0];

/** Never valid as BIP39 too, so that no other wallet can open it to a different account. */
export async function newPhrase(): Promise<string[]> {
  const words = await mnemonicNew(24);
  return validateMnemonic(words.join(' '), wordlist) ? newPhrase() : words;
}

/** The schemes whose checksum the phrase passes: at least one. */
export async function schemesOf(words: string[]): Promise<PhraseScheme[]> {
  const schemes: PhraseScheme[] = [];
  if (await mnemonicValidate(words)) schemes.push('ton');
  if (validateMnemonic(words.join(' '), wordlist)) schemes.push('bip39');
  // One 12-word text in 256 passes TON's check by chance, and no wallet makes such phrases.
  if (!schemes.includes('bip39') && (schemes.length === 0 || words.length !== 24)) {
    throw new LoupeError('phrase-checksum', text.badChecksum);
  }
  return schemes;
}

/** The 32-byte Ed25519 seed. */
export async function deriveSeed(words: string[], scheme: PhraseScheme): Promise<Buffer> {
  if (scheme === 'ton') return (await mnemonicToPrivateKey(words)).secretKey.subarray(0, 32);
  return deriveEd25519Path(Buffer.from(await mnemonicToSeedWebcrypto(words.join(' '))), BIP39_PATH);
}

export function publicKeyOf(seed: Buffer): string {
  return Buffer.from(nacl.sign.keyPair.fromSeed(seed).publicKey).toString('hex');
}

export function signWith(seed: Buffer, hash: Buffer): Buffer {
  return Buffer.from(nacl.sign.detached(hash, nacl.sign.keyPair.fromSeed(seed).secretKey));
}
