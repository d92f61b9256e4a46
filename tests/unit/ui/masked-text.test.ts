import { toNano } from '@ton/core';
import { expect, test } from 'vitest';
import { english, msg, sentences, verbatim } from '../../../src/i18n';
import { COIN_UNIT, overdraftOf, shortfallOf } from '../../../src/portfolio';
import { withoutHoldings } from '../../../src/ui/chain-data/masked-text';

const overdraft = overdraftOf(toNano(900), COIN_UNIT, toNano(731))!;

test('an error keeps its cause and what is needed, and loses what is held', () => {
  expect(english(withoutHoldings(overdraft))).toBe('You have only •••• GRAM.');
  const shortfall = shortfallOf(1n, COIN_UNIT, { coins: toNano('0.0731'), jettons: 5n, gas: toNano('0.3') })!;
  expect(english(withoutHoldings(shortfall))).toContain('This needs 0.32 GRAM for gas, and the account has ••••.');
});

test('wherever it stands inside another message', () => {
  const nested = sentences([overdraft, verbatim({ midSentence: overdraft }), verbatim({ asSentence: overdraft })]);
  expect(english(nested).match(/731/g)).toHaveLength(3);
  expect(english(withoutHoldings(nested))).toBe(english(nested).replaceAll('731', '••••'));
});

test('other amounts stay', () => {
  const fee = msg('gasless.nothingLeft', { fee: { decimal: '0.04' }, symbol: 'USD₮' });
  expect(withoutHoldings(fee)).toEqual(fee);
});
