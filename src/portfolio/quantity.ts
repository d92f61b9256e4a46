import { LoupeError, msg, separatorsOf, type Text } from '../i18n';
import { decimalOf, parseAmount, toChainUnits, toDisplayUnits } from '../ton';
import { plainAmount } from './amounts';
import { COIN_UNIT, type Unit } from './assets';

/** How much to send. Scaling rounds, so Max and a link's amount never pass through text. */
export type Quantity =
  { type: 'typed'; text: string; locale?: string } | { type: 'exact'; amount: bigint } | { type: 'max' };

/** What the amount field shows. Until the unit is known, only what was typed. */
export function quantityText(quantity: Quantity, unit: Unit | undefined, balance: bigint, locale = 'en'): string {
  if (quantity.type === 'typed') return quantity.text;
  if (!unit) return '';
  return plainAmount(quantity.type === 'max' ? balance : quantity.amount, unit).replace(
    '.',
    separatorsOf(locale).point,
  );
}

/** In chain units, and more than zero. */
export function typedAmount(typed: string, unit: Unit, locale?: string): bigint {
  return payableAmount(parseAmount(typed, unit.decimals, locale), unit);
}

/** The same, of an amount in display units. */
export function payableAmount(shown: bigint, { scale }: Unit): bigint {
  const amount = toChainUnits(shown, scale);
  if (amount === 0n)
    throw new LoupeError('amount-zero', shown === 0n ? msg('portfolio.zeroAmount') : msg('portfolio.belowOneUnit'));
  return amount;
}

/** In chain units. `balance` is what Max stands for. */
export function askedAmount(quantity: Quantity, unit: Unit, balance: bigint): bigint {
  if (quantity.type === 'max') return balance;
  if (quantity.type === 'exact') return quantity.amount;
  const amount = typedAmount(quantity.text, unit, quantity.locale);
  // Someone who types the balance as it is shown means all of it, whichever way it was rounded.
  return parseAmount(quantity.text, unit.decimals, quantity.locale) === toDisplayUnits(balance, unit.scale)
    ? balance
    : amount;
}

/** Why the balance does not cover the amount, if it does not. */
export function overdraftOf(amount: bigint, { symbol, decimals, scale }: Unit, balance: bigint): Text | undefined {
  if (balance === 0n) return msg('portfolio.nothingToSend', { symbol });
  if (amount <= balance) return undefined;
  return msg('portfolio.overBalance', { amount: decimalOf(toDisplayUnits(balance, scale), decimals), symbol });
}

/** In chain units. Throws unless the balance covers it. */
export function amountToSend(quantity: Quantity, unit: Unit, balance: bigint): bigint {
  const amount = askedAmount(quantity, unit, balance);
  const overdraft = overdraftOf(amount, unit, balance);
  if (overdraft) throw new LoupeError('amount-balance', overdraft);
  if (unit === COIN_UNIT && amount === balance && quantity.type !== 'max')
    throw new LoupeError('amount-fee', msg('portfolio.nothingForFee'));
  return amount;
}
