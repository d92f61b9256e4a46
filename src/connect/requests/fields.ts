import type { Cell } from '@ton/core';
import { english, errorText, msg, type Text } from '../../i18n';
import { NETWORK_IDS, type ParsedAddress, parseAddress, readBoc } from '../../ton';
import type { Account } from '../../wallet';
import { badField } from '../protocol-error';

export type Fields = Record<string, unknown>;

const COIN_BITS = 120;

/** dApps write "nothing" in all three ways. */
export function isAbsent(value: unknown): value is undefined | null | '' {
  return value === undefined || value === null || value === '';
}

export function optional<Value>(
  value: unknown,
  field: string,
  read: (value: unknown, field: string) => Value,
): Value | undefined {
  return isAbsent(value) ? undefined : read(value, field);
}

/** Puts the field's name in front of whatever `read` throws. */
export function within<Value>(field: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw badField(field, english(errorText(error)));
  }
}

export function readObject(value: unknown, field: string): Fields {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw badField(field, 'must be an object');
  return value as Fields;
}

export function readList(
  value: unknown,
  field: string,
  max: number,
  tooMany?: (count: number) => Text | undefined,
): unknown[] {
  if (!Array.isArray(value) || value.length === 0) throw badField(field, 'must be a non-empty array');
  if (value.length > max)
    throw badField(field, `${value.length} given, but at most ${max} are accepted`, tooMany?.(value.length));
  return value;
}

export function readString(value: unknown, field: string, maxLength = Number.POSITIVE_INFINITY): string {
  if (typeof value !== 'string') throw badField(field, 'must be a string');
  if (value.length > maxLength) throw badField(field, `must be at most ${maxLength} characters`);
  return value;
}

export function readAmount(value: unknown, field: string, bits = COIN_BITS): bigint {
  const digits = Number.isSafeInteger(value) ? String(value) : value;
  if (typeof digits !== 'string' || !/^\d{1,80}$/.test(digits)) {
    throw badField(field, 'must be a whole number of elementary units, not negative, as a decimal string');
  }
  if (BigInt(digits) >> BigInt(bits)) throw badField(field, `must be below 2^${bits}`);
  return BigInt(digits);
}

export function readAddress(value: unknown, field: string): ParsedAddress & { given: string } {
  const given = readString(value, field).trim();
  return { ...within(field, () => parseAddress(given)), given };
}

export function readCell(value: unknown, field: string): Cell {
  const encoded = readString(value, field);
  const cell = within(field, () => readBoc(encoded));
  if (cell.level() > 0) throw badField(field, 'holds a pruned branch, which the network does not carry');
  return cell;
}

export function readNetworkId(value: unknown, field: string): string {
  return typeof value === 'number' ? String(value) : readString(value, field, 32);
}

/** `network` and `from`, which every signing request may carry. */
export function checkSigner({ network, from }: Fields, account: Account): void {
  const expected = NETWORK_IDS[account.network];
  if ((optional(network, 'network', readNetworkId) ?? expected) !== expected) {
    throw badField(
      'network',
      `the connected account is on ${account.network} (${expected})`,
      msg('connect.otherNetwork', { network: account.network }),
    );
  }
  if ((optional(from, 'from', readAddress)?.raw ?? account.address) !== account.address) {
    throw badField('from', 'is not the connected account', msg('connect.otherAccount'));
  }
}

/** For a request that is well formed, and that this account cannot meet. The user is told, since the site may say nothing. */
export function refusedBecause(cause: Text): Text {
  return msg('connect.refusedBecause', { cause });
}
