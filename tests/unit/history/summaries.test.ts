import { describe, expect, test } from 'vitest';
import { summariesOf } from '../../../src/history/sources/tonapi-summaries';
import { accessThrough } from '../../support/history/reading';
import { FRIEND, hash, ME, raw } from '../portfolio/support';

const party = (address) => ({ address, is_scam: false, is_wallet: true });
const action = (type, details, status = 'ok') => ({
  type,
  status,
  [type]: details,
  simple_preview: { description: `About ${type}` },
});

/** `"BIG"` is sent as a bare number above 2^53. */
function pageOf(actions, next: unknown = 0) {
  const event = { event_id: hash('e1'), timestamp: 1, lt: 1, is_scam: false, in_progress: false, actions };
  const json = JSON.stringify({ events: [event], next_from: next }).replaceAll('"BIG"', '9007199254740993');
  return summariesOf(accessThrough(async () => new Response(json), 'tonapi').tonapi, { account: ME, size: 1 })(1);
}
const claimsOf = async (...actions) => (await pageOf(actions)).items[0].claims;

test('amounts and cursors above 2^53 stay exact', async () => {
  const transfer = action('TonTransfer', { sender: party(FRIEND), recipient: party(ME), amount: 'BIG' });
  const page = await pageOf([transfer], 'BIG');
  expect(page.floor).toBe(9007199254740993n);
  expect(page.items[0].claims).toMatchObject([
    { kind: 'received', moves: [{ direction: 'in', amount: 9007199254740993n }] },
  ]);
});

test.each([{ gram_in: 7 }, { ton_in: 7 }])('a swap reads %o', async (coins) => {
  const jetton = { address: raw('aa'), name: 'Test Dollar', symbol: 'TUSD', decimals: 6, verification: 'whitelist' };
  const swap = { amount_in: '', amount_out: '9', user_wallet: party(ME), router: party(FRIEND), ...coins };
  expect((await claimsOf(action('JettonSwap', { ...swap, jetton_master_out: jetton })))[0].moves).toMatchObject([
    { direction: 'out', asset: { kind: 'coin' }, amount: 7n },
    { direction: 'in', asset: { kind: 'jetton' }, amount: 9n },
  ]);
});

describe('a failure elsewhere in the trace', () => {
  const ITEM = raw('cc');
  const gift = (from, to) => action('NftItemTransfer', { sender: party(from), recipient: party(to), nft: ITEM });
  const failedCall = (to, coins) =>
    action('SmartContractExec', { executor: party(ITEM), contract: party(to), gram_attached: coins }, 'failed');

  test.each([
    ['an NFT’s notice to this account', [gift(FRIEND, ME), failedCall(ME, 1)], false],
    ['an NFT’s notice to its recipient', [gift(ME, FRIEND), failedCall(FRIEND, 1)], false],
    ['a call that carried enough to run', [gift(ME, FRIEND), failedCall(FRIEND, 5_000)], true],
  ])('%s', async (_, actions, failedElsewhere) => {
    expect((await pageOf(actions)).items).toMatchObject([{ claims: [{ failed: false }], failedElsewhere }]);
  });
});

test('a sale is told from the seller’s side', async () => {
  const amount = { currency_type: 'native', value: '5', decimals: 9, token_name: 'TON' };
  const sale = { seller: party(ME), buyer: party(FRIEND), amount, nft: { address: raw('cc') } };
  expect(await claimsOf(action('NftPurchase', sale))).toMatchObject([
    {
      kind: 'sale',
      moves: [
        { direction: 'out', asset: { kind: 'nft' } },
        { direction: 'in', asset: { kind: 'coin' }, amount: 5n },
      ],
    },
  ]);
});

test('an action of an unknown type or shape keeps tonapi’s words and its status', async () => {
  expect(await claimsOf(action('constructor', {}), action('TonTransfer', {}, 'failed'))).toEqual([
    { kind: 'other', moves: [], description: 'About constructor', failed: false },
    { kind: 'other', moves: [], description: 'About TonTransfer', failed: true },
  ]);
});
