import { wordlist } from '@scure/bip39/wordlists/english.js';
import { LoupeError, msg } from '../i18n';
import { phraseWithin } from './phrase-text';
import { hasPhraseLength, isListed, isNumber, tokensIn } from './phrase-words';

const MAX_TEXT_LENGTH = 4096;

/** The words of a phrase as it was typed or pasted: any case and separators, with or without numbering or a title. */
export function parsePhrase(typed: string): string[] {
  if (typed.length > MAX_TEXT_LENGTH) throw new LoupeError('phrase-length', msg('keys.tooMuchText'));
  const words = inNumberedOrder(tokensIn(phraseWithin(plainText(typed))));
  if (words.length === 0) throw new LoupeError('phrase-empty', msg('keys.noWords'));
  if (!hasPhraseLength(words)) throw wrongCount(words);
  // Not a slip in one word: no suggestion would help.
  const foreign = words.filter((word) => !wordlist.some((listed) => listed.startsWith(word)));
  if (foreign.length > words.length / 2) throw new LoupeError('phrase-word', msg('keys.otherLanguage'));
  for (const [index, word] of words.entries()) {
    if (isListed(word)) continue;
    const reason = /^[a-z]+$/.test(word)
      ? msg('keys.unknownWord', { position: index + 1, suggestion: nearestWord(word) })
      : msg('keys.notEnglish', { position: index + 1 });
    throw new LoupeError('phrase-word', reason);
  }
  return words;
}

function wrongCount(words: string[]): LoupeError {
  const [count, stray] = [words.length, words.findIndex((word) => !isListed(word))];
  const hasStray = stray >= 0 && words.filter(isListed).length > count / 2;
  const reason = hasStray ? msg('keys.strayWord', { position: stray + 1, count }) : msg('keys.wrongLength', { count });
  return new LoupeError('phrase-count', reason);
}

function plainText(typed: string): string {
  const plain = typed.normalize('NFKC').toLowerCase();
  // An invisible character may sit inside a word or stand for the space between two.
  const [joined, parted] = [plain.replace(/\p{Cf}/gu, ''), plain.replace(/\p{Cf}/gu, ' ')];
  const unknown = (text: string): number => tokensIn(text).filter((token) => !isListed(token)).length;
  return unknown(parted) < unknown(joined) ? parted : joined;
}

// Text copied across two columns comes as 1, 13, 2, 14…, so the numbers give the order, not the positions.
function inNumberedOrder(tokens: string[]): string[] {
  const numbers = tokens.filter(isNumber).map(Number);
  // Where every word from some point on has its number, what comes before is a title.
  const numbered = tokens.slice(tokens.findIndex(isNumber));
  const isTitled =
    numbers[0] === 1 &&
    numbered.length === 2 * numbers.length &&
    numbers.length >= 12 &&
    numbered.every((token, at) => isNumber(token) === (at % 2 === 0));
  const words = (isTitled ? numbered : tokens).filter((token) => !isNumber(token));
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
