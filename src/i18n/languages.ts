/** Each language by its own name. One file in `messages/` goes with each. */
export const LANGUAGE_NAMES = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  id: 'Bahasa Indonesia',
  pt: 'Português',
  tr: 'Türkçe',
  vi: 'Tiếng Việt',
  ru: 'Русский',
  uk: 'Українська',
  fa: 'فارسی',
  'zh-Hans': '简体中文',
  'zh-Hant': '繁體中文',
} as const;

export type Language = keyof typeof LANGUAGE_NAMES;

export const LANGUAGES = Object.keys(LANGUAGE_NAMES) as Language[];

const RIGHT_TO_LEFT: string[] = ['fa'];

/** The language of a BCP 47 tag, if Loupe speaks it. Chinese goes by its script, so `zh-TW` is `zh-Hant`. */
export function spokenLanguage(tag: string): Language | undefined {
  if (!/^[a-z]{2}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?(-u-nu-latn)?$/i.test(tag)) return undefined;
  const language = tag.slice(0, 2).toLowerCase();
  const name = language === 'zh' ? `zh-${new Intl.Locale(tag).maximize().script}` : language;
  return LANGUAGES.find((spoken) => spoken === name);
}

export function languageOf(locale: string): Language {
  return spokenLanguage(locale) ?? 'en';
}

export function directionOf(locale: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.includes(languageOf(locale)) ? 'rtl' : 'ltr';
}

/**
 * The tag to format by: the browser's own regional form of the chosen language, where it has one. Digits are
 * always Latin, so that an amount can be compared with a site's, an explorer's or a Ledger's.
 */
export function localeFor(setting: Language | 'auto', browserTags: readonly string[]): string {
  const fits = (tag: string): boolean => (setting === 'auto' ? !!spokenLanguage(tag) : spokenLanguage(tag) === setting);
  const tag = browserTags.find(fits) ?? (setting === 'auto' ? 'en' : setting);
  return directionOf(tag) === 'rtl' ? `${tag}-u-nu-latn` : tag;
}
