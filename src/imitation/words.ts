import { NUMBER, withPlainNumerals } from './numerals';

export interface Word {
  text: string;
  start: number;
  end: number;
}

// Scripts without case are split from those with it, as "领取5000USDT奖励" has no spaces.
const WORD = new RegExp(
  `${NUMBER.source}|(?:\\p{Lo}\\p{M}*|ー)+|(?:[\\p{Lu}\\p{Ll}\\p{Lm}₮]\\p{M}*|[\\u{1f150}-\\u{1f189}\\u{1f1e6}-\\u{1f1ff}])+`,
  'gu',
);
const SPELT_OUT = /(?<!\p{L})\p{Lu}(?:[ .-]\p{Lu}){2,}(?!\p{L})/gu;

export const TICKER = /^[A-Z]{3,8}$/;

/** With numbers in ASCII digits, and "U S D T" as one word. */
export function plainWording(text: string): string {
  return withPlainNumerals(text).replace(SPELT_OUT, (letters) => letters.replace(/[ .-]/g, ''));
}

/** The words and numbers of a text that `plainWording` gave. */
export function wordsIn(text: string): Word[] {
  return [...text.matchAll(WORD)].map(({ 0: found, index }) => ({
    text: found,
    start: index,
    end: index + found.length,
  }));
}

export const isNumber = (word: Word | undefined): boolean => /^\d/.test(word?.text ?? '');

/** Finds a word that begins with one of these stems. A `$` ends a word, and `_` is a space. */
export function anyOf(stems: string): RegExp {
  // Chinese, Japanese and Thai put no space before a word, and Arabic joins its article to it.
  const starts = stems
    .trim()
    .split(/\s+/)
    .map((stem) => (/^\p{Lo}/u.test(stem) ? stem : `(?<!\\p{L})${stem}`));
  return new RegExp(starts.join('|').replaceAll('_', ' ').replaceAll('$', '(?!\\p{L})'), 'iu');
}
