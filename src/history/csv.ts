import { msg, revealHidden, type Translate } from '../i18n';
import { COIN_UNIT, plainAmount } from '../portfolio';
import { friendlyAddress, type Network } from '../ton';
import { type ActivityItem, statusOf } from './activity';
import type { Move } from './event';
import { operationName } from './operation-name';
import { isSpam, type SpamContext } from './spam';

export interface CsvContext extends SpamContext {
  network: Network;
  t: Translate;
}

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
] as const;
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
function textCell(given = ''): string {
  const value = revealHidden(given).replace(FORMULA_WITHIN, "$1'");
  return value && quoted(READ_AS_VALUE.test(value) ? `'${value}` : value);
}

function signed(amount: bigint, write: (magnitude: bigint) => string): string {
  return amount < 0n ? `-${write(-amount)}` : write(amount);
}

function assetCells(
  move: Move | undefined,
  { network, nfts }: CsvContext,
): [amount: string, name: string, address: string] {
  if (!move) return ['', '', ''];
  const { asset } = move;
  const amount = move.direction === 'out' ? -move.amount : move.amount;
  if (asset.kind === 'unknown-jetton') return [String(amount), '', ''];
  if (asset.kind === 'nft') {
    return [
      String(amount),
      textCell(nfts.get(asset.address)?.name ?? 'NFT'),
      friendlyAddress(asset.address, network, true),
    ];
  }
  const unit = asset.kind === 'coin' ? COIN_UNIT : asset.kind === 'jetton' ? asset.token : asset.unit;
  const address = asset.kind === 'jetton' ? friendlyAddress(asset.token.master, network, true) : '';
  return [signed(amount, (magnitude) => plainAmount(magnitude, unit)), textCell(unit.symbol), address];
}

function rowsOf(item: ActivityItem, context: CsvContext): string[][] {
  const { t, network } = context;
  const time = new Date(item.time * 1000).toISOString().slice(0, 19).replace('T', ' ');
  const fee = item.fee === undefined ? '' : signed(item.fee, (magnitude) => plainAmount(magnitude, COIN_UNIT));
  const spam = isSpam(item, context) ? '1' : '';
  const lines = item.operations.flatMap((operation) =>
    (operation.moves.length > 0 ? operation.moves : [undefined]).map((move) => ({ operation, move })),
  );
  return lines.map(({ operation, move }, index) => {
    const { kind, counterparty, comment, description } = operation;
    const status = statusOf(operation, item);
    return [
      time,
      t(msg(`status.${status}`)),
      t(operationName(kind, status === 'confirmed')),
      ...assetCells(move, context),
      counterparty ? friendlyAddress(counterparty.address, network, !counterparty.isWallet) : '',
      textCell(counterparty?.name),
      textCell(comment ?? description),
      index === 0 ? fee : '',
      spam,
      item.transactionHash ?? '',
    ];
  });
}

/** RFC 4180, a row for each asset that moves. A transaction's fee is on its first row only, so the column adds up. */
export function activityCsv(items: ActivityItem[], context: CsvContext): string {
  const rows = [
    COLUMNS.map((column) => context.t(msg(`csv.${column}`))),
    ...items.flatMap((item) => rowsOf(item, context)),
  ];
  return BYTE_ORDER_MARK + rows.map((row) => `${row.join(',')}\r\n`).join('');
}
