import { type Catalogue, LANGUAGES, type Language } from '../../i18n';
import { browser } from './browser';
import { takeEarly } from './early-answers';

const LAST_SETTING = 'language';

export async function readCatalogue(language: Language): Promise<Catalogue> {
  const early = takeEarly<Catalogue>(language);
  return (early && (await early)) ?? (await fetch(browser.runtime.getURL(`/messages/${language}.json`))).json();
}

/** As the last page had it, so that a page can load its wording before the background has said which. */
export function lastLanguageSetting(): Language | 'auto' {
  const last = localStorage.getItem(LAST_SETTING);
  return LANGUAGES.find((language) => language === last) ?? 'auto';
}

export function rememberLanguageSetting(setting: Language | 'auto'): void {
  try {
    localStorage.setItem(LAST_SETTING, setting);
  } catch {
    // The storage is full, which costs the next page a moment.
  }
}
