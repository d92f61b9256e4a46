import { expect, it } from 'vitest';
import { LANGUAGES } from '../../../src/i18n';
import { traitsOf } from '../../../src/payloads';
import { OPERATIONS } from '../../../src/payloads/operation';
import { USDT_MASTER } from '../../../src/registry';
import { BOB } from '../payloads/cells';
import { sampleCalls } from '../payloads/layouts';
import { GIVEN, headlineOf } from './headlines';

const call = (operation, family?: string, terms = {}) =>
  ({ kind: 'call', operation, family, fields: [], ...terms }) as const;
const spoken = OPERATIONS.filter((operation) => operation !== 'internal');

it('has a whole headline for every layout that wallets send', () => {
  const sent = sampleCalls().filter(({ payload }) => payload.operation !== 'internal');
  const broken = sent.filter(
    ({ payload }) => !/^[A-Z]\w*(,? [^\s(]+)+( \([^()]+\).*)?$/.test(headlineOf(payload) ?? ''),
  );
  expect(sent.length).toBeGreaterThan(600);
  expect(broken.map(({ payload }) => [payload.name, headlineOf(payload)])).toEqual([]);
});

it('has none for what contracts send each other, or for what a file describes', () => {
  expect([headlineOf(call('internal', 'Jetton')), headlineOf(call(undefined))]).toEqual([undefined, undefined]);
});

it.each([
  [call('supply', 'EVAA', { amount: 1n, asset: 'coin' }), 'Supply 12 GRAM to EVAA'],
  [call('open-position', 'Storm Trade'), 'Open a position on Storm Trade with 12 GRAM'],
  [call('pay-invoice'), 'Pay an invoice of 12 GRAM'],
  [call('launch-token', 'Blum'), 'Launch a token on Blum, sending 12 GRAM'],
  [call('withdraw', 'Megaton', { amount: 300_000_000_000n, asset: 'coin' }), 'Withdraw 300 GRAM from Megaton'],
  [
    call('withdraw-or-borrow', 'EVAA', { amount: 2_500_000n, asset: USDT_MASTER }),
    'Withdraw or borrow 2.5 USD₮ from EVAA',
  ],
  [call('withdraw-or-borrow', 'EVAA', { amount: 5n, asset: BOB }), 'Withdraw or borrow from EVAA'],
  [call('withdraw-or-borrow', 'EVAA', { all: true, asset: 'coin' }), 'Withdraw or borrow as much as EVAA allows'],
  [
    call('supply-and-withdraw', 'EVAA', { amount: 7_000_000n, asset: USDT_MASTER }),
    'Supply 12 GRAM to EVAA, then withdraw or borrow 7 USD₮ from EVAA',
  ],
])('words %# as a fact', (payload, headline) => {
  expect(headlineOf(payload)).toBe(headline);
});

it('takes no jetton for a well-known one on another network', () => {
  const payload = call('withdraw', 'EVAA', { amount: 1n, asset: USDT_MASTER });
  expect(headlineOf(payload, { network: 'testnet' })).toBe('Withdraw funds from EVAA');
});

it.each(LANGUAGES)('in %s, tells the operations apart and names what is given wherever it is not gas', (language) => {
  const headlines = spoken.map((operation) => headlineOf(call(operation, 'Hipo'), { language, looksLike: true }));
  expect(new Set(headlines).size).toBe(spoken.length);
  for (const [at, operation] of spoken.entries()) {
    expect(headlines[at].includes(GIVEN), operation).toBe(traitsOf(call(operation)).purpose !== 'gas-only');
    expect(headlines[at], operation).not.toContain('hipo');
  }
});
