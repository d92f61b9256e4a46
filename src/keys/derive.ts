import { mnemonicToSeedWebcrypto } from '@scure/bip39';
import { deriveEd25519Path, mnemonicToPrivateKey } from '@ton/crypto';
import { publicKeyOf } from './ed25519';
import { ledgerPath } from './ledger-path';
import { accountPhrase } from './multi-account';
import { HALF, type PhraseScheme, tonPassword } from './schemes';

export interface Derivation {
  /** The account's number. A TON phrase has only one. */
  index?: number;
  /** The phrase's own password. */
  password?: string;
}

async function tonSeed(words: string[], password?: string): Promise<Buffer> {
  return (await mnemonicToPrivateKey(words, password)).secretKey.subarray(0, 32);
}

/** The 32-byte Ed25519 seed, for a scheme that `schemesOf` gave. */
export async function deriveSeed(
  words: string[],
  scheme: PhraseScheme,
  { index = 0, password }: Derivation = {},
): Promise<Buffer> {
  if (scheme === 'ton') return tonSeed(words, password && (await tonPassword(words, password)));
  if (scheme === 'multi-account') return tonSeed(await accountPhrase(words, index));
  if (scheme === 'two-halves') return deriveSeed(words.slice(HALF), 'bip39');
  const path = scheme === 'bip39' ? [44, 607, index] : ledgerPath(scheme === 'ledger' ? 'mainnet' : 'testnet', index);
  return deriveEd25519Path(Buffer.from(await mnemonicToSeedWebcrypto(words.join(' '), password ?? '')), path);
}

/** One public key for all the accounts of a phrase, whichever of the BIP39 paths they are on. */
export async function firstKeyOf(words: string[], scheme: PhraseScheme, password?: string): Promise<string> {
  return publicKeyOf(await deriveSeed(words, scheme.startsWith('ledger') ? 'bip39' : scheme, { password }));
}

/** The key that gives the address, where that is not the one that signs. */
export async function anchorKeyOf(words: string[], scheme: PhraseScheme): Promise<{ anchorKey?: string }> {
  const [first, last] = [words.slice(0, HALF), words.slice(HALF)];
  if (scheme !== 'two-halves' || first.join() === last.join()) return {};
  return { anchorKey: publicKeyOf(await deriveSeed(first, 'bip39')) };
}
