import { wordlist } from '@scure/bip39/wordlists/english.js';

export const PHRASE_LENGTHS = [12, 15, 18, 21, 24];

const WORDS = new Set(wordlist);

export const isListed = (word: string): boolean => WORDS.has(word);
export const isNumber = (token: string): boolean => /^\d/.test(token);
export const hasPhraseLength = (words: string[]): boolean => PHRASE_LENGTHS.includes(words.length);

/** Runs of letters, and runs of digits. */
export const tokensIn = (text: string): string[] => text.match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
export const wordsIn = (text: string): string[] => tokensIn(text).filter((token) => !isNumber(token));
