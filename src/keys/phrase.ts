import { wordlist } from '@scure/bip39/wordlists/english.js';
import { LoupeError, msg } from '../i18n';

const MAX_TEXT_LENGTH = 4096;
const LENGTHS = [12, 15, 18, 21, 24];
const WORDS = new Set(wordlist);

/** The words of a phrase as it was typed or pasted: any case and separators, with or without numbering. */
export function parsePhrase(typed: string): string[] {
  if (typed.length > MAX_TEXT_LENGTH) throw new LoupeError('phrase-length', msg('keys.tooMuchText'));
  const words = inNumberedOrder(tokensOf(typed));
  if (words.length === 0) throw new LoupeError('phrase-empty', msg('keys.noWords'));
  if (!LENGTHS.includes(words.length))
    throw new LoupeError('phrase-count', msg('keys.wrongLength', { count: words.length }));
  // Not a slip in one word: no suggestion would help.
  const foreign = words.filter((word) => !wordlist.some((listed) => listed.startsWith(word)));
  if (foreign.length > words.length / 2) throw new LoupeError('phrase-word', msg('keys.otherLanguage'));
  for (const [index, word] of words.entries()) {
    if (WORDS.has(word)) continue;
    const reason = /^[a-z]+$/.test(word)
      ? msg('keys.unknownWord', { position: index + 1, suggestion: nearestWord(word) })
      : msg('keys.notEnglish', { position: index + 1 });
    throw new LoupeError('phrase-word', reason);
  }
  return words;
}

function tokensOf(typed: string): string[] {
  const plain = typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^[^\d:]{0,40}(phrase|words|seed|mnemonic|фраза|слова)\s*:/, '');
  const split = (source: string): string[] => source.match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  // An invisible character may sit inside a word or stand for the space between two.
  const joined = split(plain.replace(/\p{Cf}/gu, ''));
  const parted = split(plain);
  const unknown = (tokens: string[]): number => tokens.filter((token) => !WORDS.has(token)).length;
  return unknown(parted) < unknown(joined) ? parted : joined;
}

// Text copied across two columns comes as 1, 13, 2, 14…, so the numbers give the order, not the positions.
function inNumberedOrder(tokens: string[]): string[] {
  const isNumber = (token: string): boolean => /^\d/.test(token);
  const words = tokens.filter((token) => !isNumber(token));
  const numbers = tokens.filter(isNumber).map(Number);
  if (numbers.every((number, index) => index === 0 || number > (numbers[index - 1] ?? 0))) return words;
  const ordered = words.map((_, index) => words[numbers.indexOf(index + 1)]).filter((word) => word !== undefined);
  if (numbers.length !== words.length || ordered.length !== words.length) {
    throw new LoupeError('phrase-numbering', msg('keys.badNumbering'));
  }
  return ordered;
}

function nearestWord(typed: string): string {
  // The list is made so that four letters identify a word, and metal backups keep only those.
  const completed = typed.length >= 4 ? wordlist.find((word) => word.startsWith(typed)) : undefined;
  if (completed) return completed;
  const distances = wordlist.map((word) => editDistance(typed.slice(0, 16), word));
  return wordlist[distances.indexOf(Math.min(...distances))] ?? typed;
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const [i, letter] of [...from].entries()) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min((next[j] ?? 0) + 1, (row[j + 1] ?? 0) + 1, (row[j] ?? 0) + (letter === to[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length] ?? 0;
}
