import { revealHidden } from '../i18n';

// Without it, Excel reads the file in the system's code page.
const BYTE_ORDER_MARK = '\ufeff';
const READ_AS_VALUE =
  /^\P{L}|^(?:true|false|истина|ложь)\s*$|^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)\p{L}*[\s.,/-]*\d/iu;
// A spreadsheet set to another separator ignores the quotes, and begins a new cell after any of these.
const FORMULA_WITHIN = /([;\t\r\n][ "]*)(?=[=+\-@＝＋－＠])/g;

function quoted(value: string): string {
  return `"${value.replaceAll('"', '""')}"`;
}

/** Someone else's words, with an apostrophe wherever a spreadsheet would see a formula, a number or a date. */
export function textCell(given = ''): string {
  const value = revealHidden(given).replace(FORMULA_WITHIN, "$1'");
  return value && quoted(READ_AS_VALUE.test(value) ? `'${value}` : value);
}

/** One of Loupe's own words, which a translation may give a comma. */
export const wordCell = (word: string): string => (/[",;]/.test(word) ? quoted(word) : word);

/** RFC 4180. */
export const csvFile = (rows: string[][]): string =>
  BYTE_ORDER_MARK + rows.map((row) => `${row.join(',')}\r\n`).join('');
