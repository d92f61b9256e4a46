import { validateMnemonic } from '@scure/bip39';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import { LoupeError, msg } from '../i18n';
import { hasPhraseLength, isListed, isNumber, tokensIn, wordsIn } from './phrase-words';

const SHORTEST = 12;
const LONGEST = 24;
/** More words of the list than this in a row are no title. */
const LONGEST_TITLE = 8;
/** The words of the list that titles are made of. */
const TITLE_WORDS = new Set('account key main master phrase private secret seed test word'.split(' '));

export const isTitleWord = (word: string): boolean => TITLE_WORDS.has(word);
const phraseWordsIn = (words: string[]): number => words.filter((word) => isListed(word) && !isTitleWord(word)).length;
const isMostlyPhrase = (words: string[]): boolean => phraseWordsIn(words) > words.length / 2;
/** A phrase of another length is more often one that has lost a line. */
const hasUsualLength = ({ length }: string[]): boolean => length === SHORTEST || length === LONGEST;
const wordsOn = (lines: string[]): string[] => lines.flatMap(wordsIn);

function maybeTitle(position: number): LoupeError {
  return new LoupeError('phrase-title', msg('keys.maybeTitle', { position }));
}

/**
 * The part of a lower-case text that is the phrase: without labels, other fields, titles and notes. Words of the list
 * are left out only where the layout sets them apart, and a text that could be either of two phrases is refused.
 */
export function phraseWithin(text: string): string {
  const lines = withoutProse(fieldWithPhrase(withPlainNumbering(withLineBreaks(text))).split(/[\r\n\u2028\u2029]/));
  const phrase = withoutNote(withoutTitle(lines.filter((line) => tokensIn(line).length > 0))).join('\n');
  checkForTitleInLine(phrase);
  return phrase;
}

/** A quoted phrase, and a comment in code, get lines of their own. */
function withLineBreaks(text: string): string {
  // Escapes, unless backslashes part the words.
  const unescaped = /\\[^nrt"]/.test(text) ? text : text.replace(/\\[nrt]/g, '\n');
  return unescaped
    .replace(/[^"'`“”„‘’«»「」『』]+/g, (span) => (wordsIn(span).length >= SHORTEST ? `\n${span}\n` : span))
    .replace(/ (?:#|\/\/) (?!\d)/g, '\n');
}

/** `Word 7: away` and `"7": "away"` number the words, and label nothing. */
function withPlainNumbering(text: string): string {
  const numbering = /(?:([\p{L}\p{M}]+)[ _#]*)?(\d+)["']?\s*[:=]/gu;
  const names = [...text.matchAll(numbering)].map(([, name]) => name);
  if (names.length < SHORTEST) return text;
  const isCaption = (name: string): boolean =>
    (isTitleWord(name) || !isListed(name)) && names.filter((other) => other === name).length >= SHORTEST;
  return text.replace(numbering, (_, name = '', number) => `${isCaption(name) ? '' : name} ${number}. `);
}

/** Of `name: value` and `NAME=value` fields, the value with the most words of the list. */
function fieldWithPhrase(text: string): string {
  // By turns a value and a label, which reaches back to the start of its line or of its item.
  const parts = text.split(/(?<=^|[\n\r,;{:=])([^\n\r,;{:=\p{L}]*\p{L}[^\n\r,;{:=]*)[:=]/u);
  const words = parts.map(wordsIn);
  const colonsPartWords = parts.length > 2 * LONGEST_TITLE && words.flat().every(isListed);
  if (parts.length === 1 || colonsPartWords) return text;
  const scores = words.map((each, at) => (at % 2 === 0 ? each.filter(isListed).length : -1));
  const best = scores.indexOf(Math.max(...scores));
  const isRival = (each: string[], at: number): boolean =>
    at !== best && isMostlyPhrase(each) && each.length > (at < best ? LONGEST_TITLE : 2);
  if (words.some(isRival)) throw new LoupeError('phrase-parts', msg('keys.severalParts'));
  return parts[best] ?? text;
}

/** Lines of other text are dropped from both ends, but not at the cost of a line that only has a slip in it. */
function withoutProse(given: string[]): string[] {
  const lines = given.filter((line) => tokensIn(line).length > 0);
  const isProse = (line: string): boolean => {
    const words = wordsIn(line);
    // A date, but not the number of the word on the next line.
    if (words.length === 0) return tokensIn(line).some((number) => Number(number) > LONGEST);
    return !words.every(isListed) && !isMostlyPhrase(words);
  };
  const [first, last] = [lines.findIndex((line) => !isProse(line)), lines.findLastIndex((line) => !isProse(line))];
  if (first < 0) return lines;
  const core = lines.slice(first, last + 1);
  const wider = [lines.slice(Math.max(first - 1, 0), last + 1), lines.slice(first, last + 2)];
  const hasWords = (each: string[]): boolean => hasPhraseLength(wordsOn(each));
  if (hasUsualLength(wordsOn(core))) return core;
  return wider.find((each) => wordsOn(each).length === LONGEST) ?? [core, ...wider].find(hasWords) ?? core;
}

/** Whether the other lines have one shape, and this one has not. */
function standsApart(line: string, others: string[]): boolean {
  const isNumbered = (each: string): boolean => tokensIn(each).some(isNumber);
  if (others.length > 1 && others.every(isNumbered)) return !isNumbered(line);
  const [width = 0, ...widths] = others.map((other) => wordsIn(other).length);
  return (
    wordsIn(line).length !== width &&
    widths.slice(0, -1).every((other) => other === width) &&
    (widths.at(-1) ?? 0) <= width
  );
}

const couldBeTitle = (words: string[]): boolean =>
  words.length > 0 && words.length <= LONGEST_TITLE && words.every(isListed);

/** A first line that has only words of the list, such as "Seed phrase". */
function withoutTitle(lines: string[]): string[] {
  const [line = '', ...others] = lines;
  const [title, rest] = [wordsIn(line), wordsOn(others)];
  if (!couldBeTitle(title) || rest.length === 0 || tokensIn(line)[0] === '1') return lines;
  const all = [...title, ...rest];
  const isNamed = title.every(isTitleWord);
  if (hasPhraseLength(rest) && (isNamed || tokensIn(others[0] ?? '')[0] === '1')) return others;
  const isApart = standsApart(line, others);
  const isShort = title.length < wordsIn(others[0] ?? '').length / 2;
  if (!hasPhraseLength(all)) return (isApart || isShort) && hasUsualLength(rest) ? others : lines;
  // Lines of 24 words break anywhere, so it takes a checksum to doubt them.
  const restMayBePhrase =
    all.length === LONGEST
      ? isApart && validateMnemonic(rest.join(' '), wordlist)
      : (isApart || isShort) && hasPhraseLength(rest);
  if (restMayBePhrase || (isNamed && isApart)) throw maybeTitle(1);
  return lines;
}

/** A last line of that kind, such as "Keep this safe". */
function withoutNote(lines: string[]): string[] {
  const [line = '', others] = [lines.at(-1), lines.slice(0, -1)];
  const [note, rest] = [wordsIn(line), wordsOn(others)];
  const isNote = couldBeTitle(note) && hasUsualLength(rest) && standsApart(line, others);
  if (!isNote) return lines;
  if (!hasPhraseLength([...rest, ...note])) return others;
  if (tokensIn(line).some(isNumber)) return lines;
  throw maybeTitle(rest.length + 1);
}

/** With nothing to set a title apart, it is pointed out, not dropped. */
function checkForTitleInLine(phrase: string): void {
  const words = wordsIn(phrase);
  const length = words.findIndex((word) => !isTitleWord(word));
  const isNumbered = tokensIn(phrase).filter(isNumber).length === words.length;
  if (length > 0 && !isNumbered && hasPhraseLength(words.slice(length))) throw maybeTitle(1);
}
