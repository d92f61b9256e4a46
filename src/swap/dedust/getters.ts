import { beginCell } from '@ton/core';
import type { StackArgument } from '../../chain';
import { LoupeError, msg } from '../../i18n';
import { DEDUST_FACTORY } from '../../registry';
import { callGetter, type GetMethods } from '../../tokens';
import { type RawAddress, toAddress, toBoc } from '../../ton';
import type { Pair, SwapAsset } from '../venue';

export type PoolType = 'volatile' | 'stable';

export interface Pool extends Pair {
  address: RawAddress;
  type: PoolType;
}

export interface Reserves {
  in: bigint;
  out: bigint;
}

function assetSlice(asset: SwapAsset): StackArgument & { type: 'slice' } {
  const bits = beginCell().storeUint(asset === 'coin' ? 0 : 1, 4);
  if (asset !== 'coin') bits.storeInt(toAddress(asset).workChain, 8).storeBuffer(toAddress(asset).hash);
  return { type: 'slice', boc: toBoc(bits.endCell()) };
}

async function askFactory(chain: GetMethods, method: string, args: StackArgument[]): Promise<RawAddress> {
  const address = await callGetter(chain, DEDUST_FACTORY, method, args, (stack) => stack.address(0));
  if (!address) throw new LoupeError('venue-unreadable', msg('swap.venueUnreadable', { venue: 'DeDust' }));
  return address;
}

/** The factory gives an address whether or not anything is deployed there. */
export function vaultAddress(chain: GetMethods, asset: SwapAsset): Promise<RawAddress> {
  return askFactory(chain, 'get_vault_address', [assetSlice(asset)]);
}

export async function poolFor(chain: GetMethods, type: PoolType, pair: Pair): Promise<Pool> {
  const kind: StackArgument = { type: 'int', value: type === 'stable' ? 1n : 0n };
  const address = await askFactory(chain, 'get_pool_address', [kind, assetSlice(pair.from), assetSlice(pair.to)]);
  return { ...pair, type, address };
}

/** A jetton's vault is ready once it has learnt the address of its own jetton wallet. */
export async function isReady(chain: GetMethods, vault: RawAddress): Promise<boolean> {
  return (await callGetter(chain, vault, 'is_ready', [], (stack) => stack.int(0) !== 0n)) ?? false;
}

/** In the order of the pool's assets. */
export function bothReserves(chain: GetMethods, pool: RawAddress): Promise<bigint[] | undefined> {
  return callGetter(chain, pool, 'get_reserves', [], (stack) => [stack.int(0), stack.int(1)]);
}

/** Undefined for a contract that does not answer as a pool of these two assets. */
export async function reservesOf(chain: GetMethods, { address, from, to }: Pool): Promise<Reserves | undefined> {
  const [assets, reserves] = await Promise.all([
    callGetter(chain, address, 'get_assets', [], (stack) => [toBoc(stack.cell(0)), toBoc(stack.cell(1))]),
    bothReserves(chain, address),
  ]);
  const [held, offered] = [from, to].map((asset) => reserves?.[assets?.indexOf(assetSlice(asset).boc) ?? -1]);
  return held === undefined || offered === undefined ? undefined : { in: held, out: offered };
}

/** Undefined when the pool refuses the amount. */
export function estimate(
  chain: GetMethods,
  { address, from }: Pool,
  amountIn: bigint,
): Promise<{ amountOut: bigint; fee: bigint } | undefined> {
  return callGetter(
    chain,
    address,
    'estimate_swap_out',
    [assetSlice(from), { type: 'int', value: amountIn }],
    (stack) => ({ amountOut: stack.int(1), fee: stack.int(2) }),
  );
}
