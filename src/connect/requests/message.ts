import type { ExtraCurrencies } from '../../chain';
import { type Boc, readStateInit, toBoc } from '../../ton';
import type { OutgoingMessage } from '../../wallet';
import { LIMITS } from '../limits';
import { badField } from '../protocol-error';
import { optional, readAddress, readAmount, readCell, readObject, within } from './fields';

const EXTRA_CURRENCY_BITS = 248;

/** One entry of `messages`, or a `ton` item. */
export function readMessage(value: unknown, field: string): OutgoingMessage {
  const fields = readObject(value, field);
  const { raw, flags, given } = readAddress(fields.address, `${field}.address`);
  const body = optional(fields.payload, `${field}.payload`, readCell);
  return {
    to: raw,
    givenAddress: given,
    bounce: flags?.bounceable ?? 'if-active',
    amount: readAmount(fields.amount, `${field}.amount`),
    body: body && toBoc(body),
    stateInit: optional(fields.stateInit, `${field}.stateInit`, readInit),
    extraCurrencies: optional(
      fields.extra_currency ?? fields.extraCurrency,
      `${field}.extra_currency`,
      readExtraCurrencies,
    ),
  };
}

function readInit(value: unknown, field: string): Boc {
  const cell = readCell(value, field);
  within(field, () => readStateInit(cell));
  return toBoc(cell);
}

function readExtraCurrencies(value: unknown, field: string): ExtraCurrencies | undefined {
  const given = Object.entries(readObject(value, field));
  if (given.length > LIMITS.extraCurrencies)
    throw badField(field, `at most ${LIMITS.extraCurrencies} currencies are accepted`);
  const amounts = given.map(([id, amount]): [string, bigint] => {
    if (!/^(0|[1-9]\d{0,9})$/.test(id) || Number(id) >= 2 ** 32)
      throw badField(field, 'a currency id must be a uint32');
    return [id, readAmount(amount, `${field}.${id}`, EXTRA_CURRENCY_BITS)];
  });
  const carried = amounts.filter(([, amount]) => amount > 0n);
  return carried.length > 0 ? Object.fromEntries(carried) : undefined;
}
