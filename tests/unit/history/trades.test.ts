import { describe, expect, test } from 'vitest';
import { markToken } from '../../../src/portfolio';
import { dedustVault, TONSTAKERS_POOL, TSTON_MASTER, USDT_MASTER } from '../../../src/registry';
import { hash, indexerAnswering, ME, raw, token } from '../portfolio/support';

const party = (address: string) => ({ address, is_scam: false, is_wallet: false });
const jetton = (address: string) => ({ address, name: 'T', symbol: 'T', decimals: 9, verification: 'none' });
const action = (type: string, details: object) => ({
  type,
  status: 'ok',
  [type]: details,
  simple_preview: { description: '' },
});
const call = (from: string, to: string, gram_attached: number, operation: string) =>
  action('SmartContractExec', {
    executor: party(from),
    contract: party(to),
    gram_attached,
    operation,
    payload: 'QueryId: 0',
  });
const transfer = (from: string, to: string, amount: string, master: string) =>
  action('JettonTransfer', { sender: party(from), recipient: party(to), amount, jetton: jetton(master) });
const swap = (terms: object) => action('JettonSwap', { user_wallet: party(ME), router: party(raw('77')), ...terms });

async function operationsOf(...actions: object[]) {
  const event = { event_id: hash('01'), timestamp: 1, actions, is_scam: false, in_progress: false, extra: 0 };
  const { items } = await indexerAnswering(() => ({ events: [event], next_from: 0 })).indexer.events(ME);
  return items[0]!.operations
    .filter(({ aside }) => !aside)
    .map(({ kind, moves }) => [kind, ...moves.map(({ amount }) => amount)]);
}

describe('a trade as tonapi may give it', () => {
  const [A, B, POOL] = [raw('aa'), raw('bb'), raw('cc')];
  const refundBy = (vault: string) => [
    transfer(ME, vault, '9', A),
    call(vault, POOL, 5, 'DedustSwapExternal'),
    transfer(vault, ME, '9', A),
  ];

  test('a refund is known by the operations’ names, with no payload to read', async () => {
    expect(await operationsOf(...refundBy(dedustVault(A)))).toEqual([['swap-refund', 9n, 9n]]);
    const coins = [call(ME, dedustVault(), 120, 'DedustSwap'), call(dedustVault(), ME, 118, 'DedustPayout')];
    expect(await operationsOf(...coins)).toEqual([['swap-refund', 120n, 118n]]);
  });

  test('the same calls by a contract that is not the vault stay as they are', async () => {
    expect(await operationsOf(...refundBy(raw('66')))).toEqual([
      ['sent', 9n],
      ['received', 9n],
    ]);
  });

  test('a payment beside the swap is never folded away', async () => {
    expect(await operationsOf(...refundBy(dedustVault(A)), transfer(ME, raw('66'), '5', B))).toHaveLength(3);
  });

  test('a swap for each pool of one route is one swap, and two separate swaps are two', async () => {
    const first = swap({ amount_in: '9', jetton_master_in: jetton(A), gram_out: 4 });
    const second = (gram_in: number) => swap({ gram_in, amount_out: '7', jetton_master_out: jetton(B) });
    expect(await operationsOf(first, second(4))).toEqual([['swap', 9n, 7n]]);
    expect(await operationsOf(first, second(5))).toHaveLength(2);
  });

  test('its own reading of a stake is joined with the mint', async () => {
    const deposit = action('DepositStake', { staker: party(ME), pool: party(TONSTAKERS_POOL), amount: 100 });
    const mint = action('JettonMint', { recipient: party(ME), amount: '89', jetton: jetton(TSTON_MASTER) });
    expect(await operationsOf(deposit, mint)).toEqual([['stake', 100n, 89n]]);
  });
});

test('a well-known token is named and counted by the registry, whatever the indexer says', async () => {
  const unread = token({ master: USDT_MASTER, symbol: 'UKWN', decimals: 9, trust: 'unverified' });
  expect(await markToken(unread, 'mainnet')).toMatchObject({ symbol: 'USD₮', decimals: 6, trust: 'verified' });
  expect(await markToken(unread, 'testnet')).toMatchObject({ symbol: 'UKWN', trust: 'unverified' });
});
