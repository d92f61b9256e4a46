import { errorText, LoupeError, type Text } from '../i18n';
import { payableAmount, plainAmount, type Unit } from '../portfolio';
import { addressDestination, type Destination, nameDestination } from '../send';
import { nameKey } from '../settings';
import { friendlyAddress, type Network, type RawAddress, sha256 } from '../ton';
import type { AssetId, Batch, Payee } from './batch';
import { type HeldRow, heldRows } from './progress';
import type { Row } from './rows';

/** What the network has said so far. What is absent is still being asked. */
export interface Lookups {
  network: Network;
  units: ReadonlyMap<AssetId, Unit | { problem: Text }>;
  names: ReadonlyMap<string, RawAddress | { problem: Text }>;
}

/** A row with what the chain and its batch add. It can be signed once it has `to` and `sum`, and neither `problem` nor `held`. */
export interface Payment {
  row: Row;
  to?: Destination;
  /** `amount` is in chain units. */
  sum?: { asset: AssetId; unit: Unit; amount: bigint; key: string; twins: number };
  /** The row's own, or its contact's memo. */
  comment: string;
  problem?: Text;
  held?: HeldRow;
  /** Why its last signing paid nothing. */
  failure?: Text;
}

export type Payable = Payment & Required<Pick<Payment, 'to' | 'sum'>>;

export const isPayable = (payment: Payment): payment is Payable =>
  payment.to !== undefined && payment.sum !== undefined && !payment.problem && !payment.held;

const KEY_LENGTH = 24;

function payeeAsWritten({ recipient, contact }: Row): string | undefined {
  return contact ? nameKey(contact.name) : recipient && 'name' in recipient ? recipient.name : undefined;
}

export function payeeOf({ row, to }: Payable): Payee {
  const names = [row.name && nameKey(row.name), payeeAsWritten(row)].filter((name): name is string => !!name);
  return { address: to.address, names };
}

/** From what is written and not from what it stands for, which a name's owner or a token's scale can change. */
function keyOf(row: Row, shown: bigint, { decimals }: Unit): string {
  const payee = payeeAsWritten(row) ?? (row.recipient && 'raw' in row.recipient && row.recipient.raw);
  const terms = [payee, row.asset, plainAmount(shown, { symbol: '', decimals }), row.comment];
  return sha256(JSON.stringify(terms)).toString('hex').slice(0, KEY_LENGTH);
}

function destinationIn({ recipient }: Row, { names, network }: Lookups): Pick<Payment, 'to' | 'problem'> {
  if (!recipient) return {};
  if ('raw' in recipient) return { to: addressDestination(recipient) };
  const found = names.get(recipient.name);
  if (typeof found !== 'string') return { ...found };
  return { to: nameDestination(recipient.name, found, network) };
}

function sumOf(row: Row, { units }: Lookups, seen: Map<string, number>): Payment['sum'] {
  const { asset } = row;
  const unit = asset === undefined ? undefined : units.get(asset);
  if (asset === undefined || !unit) return undefined;
  if ('problem' in unit) throw new LoupeError('jetton-decimals', unit.problem);
  const shown = row.amountIn(unit.decimals);
  const amount = payableAmount(shown, unit);
  const key = keyOf(row, shown, unit);
  const twins = seen.get(key) ?? 0;
  seen.set(key, twins + 1);
  return { asset, unit, amount, key, twins };
}

export function paymentsOf(rows: Row[], lookups: Lookups, batch: Batch | undefined): Payment[] {
  const held = heldRows(batch);
  const failures = new Map(
    batch?.parts.flatMap(({ rows }) => rows.flatMap(({ key, reason }) => (reason ? [[key, reason] as const] : []))),
  );
  const seen = new Map<string, number>();
  return rows.map((row) => {
    const { to, problem } = destinationIn(row, lookups);
    const payment = { row, to, comment: row.comment || (row.contact?.memo ?? ''), problem: row.problem ?? problem };
    try {
      const sum = sumOf(row, lookups, seen);
      const signed = sum && held.get(sum.key)?.[sum.twins];
      if (!sum || !signed) return { ...payment, sum, failure: sum && failures.get(sum.key) };
      // Where it went, wherever its name points now.
      const address = batch?.payees[sum.key]?.address;
      const paidTo =
        !address || address === to?.address ? to : { address, given: friendlyAddress(address, lookups.network) };
      return { ...payment, to: paidTo, sum, problem: undefined, held: signed };
    } catch (error) {
      return { ...payment, problem: payment.problem ?? errorText(error) };
    }
  });
}
