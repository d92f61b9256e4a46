import { wallet } from '../../extension/platform';

export interface NewPhrase {
  words: string[];
  /** Another was shown before this page was loaded, and may be on paper. */
  followsAnother: boolean;
}

/** Only the fact is stored, never the words. */
const UNFINISHED = 'unfinished-phrase';

export async function makePhrase(): Promise<NewPhrase> {
  return { words: await wallet.newPhrase(), followsAnother: localStorage.getItem(UNFINISHED) !== null };
}

export function noteShown(): void {
  try {
    localStorage.setItem(UNFINISHED, '');
  } catch {
    // Full storage must not keep the phrase from its owner. The check of three words still catches a mix-up.
  }
}

export function noteSaved(): void {
  localStorage.removeItem(UNFINISHED);
}
