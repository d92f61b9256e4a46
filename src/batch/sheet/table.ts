import { headingOf, isTotalLabel } from './headings';
import { type Line, MAX_ROWS, readLines, tooManyRows } from './lines';
import { hasRecipientInside, looksLikeAmount, looksLikeRecipient, type Names } from './shapes';

export interface Table {
  separator: string;
  /** One for each column, where the list has a header. */
  headings?: string[];
  /** Whether Loupe knows any of the header's words. */
  headed: boolean;
  rows: Line[];
  /** Titles, totals, and a header that is only guessed to be one. */
  leftOut: Line[];
}

const filled = ({ cells }: Line): string[] => cells.filter((cell) => cell !== '');

/** Parts the payments from what stands around them. A line that may be a payment, however mistyped, is one. */
export function readTable(text: string, names: Names): Table {
  const { lines, separator } = readLines(text, names);
  const namesPayee = ({ cells }: Line): boolean =>
    cells.some((cell) => looksLikeRecipient(cell) || hasRecipientInside(cell) || names.isContact(cell));
  const hasAmount = ({ cells }: Line): boolean => cells.some((cell) => looksLikeAmount(cell, names));
  const namesAmounts = (cell: string): boolean => headingOf(cell)?.role === 'amount' || names.isAsset(cell);
  const rolesIn = (line: Line): Set<string> => new Set(line.cells.flatMap((cell) => headingOf(cell)?.role ?? []));

  const firstPayment = lines.findIndex((line) => namesPayee(line) && hasAmount(line));
  const above = firstPayment < 0 ? lines : lines.slice(0, firstPayment);
  const first = lines[firstPayment]?.cells ?? [];
  // A title may have a separator in it too, and a word such as "Salary".
  const headsColumns = (line: Line): boolean =>
    rolesIn(line).size > 1 ||
    first.every((cell, at) => cell === '' || line.cells[at]) ||
    first.some((cell, at) => looksLikeAmount(cell, names) && namesAmounts(line.cells[at] ?? ''));
  const worded = above.filter(
    (line) => filled(line).length > 1 && !hasAmount(line) && !line.cells.some(looksLikeRecipient) && headsColumns(line),
  );
  const mostRoles = Math.max(0, ...worded.map((line) => rolesIn(line).size));
  const header = worded.findLast((line) => rolesIn(line).size === mostRoles && (mostRoles > 1 || !namesPayee(line)));
  const headed = mostRoles > 0 && header !== undefined;

  const isAboveRows = (line: Line): boolean => {
    if (!header || line.number < header.number)
      return !namesPayee(line) && (headed || filled(line).length < 2 || !hasAmount(line));
    // A row of units, or the header's second row.
    return line === header || filled(line).every((cell) => names.isAsset(cell) || /^[([]?\p{Sc}[)\]]?$/u.test(cell));
  };
  const start = lines.findIndex((line) => !isAboveRows(line) && (!header || line.number > header.number));
  const top = new Set(lines.slice(0, start < 0 ? lines.length : start).filter(isAboveRows));
  const headerLines = [...top].filter(({ number }) => header && number >= header.number);

  const isAside = (line: Line): boolean =>
    top.has(line) || line.text === header?.text || (!namesPayee(line) && line.cells.some(isTotalLabel));
  const rows = lines.filter((line) => !isAside(line));
  if (rows.length > MAX_ROWS) throw tooManyRows();
  return {
    separator,
    headings: header?.cells.map((_, at) => headerLines.flatMap(({ cells }) => cells[at] || []).join(', ')),
    headed,
    rows,
    leftOut: lines.filter((line) => isAside(line) && !(headed && headerLines.includes(line))),
  };
}
