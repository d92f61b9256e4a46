import { asLabel, msg, type Text } from '../../i18n';
import type { ChosenRoles, Role } from '../batch';
import { type Heading, headingOf } from './headings';
import { looksLikeAmount, looksLikeRecipient, type Names } from './shapes';
import type { Table } from './table';

export interface Column {
  /** Its heading, or else its first value. */
  title: string;
  /** Undefined where the list does not settle it, and the user has to. */
  role?: Role;
}

interface Candidate extends Column {
  at: number;
  heading?: Heading;
  values: string[];
  open: boolean;
}

const MAX_COLUMNS = 64;

const mostly = ({ values }: Candidate, is: (cell: string) => boolean): boolean =>
  values.length > 0 && values.filter(is).length * 2 >= values.length;

const countsRows = ({ values }: Candidate): boolean =>
  values.length > 1 && values.every((value, at) => Number.parseInt(value, 10) === at + 1 && /^\d+[.)]?$/.test(value));

function candidatesIn({ rows, headings }: Table, chosen: ChosenRoles): Candidate[] {
  const width = Math.min(headings?.length ?? Math.max(0, ...rows.map(({ cells }) => cells.length)), MAX_COLUMNS);
  return Array.from({ length: width }, (_, at) => {
    const values = rows.flatMap(({ cells }) => cells[at] || []);
    const title = asLabel(headings?.[at] || values[0] || '', 24);
    return { at, title, values, heading: headingOf(headings?.[at] ?? ''), role: chosen[at], open: !chosen[at] };
  });
}

/** What each column holds: by the header's words where the values bear them out, and by the values and their order. */
export function readColumns(table: Table, names: Names, chosen: ChosenRoles = {}): Column[] {
  const columns = candidatesIn(table, chosen);
  const placeOf = (role: Role): number => columns.findIndex((column) => column.role === role);
  const says = (role: Role) => (column: Candidate) => column.heading?.role === role;
  const unheaded = ({ heading }: Candidate): boolean => heading === undefined;

  /** The first test that any column passes decides. Where several pass it, none is guessed. */
  function assign(role: Role, ...tests: ((column: Candidate) => boolean)[]): void {
    if (placeOf(role) >= 0) return;
    const passing = tests.map((test) => columns.filter((column) => column.open && test(column)));
    const found = passing.find(({ length }) => length > 0) ?? [];
    for (const column of found) Object.assign(column, { open: false, role: found.length === 1 ? role : undefined });
  }

  const hasAssets = (column: Candidate): boolean => mostly(column, names.isAsset);
  const hasAmounts = (column: Candidate): boolean => mostly(column, (cell) => looksLikeAmount(cell, names));
  const hasAddresses = (column: Candidate): boolean =>
    !says('unused')(column) && !says('comment')(column) && mostly(column, looksLikeRecipient);
  const hasPayees = (column: Candidate): boolean =>
    mostly(column, (cell) => looksLikeRecipient(cell) || names.isContact(cell));

  assign('asset', (column) => says('asset')(column) && !hasAmounts(column));
  assign(
    'recipient',
    (column) => says('recipient')(column) && hasAddresses(column),
    (column) => hasAddresses(column) && !hasAssets(column),
    says('recipient'),
    hasPayees,
    (column) => column.values.some(looksLikeRecipient),
    (column) => column.at === 0 && !hasAmounts(column),
  );
  const recipient = placeOf('recipient');
  const isNumbering = (column: Candidate): boolean => column.at < recipient && countsRows(column);
  const numbersBefore = columns.some((column) => column.at < recipient && hasAmounts(column) && !isNumbering(column));
  const isNext = ({ at }: Candidate): boolean => !table.headings && !numbersBefore && at === recipient + 1;
  assign(
    'amount',
    (column) => says('amount')(column) && column.values.length > 0,
    (column) => isNext(column) && hasAmounts(column),
    (column) => (unheaded(column) || says('asset')(column)) && hasAmounts(column) && !isNumbering(column),
    says('amount'),
    isNext,
  );
  assign('asset', (column) => unheaded(column) && hasAssets(column));
  const isText = (column: Candidate): boolean => unheaded(column) && column.values.length > 0 && !isNumbering(column);
  assign(
    'comment',
    (column) => says('comment')(column) && !column.heading?.weak && column.values.length > 0,
    (column) => says('comment')(column) && !column.heading?.weak,
    says('comment'),
    (column) => !table.headed && isText(column) && column.at > recipient,
    (column) => !table.headed && isText(column) && placeOf('amount') < recipient && column.at < placeOf('amount'),
  );
  for (const column of columns.filter(({ open }) => open)) {
    const namesPayees = says('name')(column) || says('recipient')(column);
    if (namesPayees || (!table.headed && isText(column) && column.at < recipient)) column.role = 'name';
    // Left out, it might have been the memo. Sent, it would be public for good.
    else if (!isText(column) || placeOf('comment') >= 0) column.role = 'unused';
  }
  return columns.map(({ title, role }) => ({ title, role }));
}

/** Why the columns do not make payments yet. */
export function faultInColumns(columns: Column[]): Text | undefined {
  const unsettled = columns.find(({ role }) => role === undefined);
  if (unsettled) return msg('batch.unknownColumn', { title: unsettled.title });
  const count = (role: Role): number => columns.filter((column) => column.role === role).length;
  const fits = count('recipient') === 1 && count('amount') === 1 && count('comment') <= 1 && count('asset') <= 1;
  return fits ? undefined : msg('batch.neededColumns');
}
