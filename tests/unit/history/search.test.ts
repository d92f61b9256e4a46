import { expect, test } from 'vitest';
import { createSearch } from '../../../src/history';
import { friendlyAddress } from '../../../src/ton';
import { FRIEND, hash, item, nft, operation, raw, token } from '../portfolio/support';

const COIN = { kind: 'coin' };
const USDT = { kind: 'jetton', token: token({ symbol: 'USD₮' }) };
const at = (address, name?, scam = false) => ({ counterparty: { address, name, isWallet: true, scam } });
const rows = {
  rent: item([operation('out', COIN, 1_250_500_000_000n, { comment: 'Café rent, März' })], {
    time: 100,
    transactionHash: hash('c4'),
  }),
  tip: item([operation('in', USDT, 1_000_000n, { comment: 'Счёт 77', ...at(raw('33'), 'shop.ton') })], { time: 200 }),
  batch: item(
    [20n, 1_015n].map((amount) => operation('out', USDT, amount * 10n ** 6n, at(raw('44')))),
    { time: 300 },
  ),
  gift: item([operation('in', { kind: 'nft', address: raw('cc') }, 1n, at(raw('55'), 'Tether', true))], { time: 400 }),
  swap: item([operation('out', COIN, 123_456_789n, { kind: 'swap', ...at(raw('66')) })], {
    time: 500,
    status: 'refunded',
  }),
};
const names = { network: 'mainnet', known: new Map([[FRIEND, 'Zoë']]), nfts: new Map([[raw('cc'), nft()]]) } as const;
const found = (search) => Object.keys(rows).filter((name) => createSearch(names)(search)(rows[name]));
const address = friendlyAddress(FRIEND, 'mainnet');

test.each([
  ['  CAFE ', ['rent']],
  ['marz rent', ['rent']],
  ['“café rent”', ['rent']],
  ['счет ۷۷', ['tip']],
  ['zoe', ['rent']],
  ['Shop.TON', ['tip']],
  ['tether', []],
  ['gem', ['gift']],
  ['usdt', ['tip', 'batch']],
  [address, ['rent']],
  [friendlyAddress(FRIEND, 'mainnet', true), ['rent']],
  [FRIEND.toUpperCase(), ['rent']],
  [`https://tonviewer.com/${address}`, ['rent']],
  [`${address.slice(0, 20)}\n${address.slice(20)}`, ['rent']],
  [`${address.slice(0, 4)}…${address.slice(-4)}`, ['rent']],
  [address.slice(-6), ['rent']],
  [`https://tonviewer.com/transaction/${hash('C4')}`, ['rent']],
  [Buffer.from(hash('c4'), 'hex').toString('base64'), ['rent']],
  ['c4c4c4', ['rent']],
  ['1250.5', ['rent']],
  ['−1,250.50', ['rent']],
  ['1 250,5 GRAM', ['rent']],
  ['1.250,5', ['rent']],
  ['1,035', ['batch']],
  ['20', ['batch']],
  ['1,000', ['tip']],
  ['0.1234', ['swap']],
  ['4444', []],
  ['.*', []],
])('%j finds %j', (text, expected) => {
  expect(found({ text })).toEqual(expected);
});

test.each([
  [{ asset: 'coin' }, ['rent', 'swap']],
  [{ asset: 'nft' }, ['gift']],
  [{ asset: raw('aa'), direction: 'in' }, ['tip']],
  [{ direction: 'out', kind: 'transfers' }, ['rent', 'batch']],
  [{ kind: 'swaps' }, ['swap']],
  [{ kind: 'failed' }, ['swap']],
  [{ from: 200, to: 400 }, ['tip', 'batch']],
  [{ text: 'friend.ton', named: FRIEND }, ['rent']],
])('the filters %j find %j', (search, expected) => {
  expect(found(search)).toEqual(expected);
});
