import { LoupeError } from '../i18n';
import { parseAmount, toChainUnits, toDisplayUnits } from '../ton';
import { plainAmount } from './amounts';
import { COIN_UNIT, type Unit } from './assets';
import { text } from './text';

/** How much to send. Scaling rounds, so Max and a link's amount never pass through text. */
export type Quantity = { type: 'typed'; text: string } | { type: 'exact'; amount: bigint } | { type: 'max' };

/** What the amount field shows. */
export function quantityText(quantity: Quantity, unit: Unit, balance: bigint): string {
  if (quantity.type === 'typed') return quantity.text;
  return plainAmount(quantity.type === 'max' ? balance : quantity.amount, unit);
}

/** In chain units, and more than zero. */
export function typedAmount(typed: string, { decimals, scale }: Unit): bigint {
  const shown = parseAmount(typed, decimals);
  const amount = toChainUnits(shown, scale);
  if (amount === 0n) throw new LoupeError('amount-zero', shown === 0n ? text.zeroAmount : text.belowOneUnit);
  return amount;
}

function askedAmount(quantity: Quantity, unit: Unit, balance: bigint): bigint {
  if (quantity.type === 'max') return balance;
  if (quantity.type === 'exact') return quantity.amount;
  const amount = typedAmount(quantity.text, unit);
  // Someone who types the balance as it is shown means all of it, whichever way it was rounded.
  return parseAmount(quantity.text, unit.decimals) === toDisplayUnits(balance, unit.scale) ? balance : amount;
}

/** In chain units. Throws unless the balance covers it. */
export function amountToSend(quantity: Quantity, unit: Unit, balance: bigint): bigint {
  const amount = askedAmount(quantity, unit, balance);
  if (balance === 0n) throw new LoupeError('amount-balance', text.nothingToSend(unit.symbol));
  if (amount > balance)
    throw new LoupeError('amount-balance', text.overBalance(toDisplayUnits(balance, unit.scale), unit));
  if (unit === COIN_UNIT && amount === balance && quantity.type !== 'max')
    throw new LoupeError('amount-fee', text.nothingForFee);
  return amount;
}
