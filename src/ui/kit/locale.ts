import { createContext, useCallback, useContext } from 'react';
import type { Language, Text } from '../../language';

export type Translate = (text: Text) => string;

/** A BCP 47 tag whose language is one that Loupe speaks. */
export const LocaleContext = createContext('en');

export function languageOf(locale: string): Language {
  return /^ru\b/i.test(locale) ? 'ru' : 'en';
}

/** The tag for `Intl` and `formatAmount`. */
export function useLocale(): string {
  return useContext(LocaleContext);
}

export function useT(): Translate {
  const language = languageOf(useLocale());
  return useCallback((text) => text[language], [language]);
}
