import { createHash } from 'node:crypto';
import { Address } from '@ton/core';
import {
  type Batch,
  COIN_ID,
  flagsOf,
  isPayable,
  type Known,
  messagesOf,
  type PaymentList,
  payeeOf,
  paymentsOf,
  readSheet,
} from '../../src/batch';
import type { Past } from '../../src/batch/flags';
import { COIN_UNIT, type JettonHolding } from '../../src/portfolio';
import { USDT } from '../../src/ton';
import type { Account } from '../../src/wallet';

/** An address that nobody has used, the same for the same seed. */
export const payee = (seed: string | number) => new Address(0, createHash('sha256').update(`payee ${seed}`).digest());
export const written = (seed: string | number) => payee(seed).toString({ bounceable: false });

export const holding = (symbol: string, master: string, more = {}, balance = 10n ** 15n): JettonHolding => ({
  token: { symbol, name: symbol, master, decimals: 6, trust: 'verified', ...more },
  wallet: payee(`wallet of ${master}`).toRawString(),
  balance,
  mintless: false,
});

export type Setting = Partial<
  Known & Omit<PaymentList, 'text'> & Past & { names: Record<string, string>; batch: Batch }
>;

/** What the screen makes of a text, once the chain has answered. */
export function checkList(text: string, setting: Setting = {}) {
  const { asset = COIN_ID, columns, names = {}, ...given } = setting;
  const known = { network: 'mainnet', people: [], holdings: [holding('USD₮', USDT.master)], locale: 'en', ...given };
  const list = { text, asset, columns };
  const sheet = readSheet(list, known);
  const units = new Map([[COIN_ID, COIN_UNIT], ...known.holdings.map(({ token }) => [token.master, token])]);
  const payments = paymentsOf(
    sheet.rows,
    { network: known.network, units, names: new Map(Object.entries(names)) },
    known.batch,
  );
  const flags = flagsOf(payments, { recipients: [], labels: new Map(), earlier: [], lists: [], ...known });
  return { list, known, sheet, payments, flags };
}

/** What the screen asks of the background when Review is pressed. */
export async function transferFor(account: Account, text: string, setting: Setting = {}) {
  const { list, known, payments } = checkList(text, setting);
  const payable = payments.filter(isPayable);
  const holdings = new Map(known.holdings.map((each) => [each.token.master, each]));
  const ports = { holdings, indexer: { mintlessProof: async () => ({}) }, withGas: async (message) => message };
  const rows = payable.map((each) => ({ key: each.sum.key, twins: each.sum.twins, payee: payeeOf(each) }));
  const batch = {
    id: setting.batch?.id,
    list,
    listName: setting.listName,
    rows,
    held: payments.length - payable.length,
  };
  return { messages: await messagesOf(account, payable, ports), batch };
}
