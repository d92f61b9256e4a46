import { asLabel, errorText, LoupeError, msg, type Text } from '../i18n';
import type { JettonHolding } from '../portfolio';
import { checkCommentFits } from '../send';
import { type Contact, nameKey } from '../settings';
import { friendlyAddress, type Network, parseBareRecipient, type Recipient, withoutFormatting } from '../ton';
import { type AssetBook, assetBook } from './assets';
import type { AssetId, PaymentList, Role } from './batch';
import { type Column, faultInColumns, readColumns } from './sheet/columns';
import type { Line } from './sheet/lines';
import { numberReader } from './sheet/numbers';
import { hasRecipientInside, splitAmount } from './sheet/shapes';
import { readTable, type Table } from './sheet/table';

/** What the wallet has that a list can name. */
export interface Known {
  network: Network;
  /** Contacts and the user's own accounts. */
  people: Omit<Contact, 'network'>[];
  holdings: JettonHolding[];
  locale: string;
}

/** One line as it is written. Without a `problem`, it has every field. */
export interface Row {
  line: number;
  /** The recipient's and the amount's cells. */
  written: { recipient: string; amount: string };
  /** From the list's own column of names. */
  name?: string;
  recipient?: Recipient;
  /** The one that the recipient's cell names. */
  contact?: Known['people'][number];
  asset?: AssetId;
  /** In display units, once the asset's decimals are known. Throws if the cell cannot be read. */
  amountIn(decimals: number): bigint;
  comment: string;
  problem?: Text;
}

export interface Sheet {
  columns: Column[];
  /** There are no rows until it is mended. */
  columnFault?: Text;
  rows: Row[];
  leftOut: Line[];
}

const CONTROL = /[^\P{Cc}\t\n]|\ufffd/u;
const ROUNDED = /^\d[.,]\d+E\+\d+$/i;
/** What follows an amount's own comma or space, were that taken for the end of its cell. */
const REST_OF_NUMBER = /^\d{1,2}$|^\d{3}(?:[., ]\d+)*(?!\S)/;

function peopleByName(people: Known['people']): Map<string, Known['people']> {
  const named = new Map<string, Known['people']>();
  for (const person of people) {
    const others = named.get(nameKey(person.name)) ?? [];
    if (others.every(({ address }) => address !== person.address)) named.set(nameKey(person.name), [...others, person]);
  }
  return named;
}

function payeeIn(cell: string, named: Known['people'] = [], network: Network): Pick<Row, 'recipient' | 'contact'> {
  const [contact, namesake] = named;
  let recipient: Recipient;
  try {
    recipient = parseBareRecipient(cell);
  } catch (error) {
    const name = asLabel(cell, 48);
    if (namesake) throw new LoupeError('contact-name', msg('batch.severalContacts', { name }));
    if (contact) return { contact, recipient: parseBareRecipient(friendlyAddress(contact.address, network)) };
    const isName = /^[\p{L}\p{M}][\p{L}\p{M}\d\s'’.,-]{0,24}$/u.test(cell) && !/^[EU]Q|\.\./.test(cell);
    throw isName ? new LoupeError('contact-name', msg('batch.noContact', { name })) : error;
  }
  if (network === 'mainnet' && 'flags' in recipient && recipient.flags?.testOnly)
    throw new LoupeError('address-network', msg('ui.forms.testnetAddress'));
  return { recipient };
}

function checkComment(comment: string, memo: string | undefined): void {
  if (CONTROL.test(comment)) throw new LoupeError('comment-form', msg('batch.brokenComment'));
  // Two stray quotes make one cell of every row between them.
  if (hasRecipientInside(comment.split('\n').slice(1).join('\n')))
    throw new LoupeError('comment-form', msg('batch.rowsInComment'));
  if (ROUNDED.test(comment)) throw new LoupeError('comment-form', msg('batch.rounded', { written: comment }));
  if (memo !== undefined && comment !== '' && comment !== memo)
    throw new LoupeError('memo-required', msg('batch.replacesMemo', { memo: asLabel(memo) }));
  checkCommentFits(comment);
}

/** Refuses a line whose cells may not be the ones that its writer meant. */
function cellChecker(table: Table, columns: Column[], amountAt: number): (line: Line) => void {
  const { separator, headings, rows } = table;
  const isRectangle = headings !== undefined && rows.every(({ cells }) => cells.length === headings.length);
  const hasPoints = rows.some(({ cells }) => cells[amountAt]?.includes('.'));
  return ({ cells, text }) => {
    const [amount = '', next = ''] = cells.slice(amountAt);
    const [rest] = REST_OF_NUMBER.exec(next) ?? [];
    const written = `${amount}${separator}${rest}`;
    const fitsNumber =
      separator === ' ' ? (rest?.length ?? 0) > 2 : separator === ',' && !(hasPoints && next.length < 3);
    if (rest && fitsNumber && !isRectangle && /^[\d ]+$/.test(amount) && text.includes(written))
      throw new LoupeError('amount-ambiguous', msg('batch.splitNumber', { written }));
    const extra = cells.slice(columns.length).find((cell) => cell !== '');
    if (extra) throw new LoupeError('batch-cells', msg('batch.extraCell', { cell: asLabel(extra, 24) }));
  };
}

function rowReader(
  table: Table,
  columns: Column[],
  assets: AssetBook,
  people: ReturnType<typeof peopleByName>,
  known: Known,
): (line: Line) => Row {
  const placeOf = (role: Role): number => columns.findIndex((column) => column.role === role);
  const cellOf = ({ cells }: Line, role: Role): string => cells[placeOf(role)] ?? '';
  const numberOf = (line: Line): string => splitAmount(cellOf(line, 'amount'))?.number ?? cellOf(line, 'amount');
  const readNumber = numberReader(table.rows.map(numberOf), table.separator, known.locale);
  const checkCells = cellChecker(table, columns, placeOf('amount'));
  const columnUnit = assets.unitIn(table.headings?.[placeOf('amount')] ?? '');

  function assetOf(line: Line, comment: string): AssetId {
    const units = [splitAmount(cellOf(line, 'amount'))?.unit, columnUnit].filter((unit) => unit !== undefined);
    const asset = assets.resolve(cellOf(line, 'asset'), units);
    // With no header, "5, USDT" and "5, thanks" have the same cells.
    const [word = ''] = comment.split(/\s/);
    const isUnsaid = !table.headed && cellOf(line, 'asset') === '' && units.length === 0;
    if (
      isUnsaid &&
      (word === comment || word === word.toUpperCase()) &&
      assets.isAsset(word) &&
      assets.resolve(word, []) !== asset
    )
      throw new LoupeError('batch-asset', msg('batch.assetInComment', { asset: asLabel(word, 24) }));
    return asset;
  }

  return (line) => {
    const written = { recipient: cellOf(line, 'recipient'), amount: cellOf(line, 'amount') };
    const comment = withoutFormatting(cellOf(line, 'comment')).normalize('NFC').replaceAll('\u00a0', ' ').trim();
    const name = asLabel(line.cells.filter((_, at) => columns[at]?.role === 'name').join(' '), 48) || undefined;
    const row: Row = {
      line: line.number,
      written,
      name,
      comment,
      amountIn: (decimals) => readNumber(numberOf(line), decimals),
    };
    try {
      Object.assign(row, payeeIn(written.recipient, people.get(nameKey(written.recipient)), known.network));
      checkCells(line);
      row.asset = assetOf(line, comment);
      checkComment(comment, row.contact?.memo);
      return row;
    } catch (error) {
      return { ...row, problem: errorText(error) };
    }
  };
}

/** Throws for a text that is no table, or too long. Asks the network nothing. */
export function readSheet({ text, asset, columns: chosen }: PaymentList, known: Known): Sheet {
  const assets = assetBook(known.holdings, known.network, asset);
  const people = peopleByName(known.people);
  const names = { isAsset: assets.isAsset, isContact: (cell: string) => people.has(nameKey(cell)) };
  const table = readTable(text, names);
  const { leftOut } = table;
  if (table.rows.length === 0) return { columns: [], rows: [], leftOut };
  const columns = readColumns(table, names, chosen);
  const columnFault = faultInColumns(columns);
  const rows = columnFault ? [] : table.rows.map(rowReader(table, columns, assets, people, known));
  return { columns, columnFault, rows, leftOut };
}
