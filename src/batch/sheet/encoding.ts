import { LoupeError, msg } from '../../i18n';
import { decodeText, encodingOf } from '../../web';
import { headingOf } from './headings';

/** 2,000 rows with long comments, as UTF-16. */
export const MAX_FILE_BYTES = 2_000_000;

/**
 * The code pages in which Excel saves "CSV" in Loupe's languages, each with what a word outside ASCII looks like in it.
 * Statistical detectors need more text than a list's few such words.
 */
const CODE_PAGES = {
  'windows-1251': { languages: ['ru', 'uk'], word: /^(?:[А-ЯЁІЇЄҐ]?[а-яёіїєґ]+|[А-ЯЁІЇЄҐ]+)$/ },
  'windows-1252': { languages: ['de', 'es', 'pt'], word: /^(?=.*[a-z]|.$)[a-zß-ïñ-öø-üœªº]+$/i },
  'windows-1254': { languages: ['tr'], word: /^(?=.*[a-z])[a-zçğıİöşüâîû]+$/i },
  'windows-1256': { languages: ['fa'], word: /^\p{sc=Arabic}+$/u },
  gbk: { languages: ['zh-Hans'], word: /^\p{sc=Han}+$/u },
  big5: { languages: ['zh-Hant'], word: /^\p{sc=Han}+$/u },
  'windows-1258': { languages: ['vi'], word: /^(?=.*[a-z])[a-zà-ãè-êíóôùúăđơư\p{M}]+$/iu },
};

export type CodePage = keyof typeof CODE_PAGES;
export const CODE_PAGE_NAMES = Object.keys(CODE_PAGES) as CodePage[];

// A workbook is a ZIP archive or, from before 2007, an OLE file.
const WORKBOOKS = ['504b0304', 'd0cf11e0'];
const PUNCTUATION = /[\s!-@[-`{-~«»‘-„–—…€£№°，。：；（）、،]+|(?<=\p{sc=Han})(?=\p{ASCII})/u;
const SAMPLE_BYTES = 100_000;
const HEADER_WORDS = 12;

function likelihood(bytes: Uint8Array, page: CodePage, language: string): number {
  const { languages, word } = CODE_PAGES[page];
  const text = new TextDecoder(page).decode(bytes.subarray(0, SAMPLE_BYTES));
  const words = text.split(PUNCTUATION).filter((each) => /\P{ASCII}/u.test(each));
  const wellFormed = words.length === 0 ? 1 : words.filter((each) => word.test(each)).length / words.length;
  const isHeaded = words.slice(0, HEADER_WORDS).some((each) => each.length > 1 && headingOf(each));
  // The reader's language only breaks a tie.
  return wellFormed + (isHeaded ? 0.5 : 0) + (languages.includes(language) ? 0.01 : 0);
}

/** Undefined for Unicode, which says what it is. Otherwise only a guess, which the user has to see. */
export function likelyCodePage(bytes: Uint8Array, language: string): CodePage | undefined {
  if (WORKBOOKS.includes(Buffer.from(bytes.subarray(0, 4)).toString('hex')))
    throw new LoupeError('batch-file', msg('batch.workbook'));
  if (encodingOf(bytes) !== 'utf-8') return undefined;
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return undefined;
  } catch {
    const scores = CODE_PAGE_NAMES.map((page) => likelihood(bytes, page, language));
    return CODE_PAGE_NAMES[scores.indexOf(Math.max(...scores))];
  }
}

export function textOfFile(bytes: Uint8Array, page: CodePage | undefined): string {
  const text = page ? new TextDecoder(page).decode(bytes) : decodeText(bytes);
  if (text.trim() === '') throw new LoupeError('batch-file', msg('batch.emptyFile'));
  return text.replace(/\r\n?/g, '\n');
}
