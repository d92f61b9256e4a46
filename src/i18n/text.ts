export type Language = 'en' | 'ru';

/** Words in every language Loupe speaks. Plain data, so pure code can make it and any page can show it. */
export type Text = Readonly<Record<Language, string>>;

/** A folder's wording: fixed texts, and functions for those that take values. */
export type TextTable = Record<string, Text | ((...values: never[]) => Text)>;

/** Something that reads the same in every language: a name, an address, a symbol. */
export function verbatim(value: string): Text {
  return { en: value, ru: value };
}

export function languageOf(locale: string): Language {
  return /^ru\b/i.test(locale) ? 'ru' : 'en';
}

const russianPlurals = new Intl.PluralRules('ru');

/** "1 word", "2 words" and their three Russian forms, number included. */
export function counted(
  count: number,
  en: [one: string, other: string],
  ru: [one: string, few: string, many: string],
): Text {
  const form = russianPlurals.select(count);
  return {
    en: `${count} ${count === 1 ? en[0] : en[1]}`,
    ru: `${count} ${form === 'one' ? ru[0] : form === 'few' ? ru[1] : ru[2]}`,
  };
}
