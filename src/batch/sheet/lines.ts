import { CsvError, type Info, parse } from 'csv-parse/sync';
import { LoupeError, msg } from '../../i18n';
import { looksLikeAmount, looksLikeRecipient, type Names } from './shapes';

export const MAX_ROWS = 2000;
/** For titles, headers and totals. */
const SPARE_LINES = 100;
const MAX_LENGTH = 1_000_000;
const SAMPLE_LINES = 60;

/** In the order of trust: a comma may also be part of a number, and a space of anything. */
const SEPARATORS = ['\t', ';', '|', ',', '；', '，', ' '];

export interface Line {
  /** In the text, from 1. */
  number: number;
  cells: string[];
  /** As it was written. */
  text: string;
}

export const tooManyRows = (): LoupeError => new LoupeError('batch-size', msg('batch.tooManyRows', { max: MAX_ROWS }));

/** Excel's way to keep the zeros at the start of a number, and the apostrophe that people use for the same. */
const unguarded = (cell: string): string => cell.trim().replace(/^="(.*)"$|^'(\d+)$/s, '$1$2');

function bySpaces(text: string, most: number): Line[] {
  const lines = text.split('\n').map((line, at) => ({ number: at + 1, text: line.trim() }));
  return lines
    .filter((line) => line.text !== '')
    .slice(0, most)
    .map((line) => {
      const words = line.text.split(/\s+/);
      const at = words.findIndex((word, index) => index > 0 && /^[-−+\p{Sc}]?[.,]?\p{Nd}/u.test(word));
      const cells =
        at < 0 ? [line.text] : [words.slice(0, at), [words[at]], words.slice(at + 1)].map((part) => part.join(' '));
      return { ...line, cells };
    });
}

function split(text: string, separator: string, most: number): Line[] {
  if (separator === ' ') return bySpaces(text, most);
  const written = text.split('\n');
  const options = { ltrim: true, relax_quotes: true, relax_column_count: true, skip_records_with_empty_values: true };
  const records = parse(text, { ...options, delimiter: separator, record_delimiter: '\n', info: true, to: most });
  // The library's types do not follow `info`.
  return (records as unknown as { record: string[]; info: Info }[]).map(({ record, info }) => {
    const number = info.lines - (record.join('').match(/\n/g)?.length ?? 0);
    return { number, cells: record.map(unguarded), text: written.slice(number - 1, info.lines).join('\n') };
  });
}

/** How many of the first lines it makes payments of, and failing that, how many it splits at all. */
function fitOf(text: string, separator: string, names: Names): number {
  const isRecipient = (cell: string): boolean => looksLikeRecipient(cell) || names.isContact(cell);
  // Without its quotes, so that one which is never closed is not taken for a wrong separator.
  const lines = split(text.replaceAll('"', ''), separator, SAMPLE_LINES);
  const payments = lines.filter(
    ({ cells }) => cells.some(isRecipient) && cells.some((cell) => looksLikeAmount(cell, names)),
  );
  return payments.length * 2 + Number(lines.some(({ cells }) => cells.length > 1) && separator !== ' ');
}

/** The lines that are not empty, cut into cells by whichever separator makes payments of them. */
export function readLines(given: string, names: Names): { lines: Line[]; separator: string } {
  if (given.length > MAX_LENGTH) throw new LoupeError('batch-size', msg('batch.tooLong', { max: MAX_ROWS }));
  // Excel's hint, and the fence of a chat's code block. Their lines stay, so that the numbers hold.
  const text = given
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^"?sep=."?$|^```\w*$/gm, '');
  const fits = SEPARATORS.map((each) => (text.includes(each) ? fitOf(text, each, names) : 0));
  const separator = SEPARATORS[fits.indexOf(Math.max(...fits))] ?? ',';
  try {
    const lines = split(text, separator, MAX_ROWS + SPARE_LINES + 1);
    if (lines.length > MAX_ROWS + SPARE_LINES) throw tooManyRows();
    return { lines, separator };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const whole = Number(error.records) > 0 ? split(text, separator, Number(error.records)).at(-1) : undefined;
    const after = whole ? whole.number + whole.text.split('\n').length - 1 : 0;
    const line = text.split('\n').findIndex((each, at) => at >= after && each.includes('"')) + 1;
    throw new LoupeError('batch-quote', msg('batch.openQuote', { line }));
  }
}
