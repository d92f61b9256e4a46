import type { Text } from '../i18n';
import type { RawAddress } from '../ton';
import type { BatchRows } from '../wallet';

/** The coin, or a jetton's master. */
export type AssetId = RawAddress;
export const COIN_ID: AssetId = 'coin';

/** What a column holds. A `name` only says who the payee is, and is not sent. */
export const ROLES = ['recipient', 'amount', 'comment', 'asset', 'name', 'unused'] as const;
export type Role = (typeof ROLES)[number];

/** What the user has said that columns hold, by their place. */
export type ChosenRoles = Record<string, Role>;

/** All that decides which payments a text stands for. */
export interface PaymentList {
  text: string;
  /** Of the rows that name none. */
  asset: AssetId;
  columns?: ChosenRoles;
}

export interface Payee {
  address: RawAddress;
  /** What the list called them, by `nameKey`. */
  names: string[];
}

/**
 * - `pending`: signed, and not settled.
 * - `paid`: the trace shows it delivered.
 * - `ordered`: in an order that reached its multisig, which pays it once enough have signed.
 * - `unpaid`: proved not to have been delivered. The only state in which a row may be signed again.
 * - `unknown`: neither is proved.
 */
export const ROW_STATES = ['pending', 'paid', 'ordered', 'unpaid', 'unknown'] as const;
export type RowState = (typeof ROW_STATES)[number];

export interface SignedRow {
  key: string;
  state: RowState;
  /** Why it is unpaid. */
  reason?: Text;
}

/** One signature. */
export interface Part {
  /** Of its entry in the outbox. */
  id: string;
  /** Unix seconds. */
  at: number;
  rows: SignedRow[];
}

/** One paying of a list, however often its text is mended and the paying taken up again. */
export interface Batch extends PaymentList {
  id: string;
  accountId: string;
  /** The filling-in of the form that last asked for it. */
  form: string;
  /** The saved list that it pays. */
  listName?: string;
  /** How many rows the text has. */
  total: number;
  /** By the row's key. */
  payees: Record<string, Payee>;
  parts: Part[];
  /** The screen no longer opens on it. */
  closed?: true;
}

export interface SavedList extends PaymentList {
  accountId: string;
  name: string;
  lastPaid?: { at: number; payees: Payee[] };
}

/** Each oldest first. */
export interface Batches {
  batches: Batch[];
  lists: SavedList[];
}

/** Goes with a message for each row. */
export interface BatchRequest {
  /** Absent for the account's open batch, or else a new one. */
  id?: string;
  list: PaymentList;
  listName?: string;
  /** How many of the list's rows are left out, as paid or on their way. */
  held: number;
  rows: (BatchRows['rows'][number] & { payee: Payee })[];
}
