import { LoupeError, msg, separatorsOf } from '../../i18n';
import { unwrapped, withoutInvisible } from './pasted';

/** The most that a message's `Coins` field holds. */
export const MAX_AMOUNT = 2n ** 120n - 1n;
const MAX_LENGTH = 400;
const DIGIT = /\p{Nd}/u;
// By thousands, or in the Indian way.
const GROUPED = /^[1-9]\d{0,2}(?: \d{3})+$|^[1-9]\d?(?: \d{2})+ \d{3}$/;
const ARABIC_POINT = '٫';

/** An amount as a person writes it, in elementary units. Refuses whatever could be read in two ways. */
export function parseAmount(typed: string, decimals: number, locale = 'en'): bigint {
  if (typed.length > MAX_LENGTH) throw new LoupeError('amount-size', msg('typed.amountTooLarge'));
  const number = plainNumber(typed);
  refuseAmbiguous(number, decimals, locale);
  const { whole, fraction } = split(number);
  const significant = fraction.replace(/0+$/, '');
  if (significant.length > decimals)
    throw new LoupeError('amount-precision', msg('typed.amountTooPrecise', { decimals }));
  const amount = BigInt(`0${whole}${significant.padEnd(decimals, '0')}`);
  if (amount > MAX_AMOUNT) throw new LoupeError('amount-size', msg('typed.amountTooLarge'));
  return amount;
}

/** ASCII digits, points and commas, with a space for every mark that can only group digits. */
export function plainNumber(typed: string): string {
  const visible = withoutInvisible(typed).trim();
  if (visible === '') throw new LoupeError('amount-empty', msg('typed.amountEmpty'));
  const number = unwrapped(visible)
    .replace(/\p{Nd}/gu, asciiDigit)
    .replace(/[．。]/g, '.')
    .replace(/[，،]/g, ',')
    .replace(/[\p{Zs}'’ʼ_٬]/gu, ' ')
    .replace(/^[+＋] ?/, '')
    // A dash in place of the fraction, as on a German price tag.
    .replace(/(?<=\d[.,]) ?[-−–—]{1,2}$/, '00');
  // Accountants write a negative amount in brackets.
  if (/^[-−–—－]|[-−]$/.test(number) || /^\(.*\)$/.test(visible)) {
    if (/\d/.test(number)) throw new LoupeError('amount-negative', msg('typed.amountNegative'));
  }
  if (!/^[\d.,٫ ]+$/.test(number) || !/\d/.test(number))
    throw new LoupeError('amount-form', msg('typed.amountNotPlain'));
  return number;
}

// Unicode keeps each script's digits in a run from 0 to 9.
export function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let start = code;
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

function split(number: string): { whole: string; fraction: string } {
  const last = number.match(/[.,٫]/g)?.at(-1);
  const parts = last === undefined ? [number] : number.split(last);
  const hasPoint = parts.length === 2;
  if (!hasPoint && last === ARABIC_POINT) throw new LoupeError('amount-grouping', msg('typed.amountGrouping'));
  const [whole = '', fraction = ''] = hasPoint ? parts : [number];
  const oneGroupMark = new Set(whole.match(/\D/g)).size === 1 && !whole.includes(ARABIC_POINT);
  const wholeFits = /^\d*$/.test(whole) || (oneGroupMark && GROUPED.test(whole.replace(/\D/g, ' ')));
  if (!wholeFits || !/^(?:\d{3} )*\d{1,3}$|^\d*$/.test(fraction)) {
    throw new LoupeError('amount-grouping', msg('typed.amountGrouping'));
  }
  return { whole: whole.replace(/\D/g, ''), fraction: fraction.replaceAll(' ', '') };
}

// One mark before groups of three digits starts the fraction only if its writer could not have put it between thousands.
function refuseAmbiguous(number: string, decimals: number, locale: string): void {
  const [, whole = '', mark, rest = ''] = /^([1-9][\d ]*)([.,])(\d{3}(?: \d{1,3})*)$/.exec(number) ?? [];
  if (mark === undefined) return;
  const { point, group } = separatorsOf(locale);
  // Nobody writes one as "1,000", but it may well be pasted from a page in English.
  const isOwnPoint = mark === '.' ? group !== '.' : point === ',' && rest !== '000';
  const startsThousands = whole.length <= 3;
  const inThousands = /^\d{3}(?: \d{3})+$/.test(rest);
  const isPoint = startsThousands
    ? isOwnPoint && decimals >= 3 && !inThousands
    : mark === point || (mark === ',' ? !/^000/.test(rest) && !inThousands : group !== '.');
  if (isPoint) return;
  const [before, after] = [whole, rest].map((digits) => digits.replaceAll(' ', ''));
  const small = `${before}${point}${after}`.replace(/[.,]?0*$/, '');
  throw new LoupeError('amount-ambiguous', msg('typed.amountAmbiguous', { small, large: `${before}${after}` }));
}
