import { validateMnemonic } from '@scure/bip39';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import { hmac_sha512, mnemonicNew, mnemonicValidate, pbkdf2_sha512 } from '@ton/crypto';
import { LoupeError, msg } from '../i18n';
import { isMultiAccount } from './multi-account';

/**
 * How words become keys. `ledger` and `ledger-testnet` are BIP39 phrases too, on the paths of Ledger's TON app.
 * `two-halves` is two of twelve words, for a wallet whose key was changed: the first gives its address, the last signs.
 */
export type PhraseScheme = 'ton' | 'multi-account' | 'bip39' | 'ledger' | 'ledger-testnet' | 'two-halves';

export const HALF = 12;

const isBip39 = (words: string[]): boolean => validateMnemonic(words.join(' '), wordlist);

const hasTwoHalves = (words: string[]): boolean =>
  words.length === 2 * HALF && isBip39(words.slice(0, HALF)) && isBip39(words.slice(HALF));

/** Valid in no other scheme, so that no other wallet can open it to a different account. */
export async function newPhrase(): Promise<string[]> {
  const words = await mnemonicNew(24);
  return isBip39(words) || hasTwoHalves(words) || (await isMultiAccount(words)) ? newPhrase() : words;
}

/** A TON phrase that was made with a password carries a mark that says so. */
async function hasPasswordMark(words: string[]): Promise<boolean> {
  const [mark] = await pbkdf2_sha512(await hmac_sha512(words.join(' '), ''), 'TON fast seed version', 1, 64);
  return mark === 1 && !(await mnemonicValidate(words));
}

/** Any BIP39 phrase may have one: nothing in its words tells. */
export async function mayHavePassword(words: string[]): Promise<boolean> {
  return isBip39(words) || hasPasswordMark(words);
}

/** The spelling of a typed password that passes the phrase's checksum: a pasted space or a composed accent may not. */
export async function tonPassword(words: string[], typed: string): Promise<string | undefined> {
  const spellings = [typed, typed.trim()].flatMap((text) => [text, text.normalize('NFC'), text.normalize('NFD')]);
  for (const spelling of new Set(spellings)) if (spelling && (await mnemonicValidate(words, spelling))) return spelling;
  return undefined;
}

/** The schemes whose checksum the phrase passes: at least one. */
export async function schemesOf(words: string[], password = ''): Promise<PhraseScheme[]> {
  const schemes: PhraseScheme[] = [];
  if (password ? await tonPassword(words, password) : await mnemonicValidate(words)) schemes.push('ton');
  if (!password && (await isMultiAccount(words))) schemes.push('multi-account');
  if (isBip39(words)) schemes.push('bip39', 'ledger', 'ledger-testnet');
  if (!password && hasTwoHalves(words)) schemes.push('two-halves');
  if (schemes.length > 0) return schemes;

  if (await hasPasswordMark(words))
    throw new LoupeError('phrase-password', msg(password ? 'keys.wrongPhrasePassword' : 'keys.needsPhrasePassword'));
  if (!password) throw new LoupeError('phrase-checksum', msg('keys.badChecksum'));
  await schemesOf(words);
  throw new LoupeError('phrase-password', msg('keys.noPhrasePassword'));
}
