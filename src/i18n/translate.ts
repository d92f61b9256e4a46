import { IntlMessageFormat } from 'intl-messageformat';
import { formatDecimal } from './decimal';
import { ENGLISH } from './english.generated';
import { directionOf, languageOf } from './languages';
import type { Catalogue, Text, Value } from './text';

const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
// What a `select` chooses by, and which could not be reordered anyway.
const KEYWORD = /^[a-z][a-z\d-]*$/i;

/** Keeps an address, an amount or a name in its own order within a sentence that may run the other way. */
function isolated(value: string | number): string | number {
  return typeof value === 'number' || KEYWORD.test(value) ? value : `\u2068${value}\u2069`;
}

/** A name keeps its capitals: one that came as a value, or a word with a second capital, such as NFT. */
function startsWithName({ values = {} }: Text, words: string): boolean {
  const opens = (value: Value): boolean =>
    typeof value === 'object'
      ? 'id' in value && startsWithName(value, words)
      : value !== '' && words.startsWith(String(value));
  return /^\p{L}+\p{Lu}/u.test(words) || Object.values(values).some(opens);
}

export type Translate = (text: Text) => string;

/** `locale` is a BCP 47 tag in the catalogue's language; its region decides how numbers are written. */
export function translator(catalogue: Catalogue, locale: string): Translate {
  const language = languageOf(locale);
  const isRightToLeft = directionOf(locale) === 'rtl';
  const formats = new Map<string, IntlMessageFormat>();

  function resolve(value: Value): string | number {
    if (typeof value !== 'object') return value;
    if ('id' in value) return translate(value);
    if ('decimal' in value) return formatDecimal(value.decimal, locale);
    if ('en' in value) return language === 'ru' ? value.ru : value.en;
    if ('asSentence' in value)
      return translate(value.asSentence).replace(/[.。]?$/, language.startsWith('zh') ? '。' : '.');
    const words = translate(value.midSentence);
    // German capitalises its nouns wherever they stand.
    if (language === 'de' || startsWithName(value.midSentence, words)) return words;
    return words.charAt(0).toLocaleLowerCase(locale) + words.slice(1);
  }

  function translate({ id, values = {} }: Text): string {
    const message = catalogue[id];
    if (typeof message === 'string') return message;
    const resolved = Object.entries(values).map(([name, value]) => [name, resolve(value)] as const);
    // A message stored by another release, or English asked of a page that has not loaded it.
    if (!message) return [...(id === 'verbatim' ? [] : [id]), ...resolved.map(([, value]) => value)].join(' ');
    const format = formats.get(id) ?? new IntlMessageFormat(message, locale);
    formats.set(id, format);
    const inOrder = isRightToLeft && RIGHT_TO_LEFT_LETTER.test(JSON.stringify(message));
    // A nested message in a right-to-left language runs the same way as its page.
    const isForeign = (name: string, value: string | number): boolean =>
      RIGHT_TO_LEFT_LETTER.test(String(value)) && (!isRightToLeft || typeof values[name] === 'string');
    const shown = resolved.map(([name, value]) => [name, inOrder || isForeign(name, value) ? isolated(value) : value]);
    return String(format.format(Object.fromEntries(shown)));
  }

  return translate;
}

/** For sites and logs. Pages carry no English of their own, and get the message's id and values. */
export const english: Translate = translator(ENGLISH, 'en');
