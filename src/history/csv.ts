import { msg, type Text, type Translate } from '../i18n';
import { plainAmount } from '../portfolio';
import { friendlyAddress } from '../ton';
import type { MovedAsset } from './event';
import { type ActivityItem, isCounted, statusOf } from './item';
import { assetKey, COINS, signedAmount, unitOf } from './moves';
import { operationName } from './operation-name';
import type { Names } from './search';
import { isSpam, type SpamContext } from './spam';
import { csvFile, textCell, wordCell } from './spreadsheet';
import type { AssetBalance } from './statement';
import type { WorthAt } from './worth';

export interface CsvContext extends SpamContext, Pick<Names, 'network'> {
  t: Translate;
  /** Absent when the chain's balances could not be read. */
  balances?: AssetBalance[];
  worth?: { currency: string; at: WorthAt };
  /** What the file as a whole lacks. */
  notes?: Text[];
}

// Programs read the first twelve by their place.
const COLUMNS = [
  'time',
  'status',
  'type',
  'amount',
  'asset',
  'assetAddress',
  'counterparty',
  'counterpartyName',
  'comment',
  'fee',
  'spam',
  'transactionHash',
  'contact',
  'uncounted',
  'balance',
  'worth',
  'currency',
  'note',
] as const;

const MAX_FAULTS_IN_NOTE = 10;

/** Cells as they are written, but for the note, which is plain text. */
type Row = Partial<Record<(typeof COLUMNS)[number], string>>;

const timeCell = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(0, 19).replace('T', ' ');

function amountCell(amount: bigint, asset: MovedAsset): string {
  const unit = unitOf(asset);
  if (!unit) return String(amount);
  return amount < 0n ? `-${plainAmount(-amount, unit)}` : plainAmount(amount, unit);
}

const nameOf = (asset: MovedAsset, { nfts }: CsvContext): string =>
  asset.kind === 'nft' ? (nfts.get(asset.address)?.name ?? 'NFT') : (unitOf(asset)?.symbol ?? '');

function assetCells(asset: MovedAsset, context: CsvContext): Row {
  const hasAddress = asset.kind === 'jetton' || asset.kind === 'nft';
  return {
    asset: textCell(nameOf(asset, context)),
    assetAddress: hasAddress ? friendlyAddress(assetKey(asset), context.network, true) : '',
  };
}

/** To the cent, or to two significant digits of what is less. */
function worthCell(worth: number): string {
  return worth.toFixed(Math.min(20, Math.max(2, worth === 0 ? 0 : 1 - Math.floor(Math.log10(worth)))));
}

/** Each item's rows, oldest item first. A fee is on an item's first row only, so the column adds up. */
function rowsOf(items: ActivityItem[], context: CsvContext): Row[][] {
  const { t, network, known, balances, worth } = context;
  const running = new Map(balances?.map(({ asset, opening }) => [assetKey(asset), opening]));
  function add(asset: MovedAsset, amount: bigint): string | undefined {
    const before = running.get(assetKey(asset));
    if (before === undefined) return undefined;
    running.set(assetKey(asset), before + amount);
    return amountCell(before + amount, asset);
  }

  return items.toReversed().map((item) => {
    const { time, fee, failure, transactionHash } = item;
    add(COINS, -(fee ?? 0n));
    const common = { time: timeCell(time), spam: isSpam(item, context) ? '1' : '', transactionHash };
    const lines = item.operations.flatMap((operation) =>
      (operation.moves.length > 0 ? operation.moves : [undefined]).map((move) => ({ operation, move })),
    );
    return lines.map(({ operation, move }, index): Row => {
      const { kind, counterparty, comment, description } = operation;
      const status = statusOf(operation, item);
      const reason = status === 'confirmed' ? undefined : (operation.reason ?? failure);
      const row: Row = {
        ...common,
        status: wordCell(t(msg(`status.${status}`))),
        type: wordCell(t(operationName(kind, status === 'confirmed'))),
        counterparty: counterparty && friendlyAddress(counterparty.address, network, !counterparty.isWallet),
        counterpartyName: textCell(counterparty?.name),
        comment: textCell(comment ?? description),
        fee: index === 0 && fee !== undefined ? amountCell(fee, COINS) : '',
        contact: textCell(counterparty && known?.get(counterparty.address)),
        note: reason && t(reason),
      };
      if (!move) return row;
      const { asset } = move;
      const amount = amountCell(signedAmount(move), asset);
      if (!isCounted(move, item)) return { ...row, ...assetCells(asset, context), uncounted: amount };
      const value = worth?.at(asset, move.amount, time);
      const priced =
        value === undefined
          ? {}
          : {
              worth: `${move.direction === 'out' && value > 0 ? '-' : ''}${worthCell(value)}`,
              currency: worth?.currency,
            };
      return { ...row, ...assetCells(asset, context), amount, balance: add(asset, signedAmount(move)), ...priced };
    });
  });
}

function verdictOn({ asset, difference, checked }: AssetBalance, context: CsvContext): Text {
  if (difference === 0n) return msg(checked ? 'statement.agrees' : 'statement.unchecked');
  return msg('statement.differsBy', {
    amount: { decimal: amountCell(difference, asset) },
    asset: nameOf(asset, context),
  });
}

function fileOf(rows: Row[], { t }: CsvContext): string {
  const header = COLUMNS.map((column) => wordCell(t(msg(`csv.${column}`))));
  return csvFile([
    header,
    ...rows.map((row) => COLUMNS.map((column) => (column === 'note' ? textCell(row.note) : (row[column] ?? '')))),
  ]);
}

/** A file has no place for itself, so its first row's note speaks for it. */
function withNotes([first, ...rest]: Row[], notes: Text[], { t }: CsvContext): Row[] {
  return first
    ? [{ ...first, note: [...notes.map((note) => t(note)), first.note].filter(Boolean).join(' ') }, ...rest]
    : [];
}

/** A row for each asset that moves, newest first. */
export function activityCsv(items: ActivityItem[], context: CsvContext): string {
  const faults = (context.balances ?? []).filter(({ difference }) => difference !== 0n).slice(0, MAX_FAULTS_IN_NOTE);
  const notes = [...faults.map((fault) => verdictOn(fault, context)), ...(context.notes ?? [])];
  return fileOf(withNotes(rowsOf(items, context).reverse().flat(), notes, context), context);
}

/** The same rows, oldest first, between each asset's opening and closing balance. Those have nothing under Amount. */
export function statementCsv(items: ActivityItem[], period: { from: number; to: number }, context: CsvContext): string {
  const { t, balances = [] } = context;
  const rowsAt = (end: 'opening' | 'closing', time: number): Row[] =>
    balances.map((balance) => ({
      time: timeCell(time),
      type: wordCell(t(msg(`statement.${end}`))),
      ...assetCells(balance.asset, context),
      balance: amountCell(balance[end], balance.asset),
      note: end === 'closing' ? t(verdictOn(balance, context)) : '',
    }));
  const rows = [...rowsAt('opening', period.from), ...rowsOf(items, context).flat(), ...rowsAt('closing', period.to)];
  return fileOf(withNotes(rows, context.notes ?? [], context), context);
}
