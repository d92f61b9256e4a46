import { type AccountState, ADDRESSES_PER_URL, chunked } from '../../chain';
import type { ChainReader } from '../../preview';
import { STONFI_PTON, STONFI_ROUTERS, USDT_MASTER } from '../../registry';
import { jettonWalletAddress } from '../../tokens';
import type { RawAddress } from '../../ton';
import type { Pair, SwapAsset } from '../venue';
import { masterOf, poolAddress, poolData, routerData } from './getters';

export interface DeployedPool {
  address: RawAddress;
  router: RawAddress;
  /** The router's jetton wallet for each of the two assets. */
  wallets: Partial<Record<SwapAsset, RawAddress>>;
}

/** Where the exchange's constant-product pools are. Nothing on the chain lists them, so each router is asked. */
export interface Directory {
  /** For each leg, its deepest pools. A leg is searched once. */
  search(legs: Pair[]): Promise<DeployedPool[][]>;
  /** The next search looks for these again. */
  forget(legs: Pair[]): void;
}

// A leg may have a pool on every router, and the number of requests is not to depend on how many there are.
const LEGS_PER_REQUEST = Math.max(1, Math.floor(ADDRESSES_PER_URL / STONFI_ROUTERS.length));
// So that five legs' pools, with their routers and wallets, can be read again in one request.
const POOLS_PER_LEG = 6;
const ALWAYS_READ = [...STONFI_ROUTERS, ...Object.values(STONFI_PTON), USDT_MASTER];

const keyOf = ({ from, to }: Pair): string => [from, to].sort().join();

export const activeIn = (states: AccountState[]): Set<RawAddress> =>
  new Set(states.flatMap(({ address, status }) => (status === 'active' ? address : [])));

/** One at a time, so that the emulator can answer others in between. */
export async function inTurn<Item, Result>(
  items: Item[],
  ask: (item: Item) => Promise<Result | undefined>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    const result = await ask(item);
    if (result !== undefined) results.push(result);
  }
  return results;
}

export function openDirectory(chain: ChainReader): Directory {
  const read = new Set<RawAddress>();
  const wallets = new Map<string, RawAddress | undefined>();
  const found = new Map<string, DeployedPool[]>();
  let routers: RawAddress[] | undefined;

  async function readContracts(legs: Pair[]): Promise<RawAddress[]> {
    const masters = legs.flatMap(({ from, to }) => [from, to]).filter((asset) => asset !== 'coin');
    const unread = [...new Set([...ALWAYS_READ, ...masters])].filter((address) => !read.has(address));
    const active = activeIn(unread.length > 0 ? await chain.read(unread) : []);
    routers ??= await inTurn(
      STONFI_ROUTERS.filter((router) => active.has(router)),
      async (router) => ((await routerData(chain, router))?.constantProduct ? router : undefined),
    );
    for (const address of unread) read.add(address);
    return routers;
  }

  async function walletOf(router: RawAddress, asset: SwapAsset): Promise<RawAddress | undefined> {
    const key = `${router} ${asset}`;
    if (!wallets.has(key)) wallets.set(key, await jettonWalletAddress(chain, masterOf(asset, router), router));
    return wallets.get(key);
  }

  async function candidate(router: RawAddress, { from, to }: Pair): Promise<DeployedPool | undefined> {
    const [first, second] = [await walletOf(router, from), await walletOf(router, to)];
    const address = first && second && (await poolAddress(chain, router, [first, second]));
    return address ? { address, router, wallets: { [from]: first, [to]: second } } : undefined;
  }

  async function deepest(pools: DeployedPool[]): Promise<DeployedPool[]> {
    const measured = await inTurn(pools, async (pool) => {
      const data = await poolData(chain, pool.address);
      return data && { pool, depth: data.reserves.reduce((product, reserve) => product * reserve) };
    });
    measured.sort((first, second) => Number(second.depth - first.depth));
    return measured.slice(0, POOLS_PER_LEG).map(({ pool }) => pool);
  }

  return {
    async search(legs) {
      const unsearched = legs.filter((leg) => !found.has(keyOf(leg)));
      const asked = await readContracts(unsearched);
      for (const some of chunked(unsearched, LEGS_PER_REQUEST)) {
        const candidates = await inTurn(some, async (leg) => ({
          leg,
          pools: await inTurn(asked, (router) => candidate(router, leg)),
        }));
        const addresses = candidates.flatMap(({ pools }) => pools.map(({ address }) => address));
        const active = activeIn(await chain.read(addresses));
        for (const { leg, pools } of candidates)
          found.set(keyOf(leg), await deepest(pools.filter(({ address }) => active.has(address))));
      }
      return legs.map((leg) => found.get(keyOf(leg)) ?? []);
    },
    forget(legs) {
      for (const leg of legs) found.delete(keyOf(leg));
    },
  };
}
