import { Address, type Builder, beginCell, type Cell, toNano } from '@ton/core';
import { DEDUST_FACTORY } from '../../../src/registry';
import { type Asset, assetCell } from '../../contracts/trading/dedust';
import type { Trade } from '../../unit/review/losses';
import { type Message, op, sendJettons } from '../../unit/review/messages';
import { type Ledger, readerOf } from '../../unit/review/oracle';

// DeDust's swaps, as its SDK quotes and builds them.

const assetArgument = (asset: Asset) => ({ type: 'slice' as const, cell: assetCell(asset) });

export async function quote(ledger: Ledger, pool: Address, asset: Asset, amount: bigint): Promise<bigint> {
  const given = [assetArgument(asset), { type: 'int' as const, value: amount }];
  return ((await ledger.callGetter(pool, 'estimate_swap_out', given)).stack[1] as any).value;
}

export async function vaultOf(ledger: Ledger, asset: Asset): Promise<Address> {
  const { stack } = await ledger.callGetter(Address.parse(DEDUST_FACTORY), 'get_vault_address', [assetArgument(asset)]);
  return (stack[0] as any).cell.beginParse().loadAddress();
}

export interface Route {
  /** One more than the pools. */
  assets: Asset[];
  pools: Address[];
}

/** What each pool of the route would pay. */
export async function quoteRoute(ledger: Ledger, { assets, pools }: Route, amount: bigint): Promise<bigint[]> {
  const outputs: bigint[] = [];
  for (const [at, pool] of pools.entries())
    outputs.push(await quote(ledger, pool, assets[at]!, outputs.at(-1) ?? amount));
  return outputs;
}

export interface Swap extends Route {
  trader: Address;
  amount: bigint;
  /** The minimum of each pool. */
  limits: bigint[];
  recipient?: Address;
  deadline?: number;
  /** What the vault gets beyond the amount. The SDK's by default. */
  gas?: bigint;
}

function steps([pool, ...pools]: Address[], [limit = 0n, ...limits]: bigint[]): Builder {
  const step = beginCell().storeAddress(pool).storeBit(false).storeCoins(limit);
  return step.storeMaybeRef(pools.length > 0 ? steps(pools, limits) : null);
}

export async function swapMessage(ledger: Ledger, swap: Swap): Promise<Message> {
  const { assets, pools, trader, amount, limits, recipient, deadline = 0 } = swap;
  const { gas = toNano(assets[0] ? '0.25' : '0.2') } = swap;
  const parameters = beginCell().storeUint(deadline, 32).storeAddress(recipient).storeAddress(null).storeUint(0, 2);
  const order = (head: Builder): Cell => head.storeBuilder(steps(pools, limits)).storeRef(parameters).endCell();
  const [input = null] = assets;
  const vault = await vaultOf(ledger, input);
  if (!input) return { to: vault, value: amount + gas, body: order(op(0xea06185d).storeCoins(amount)) };
  const wallet = (await readerOf(ledger).indexer.jettonWalletAddress(input, trader))!;
  const forward = order(beginCell().storeUint(0xe3a0d482, 32));
  return sendJettons(wallet, amount, vault, { refundTo: trader, attach: '0.3', forwardAmount: gas, forward });
}

export const tradeOf = ({ assets }: Route, amount: bigint): Trade => ({
  input: `${assets[0] ?? 'coin'}`,
  amount,
  output: `${assets.at(-1) ?? 'coin'}`,
});

/** Every way between the coin, USD₮ and LENS. */
export function routesBetween(usdt: Address, usdtPool: Address, lens: Address, lensPool: Address) {
  return {
    direct: {
      'GRAM for USD₮': { assets: [null, usdt], pools: [usdtPool] },
      'USD₮ for GRAM': { assets: [usdt, null], pools: [usdtPool] },
      'GRAM for LENS': { assets: [null, lens], pools: [lensPool] },
      'LENS for GRAM': { assets: [lens, null], pools: [lensPool] },
    },
    throughCoin: {
      'USD₮ for LENS': { assets: [usdt, null, lens], pools: [usdtPool, lensPool] },
      'LENS for USD₮': { assets: [lens, null, usdt], pools: [lensPool, usdtPool] },
    },
  } satisfies Record<string, Record<string, Route>>;
}
