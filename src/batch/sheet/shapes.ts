import { DNS_NAME, withoutFormatting } from '../../ton';

// What a cell looks like, for telling separators, rows and columns apart. The parsers judge what it says.

/** What the wallet can tell of a cell. */
export interface Names {
  isContact(cell: string): boolean;
  isAsset(cell: string): boolean;
}

const ADDRESS =
  /^["'<(“«]*(?:(?:0|-1):[\da-f]{50,70}|[\w+/–—-]{40,56}|@\w{4,32}|(?:\w+:\/\/|t\.me\/)[^\s,;|]+)["'>)”».]*$/i;
const ANY_ADDRESS = /[\w+/-]{40}|\w\.ton\b/i;
const SIGN = String.raw`[\p{L}\p{Sc}][\p{L}\p{Sc}.]{0,15}`;
const AMOUNT = new RegExp(
  String.raw`^(${SIGN}\s|\p{Sc})?\s*([-−+(]?[.,]?\p{Nd}[\p{Nd}\p{Zs}.,，．،'’٫٬]*?(?:e[-+]?\d{1,3}|[.,]-|\))?)\s*(${SIGN})?$`,
  'iu',
);
const MAX_AMOUNT_LENGTH = 80;

/** An address or a name, mistyped or not. */
export function looksLikeRecipient(cell: string): boolean {
  const bare = withoutFormatting(cell);
  return ADDRESS.test(bare) || DNS_NAME.test(bare);
}

export const hasRecipientInside = (text: string): boolean => ANY_ADDRESS.test(text);

/** A number, and the unit that is written before or after it. */
export function splitAmount(cell: string): { number: string; unit?: string } | undefined {
  const match = cell.length > MAX_AMOUNT_LENGTH ? null : AMOUNT.exec(withoutFormatting(cell));
  const [, before, number, after] = match ?? [];
  return number === undefined || (before && after) ? undefined : { number, unit: (before ?? after)?.trim() };
}

/** "March 2027", "Invoice 12" and "00123" are not. */
export function looksLikeAmount(cell: string, names: Names): boolean {
  const parts = splitAmount(cell);
  if (!parts || /^0\d/.test(parts.number)) return false;
  return parts.unit === undefined || /\p{Sc}|^[A-Z]{3,4}$/u.test(parts.unit) || names.isAsset(parts.unit);
}
