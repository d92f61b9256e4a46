import { createContext, useCallback, useContext } from 'react';
import { languageOf, type Text } from '../../i18n';

export { languageOf };

export type Translate = (text: Text) => string;

/** A BCP 47 tag whose language is one that Loupe speaks. */
export const LocaleContext = createContext('en');

/** The tag for `Intl` and `formatAmount`. */
export function useLocale(): string {
  return useContext(LocaleContext);
}

export function useT(): Translate {
  const language = languageOf(useLocale());
  return useCallback((text) => text[language], [language]);
}
