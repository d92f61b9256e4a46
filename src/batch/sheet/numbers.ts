import { LoupeError, msg, separatorsOf } from '../../i18n';
import { parseAmount, plainNumber } from '../../ton';

type Mark = '.' | ',';

/** One mark before three digits: a fraction, or thousands. */
const EITHER = /^[1-9]\d{0,2}([.,])\d{3}$/;
const EXPONENT = /^(\d)(?:[.,](\d+))?e([-+]?\d{1,2})$/i;
const OTHER: Record<Mark, Mark> = { '.': ',', ',': '.' };
/** A locale that writes this mark before a fraction. */
const WRITES: Record<Mark, string> = { '.': 'en', ',': 'de' };

const marksIn = (number: string): Mark[] => (number.match(/[.,]/g) ?? []) as Mark[];

function plainOrNothing(written: string): string {
  try {
    return plainNumber(written);
  } catch {
    // Its own row says what is wrong with it.
    return '';
  }
}

/** The marks that the column's clear numbers use before a fraction, and between thousands. */
function habitsOf(numbers: string[]): { points: Set<Mark>; groups: Set<Mark> } {
  const habits = { points: new Set<Mark>(), groups: new Set<Mark>() };
  for (const number of numbers.map(plainOrNothing).filter((each) => !EITHER.test(each))) {
    const marks = marksIn(number);
    const [first, last] = [marks[0], marks.at(-1)];
    if (first && marks.length > 1) habits.groups.add(first);
    if (last && marks.indexOf(last) === marks.length - 1) habits.points.add(last);
  }
  return habits;
}

/** A spreadsheet shortens a long number to its first digits, so zeros that an exponent adds may have been others. */
function withoutExponent(written: string): string {
  const [, first, fraction = '', exponent] = EXPONENT.exec(written) ?? [];
  if (first === undefined) return written;
  const shift = Number(exponent);
  if (fraction !== '' && shift > fraction.length)
    throw new LoupeError('amount-form', msg('batch.rounded', { written }));
  const digits = shift < 0 ? '0'.repeat(-shift) + first + fraction : (first + fraction).padEnd(shift + 1, '0');
  const point = Math.max(shift, 0) + 1;
  // The zero in front says that the mark starts a fraction.
  return `0${digits.slice(0, point)}.${digits.slice(point)}`;
}

/**
 * Reads the numbers of one column, in display units. "1,250" is read as the column's other numbers are written. Where
 * they do not tell, it is a fraction only if the user's locale and the file's separator both write one so.
 */
export function numberReader(
  column: string[],
  separator: string,
  locale: string,
): (written: string, decimals: number) => bigint {
  const { points, groups } = habitsOf(column);
  const usual = separatorsOf(locale).point;

  function isPoint(mark: Mark, number: string): boolean {
    if (groups.has(mark) || points.has(OTHER[mark])) return false;
    if (points.has(mark) || groups.has(OTHER[mark])) return true;
    // Spreadsheets separate with semicolons where the comma starts a fraction.
    return mark === usual && separator !== (mark === '.' ? ';' : ',') && !number.endsWith(',000');
  }

  return (written, decimals) => {
    const number = plainNumber(withoutExponent(written));
    const mark = marksIn(number).at(-1) ?? '.';
    if (!EITHER.test(number)) return parseAmount(number, decimals, WRITES[mark]);
    if (groups.has(mark) && !points.has(mark) && !groups.has(OTHER[mark]))
      return parseAmount(number.replace(mark, ''), decimals);
    // To the other locale it is ambiguous, and the error gives both readings.
    return isPoint(mark, number)
      ? parseAmount(`0${number}`, decimals)
      : parseAmount(number, decimals, WRITES[OTHER[mark]]);
  };
}
