import { Address } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { activityCsv, assetKey, movesOf } from '../../src/history';
import { english } from '../../src/i18n';
import { ZERO_ADDRESS } from '../../src/ton';
import { openHistory, rowsIn, unitsOf } from '../support/history/reading';
import { data } from './data';
import { openApi } from './openapi';
import { inPublicForm, movementsIn } from './recorded-actions';

const answering = (replyTo: (url: URL) => unknown) => ({ fetch: async (url) => Response.json(replyTo(new URL(url))) });
const signed = (move) => [assetKey(move.asset), move.direction === 'in' ? move.amount : -move.amount];

describe.each(Object.entries<any>(data('toncenter-traces.json').replies))('the recorded trace %s', (_name, reply) => {
  const [trace] = reply.traces;
  const transactions = Object.values<any>(trace.transactions).sort((a, b) => Number(b.lt - a.lt));
  const addressOf = ({ workchain_id, address }) => `${workchain_id}:${address}`.toLowerCase();

  /** The recording has no actions. One of no known type leads to it, as toncenter's index does for any party. */
  const toncenter = answering(({ pathname, searchParams }) => {
    const { address_book, metadata } = reply;
    const account = searchParams.get('account');
    const action = { type: 'unknown', trace_id: trace.trace_id, start_lt: trace.start_lt, trace_end_lt: trace.end_lt };
    if (pathname === '/api/v3/actions') return { actions: [action] };
    if (pathname === '/api/v3/traces') return reply;
    const own = transactions.filter((each) => account && sameAddress(each.account, account));
    return { transactions: own, address_book, metadata };
  });
  const sameAddress = (a: string, b: string) => Address.parse(a).equals(Address.parse(b));

  /** By toncenter's own decoding of each body. */
  const movements = transactions.flatMap(({ in_msg: { source, destination, value, message_content } }) => {
    const decoded = message_content?.decoded;
    const [from, to] = [source?.toLowerCase(), destination.toLowerCase()];
    if (decoded?.['@type'] === 'jetton_transfer') {
      const asset = reply.metadata[destination].token_info[0].extra.jetton.toLowerCase();
      return { from, to: addressOf(decoded.destination), asset, amount: BigInt(decoded.amount.value) };
    }
    if (decoded?.['@type'] === 'nft_transfer') return { from, to: addressOf(decoded.new_owner), asset: to, amount: 1n };
    const isOrder = source === transactions.at(-1).account;
    return isOrder ? { from, to, asset: 'coin', amount: BigInt(value) } : [];
  });

  it('has each movement in a row of its sender’s, and in one of its recipient’s', async () => {
    expect(movements).not.toEqual([]);
    for (const { from, to, asset, amount } of movements)
      for (const [account, change] of [
        [from, -amount],
        [to, amount],
      ]) {
        const { items } = await openHistory(toncenter, account, 'toncenter').read();
        expect(items).toHaveLength(1);
        expect(movesOf(items[0].operations).map(signed)).toContainEqual([asset, change]);
      }
  });

  it('exports, for every account in it, rows that add up to the recorded change of its balance', async () => {
    for (const account of new Set(transactions.map((each) => each.account))) {
      const own = transactions.filter((each) => each.account === account);
      const change = BigInt(own[0].account_state_after.balance) - BigInt(own.at(-1).account_state_before.balance ?? 0);
      const { items, nfts } = await openHistory(toncenter, account.toLowerCase(), 'toncenter').read();
      const rows = rowsIn(activityCsv(items, { network: 'mainnet', t: english, hidden: new Set(), nfts }));
      const coins = rows.map(
        (row) => (row['Asset address'] ? 0n : unitsOf(row.Amount, 9)) - unitsOf(row['Fee (GRAM)'], 9),
      );
      expect([account, coins.reduce((sum, amount) => sum + amount, 0n)]).toEqual([account, change]);
    }
  });
});

// The file has no transactions, so these rows are the kind that says that only tonapi reports them.
describe.each(Object.entries<any[]>(data('tonapi-actions.json').cases))('the recorded actions %s', (_name, actions) => {
  const eventsOf = (account: string) => ({ events: [inPublicForm(actions, account)], next_from: 0 });
  const rowsOf = async (account: string) => {
    const tonapi = answering(({ pathname }) =>
      pathname.endsWith('/events') ? eventsOf(account) : { transactions: [], operations: [], nft_items: [] },
    );
    return (await openHistory(tonapi, account, 'tonapi').read()).items;
  };
  const movements = actions.flatMap(movementsIn);

  it('are put in the form that tonapi declares', () => {
    const url = new URL(`https://tonapi.io/v2/accounts/${ZERO_ADDRESS}/events`);
    expect(openApi('tonapi.openapi.yml').replyFaults({ method: 'GET', url }, 200, eventsOf(ZERO_ADDRESS))).toEqual([]);
  });

  it('give each party one row, with all of its movements and no others', async () => {
    expect(movements.length > 0).toBe(actions[0].Success);
    for (const account of new Set([ZERO_ADDRESS, ...movements.map(([party]) => party)])) {
      const own = movements.filter(([party]) => party === account).map(([, ...move]) => move);
      const rows = await rowsOf(account);
      expect(rows.map(({ operations }) => movesOf(operations).map(signed))).toEqual(own.length > 0 ? [own] : []);
    }
  });
});
