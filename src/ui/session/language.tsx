import { keepPreviousData, queryOptions, useQuery } from '@tanstack/react-query';
import { type ReactNode, useLayoutEffect } from 'react';
import type { WalletState } from '../../extension/api';
import { lastLanguageSetting, readCatalogue, rememberLanguageSetting } from '../../extension/platform';
import { directionOf, type Language, languageOf, localeFor, type Translate, translator } from '../../i18n';
import { LocaleContext } from '../kit';
import { queryClient } from './queries';
import { useStateQuery } from './state';

type Setting = Language | 'auto';

function settingIn(state: WalletState | undefined): Setting {
  if (state?.status === 'unreadable') return lastLanguageSetting();
  return state?.settings.language ?? 'auto';
}

function wording(setting: Setting) {
  const locale = localeFor(setting, navigator.languages);
  return queryOptions({
    queryKey: ['wording', locale],
    queryFn: async (): Promise<{ locale: string; t: Translate }> => ({
      locale,
      t: translator(await readCatalogue(languageOf(locale)), locale),
    }),
    staleTime: Number.POSITIVE_INFINITY,
    placeholderData: keepPreviousData,
  });
}

/** Loads the wording for the first render. The last page's language is asked for before the background has said which. */
export async function preloadWording(stateLoaded: Promise<unknown>): Promise<void> {
  void queryClient.prefetchQuery(wording(lastLanguageSetting()));
  await stateLoaded;
  await queryClient.prefetchQuery(wording(settingIn(queryClient.getQueryData<WalletState>(['state']))));
}

export function InLanguage({ children }: { children: ReactNode }): ReactNode {
  const setting = settingIn(useStateQuery().data);
  const { data: spoken } = useQuery(wording(setting));
  useLayoutEffect(() => rememberLanguageSetting(setting), [setting]);
  useLayoutEffect(() => {
    if (!spoken) return;
    document.documentElement.lang = languageOf(spoken.locale);
    document.documentElement.dir = directionOf(spoken.locale);
  }, [spoken]);
  return spoken ? <LocaleContext value={spoken}>{children}</LocaleContext> : children;
}
