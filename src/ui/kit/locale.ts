import { createContext, useContext } from 'react';
import { english, type Translate } from '../../i18n';

export type { Translate };

/** `locale` is a BCP 47 tag whose language is one that Loupe speaks. */
export const LocaleContext = createContext<{ locale: string; t: Translate }>({ locale: 'en', t: english });

/** The tag for `Intl` and `formatAmount`. */
export function useLocale(): string {
  return useContext(LocaleContext).locale;
}

export function useT(): Translate {
  return useContext(LocaleContext).t;
}
