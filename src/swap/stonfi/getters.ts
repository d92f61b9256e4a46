import type { StackArgument } from '../../chain';
import { STONFI_PTON, STONFI_V1_ROUTER } from '../../registry';
import { callGetter, type GetMethods } from '../../tokens';
import type { RawAddress } from '../../ton';
import type { SwapAsset } from '../venue';

export const NAME = 'STON.fi';

export type Version = 'v1' | 'v2';

export interface RouterData {
  locked: boolean;
  /** All of a router's pools are of one kind. */
  constantProduct: boolean;
}

export interface PoolData {
  locked: boolean;
  constantProduct: boolean;
  /** Of its shares. The first version leaves it out. */
  supply?: bigint;
  /** The router's jetton wallets for its two tokens. */
  wallets: RawAddress[];
  /** In the order of the wallets. */
  reserves: bigint[];
  /** In hundredths of a percent. The first is taken from what goes in, and the second from what comes out. */
  lpFee: bigint;
  protocolFee: bigint;
}

// How many values `get_pool_data` gives for a constant product. Other kinds add theirs at the end.
const POOL_DATA = { v1: 10, v2: 12 };

export const versionOf = (router: RawAddress): Version => (router === STONFI_V1_ROUTER ? 'v1' : 'v2');

/** The exchange trades only jettons, so one stands for the coin. */
export const masterOf = (asset: SwapAsset, router: RawAddress): RawAddress =>
  asset === 'coin' ? STONFI_PTON[versionOf(router)] : asset;

export function routerData(chain: GetMethods, router: RawAddress): Promise<RouterData | undefined> {
  return callGetter(chain, router, 'get_router_data', [], (stack) =>
    versionOf(router) === 'v1'
      ? { locked: stack.int(0) !== 0n, constantProduct: true }
      : {
          locked: stack.int(2) !== 0n,
          constantProduct: stack.cell(1).beginParse().loadStringTail() === 'constant_product',
        },
  );
}

/** A router gives an address whether or not anything is deployed there. */
export function poolAddress(
  chain: GetMethods,
  router: RawAddress,
  wallets: RawAddress[],
): Promise<RawAddress | undefined> {
  const args = wallets.map((address): StackArgument => ({ type: 'address', address }));
  return callGetter(chain, router, 'get_pool_address', args, (stack) => stack.address(0));
}

export function poolData(chain: GetMethods, pool: RawAddress): Promise<PoolData | undefined> {
  return callGetter(chain, pool, 'get_pool_data', [], (stack) => {
    const isV1 = stack.length === POOL_DATA.v1;
    const at = isV1 ? 0 : 3;
    return {
      locked: !isV1 && stack.int(0) !== 0n,
      constantProduct: stack.length <= POOL_DATA.v2,
      supply: isV1 ? undefined : stack.int(2),
      reserves: [stack.int(at), stack.int(at + 1)],
      wallets: [stack.address(at + 2), stack.address(at + 3)],
      lpFee: stack.int(at + 4),
      protocolFee: stack.int(at + 5),
    };
  });
}

/** Undefined unless the router names this very address as the pool of those tokens. */
export async function ownPoolData(
  chain: GetMethods,
  router: RawAddress,
  pool: RawAddress,
): Promise<PoolData | undefined> {
  const data = await poolData(chain, pool);
  return data && (await poolAddress(chain, router, data.wallets)) === pool ? data : undefined;
}
