import { LoupeError, msg } from '../../i18n';
import type { LocalChain } from '../../preview';
import type { RawAddress } from '../../ton';
import { pathsOf } from '../routes';
import type { Pair, SwapAsset } from '../venue';
import {
  estimate,
  isReady,
  type Pool,
  type PoolType,
  poolFor,
  type Reserves,
  reservesOf,
  vaultAddress,
} from './getters';

export interface FundedPool extends Pool {
  /** Units out for a unit in, before fees, for a swap too small to move it. */
  price: number;
}

/** For each step, the pools that can take it. */
export type Route = FundedPool[][];

const TYPES: PoolType[] = ['volatile', 'stable'];
const PROBE_SHARE = 10_000n;
const venue = 'DeDust';

// A stable pool's price is not the ratio of its reserves, so it is asked about a small swap.
async function priceOf(chain: LocalChain, pool: Pool, reserves: Reserves): Promise<number> {
  if (pool.type === 'volatile') return Number(reserves.out) / Number(reserves.in);
  const probe = reserves.in / PROBE_SHARE + 1n;
  const answer = await estimate(chain, pool, probe);
  return answer && probe > answer.fee ? Number(answer.amountOut) / Number(probe - answer.fee) : 0;
}

async function ifFunded(chain: LocalChain, pool: Pool): Promise<FundedPool[]> {
  const reserves = await reservesOf(chain, pool);
  return reserves?.in && reserves.out ? [{ ...pool, price: await priceOf(chain, pool, reserves) }] : [];
}

/** Only through contracts that are deployed and ready: an order that names any other is never paid or refunded. */
export async function findRoutes(chain: LocalChain, pair: Pair): Promise<{ vault: RawAddress; routes: Route[] }> {
  const poolsFor = (step: Pair): Promise<Pool[]> => Promise.all(TYPES.map((type) => poolFor(chain, type, step)));
  const [vault, outVault, coinVault, paths] = await Promise.all([
    vaultAddress(chain, pair.from),
    vaultAddress(chain, pair.to),
    vaultAddress(chain, 'coin'),
    Promise.all(pathsOf(pair, ['coin']).map((path) => Promise.all(path.map(poolsFor)))),
  ]);
  const addresses = new Set([vault, outVault, coinVault, ...paths.flat(2).map(({ address }) => address)]);
  const states = await chain.read([...addresses]);
  const isActive = (address: RawAddress): boolean =>
    states.some((state) => state.address === address && state.status === 'active');
  const works = async (asset: SwapAsset, address: RawAddress): Promise<boolean> =>
    isActive(address) && (asset === 'coin' || isReady(chain, address));

  const deployed = paths
    .map((path) => path.map((pools) => pools.filter(({ address }) => isActive(address))))
    // If the second pool refuses, it is the coin's vault that pays back.
    .filter((path) => path.every((pools) => pools.length > 0) && (path.length === 1 || isActive(coinVault)));
  if (deployed.length === 0) throw new LoupeError('swap-no-pool', msg('swap.noPool', { venue }));
  if (!(await works(pair.from, vault)) || !(await works(pair.to, outVault)))
    throw new LoupeError('swap-not-ready', msg('swap.notReady', { venue }));

  const funded = async (pools: Pool[]): Promise<FundedPool[]> =>
    (await Promise.all(pools.map((pool) => ifFunded(chain, pool)))).flat();
  const candidates = await Promise.all(deployed.map((path) => Promise.all(path.map(funded))));
  const routes = candidates.filter((route) => route.every((pools) => pools.length > 0));
  if (routes.length === 0) throw new LoupeError('swap-no-liquidity', msg('swap.noLiquidity', { venue }));
  return { vault, routes };
}
