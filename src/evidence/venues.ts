import type { Trace } from '../chain';
import { accountsIn, linksOf } from '../preview';
import { type KnownContract, knownAddress, TONSTAKERS_POOL } from '../registry';
import { identify } from '../review';
import { callGetter, checkJettonWallet, type GetMethods } from '../tokens';
import type { Network, RawAddress } from '../ton';
import { type EvidenceContext, everyOf } from './context';

// An exchange's or a staking pool's own contracts, which only the known one can vouch for.

const STONFI_POOL: KnownContract = {
  name: 'STON.fi pool',
  role: 'jetton-master',
  family: 'STON.fi',
  trust: 'operated',
};
const RECEIPTS: KnownContract = {
  name: 'Tonstakers payouts',
  role: 'nft-collection',
  family: 'Tonstakers',
  trust: 'operated',
};
// How many values `get_pool_data` gives for a constant product: in STON.fi's first version, and in its second.
const POOL_DATA = { v1: 10, v2: 12 };

interface PoolData {
  reserves: bigint[];
  constantProduct: boolean;
}

function stonfiPool(chain: GetMethods, pool: RawAddress): Promise<(PoolData & { wallets: RawAddress[] }) | undefined> {
  return callGetter(chain, pool, 'get_pool_data', [], (stack) => {
    const at = stack.length === POOL_DATA.v1 ? 0 : 3;
    return {
      reserves: [stack.int(at), stack.int(at + 1)],
      wallets: [stack.address(at + 2), stack.address(at + 3)],
      constantProduct: stack.length <= POOL_DATA.v2,
    };
  });
}

async function isPoolOf(chain: GetMethods, router: RawAddress, pool: RawAddress): Promise<boolean> {
  const wallets = (await stonfiPool(chain, pool))?.wallets.map((address) => ({ type: 'address', address }) as const);
  return (
    !!wallets && (await callGetter(chain, router, 'get_pool_address', wallets, (stack) => stack.address(0))) === pool
  );
}

/** A router takes and pays the coin through its wallet for the exchange's own proxy token. It then goes by the router's name. */
async function routerBehind(
  chain: GetMethods,
  wallet: RawAddress,
  network: Network,
): Promise<KnownContract | undefined> {
  const { verdict, data } = await checkJettonWallet(chain, wallet);
  if (verdict !== 'verified' || !data) return undefined;
  const router = knownAddress(data.owner, network);
  return router?.role === 'dex' && knownAddress(data.master, network)?.family === router.family ? router : undefined;
}

export function identifyProxyWallets({ facts, getters, evidence }: EvidenceContext): Promise<void> {
  const { allMessages, network } = facts();
  const wallets = new Set(allMessages.flatMap(({ payload, to }) => (payload.kind === 'proxy-transfer' ? to : [])));
  return everyOf(
    [...wallets].map(async (wallet) => {
      const router = evidence.accounts[wallet]?.status === 'active' && (await routerBehind(getters, wallet, network));
      if (router) evidence.vouched[wallet] = router;
    }),
  );
}

/** Asks about each unknown contract that a run shows dealing with one of STON.fi's routers. */
export function identifyAroundRouters({ facts, getters, evidence }: EvidenceContext, trace: Trace): Promise<void> {
  const { network } = facts();
  const routerOf = new Map<RawAddress, RawAddress>();
  function consider(router: RawAddress, other: RawAddress): void {
    const known = knownAddress(router, network);
    const isUnknown = evidence.accounts[other]?.status === 'active' && !identify(other, network, evidence);
    if (known?.family === STONFI_POOL.family && known.role === 'dex' && isUnknown) routerOf.set(other, router);
  }
  for (const { hop, parent } of linksOf(trace)) {
    if (!parent) continue;
    consider(hop.account, parent.account);
    consider(parent.account, hop.account);
  }
  return everyOf(
    [...routerOf].map(async ([address, router]) => {
      const isPool = await isPoolOf(getters, router, address);
      const contract = isPool ? STONFI_POOL : await routerBehind(getters, address, network);
      if (contract) evidence.vouched[address] = contract;
    }),
  );
}

async function poolData(chain: GetMethods, address: RawAddress, pool: KnownContract): Promise<PoolData | undefined> {
  if (pool === STONFI_POOL) return stonfiPool(chain, address);
  const reserves = await callGetter(chain, address, 'get_reserves', [], (stack) => [stack.int(0), stack.int(1)]);
  return reserves && { reserves, constantProduct: !pool.stable };
}

/** What a swap takes out of a pool tells its price impact, with no service's word on prices. */
export function readReserves(
  { facts, getters, evidence }: EvidenceContext,
  trace: Trace,
  after: GetMethods,
): Promise<void> {
  const { network } = facts();
  return everyOf(
    accountsIn(trace).map(async (address) => {
      const pool = identify(address, network, evidence);
      if (!pool || (!pool.pair && pool !== STONFI_POOL)) return;
      const [first, last] = await Promise.all([poolData(getters, address, pool), poolData(after, address, pool)]);
      if (first && last) {
        evidence.reserves[address] = {
          before: first.reserves,
          after: last.reserves,
          constantProduct: first.constantProduct,
        };
      }
    }),
  );
}

/** Tonstakers' rate, and this round's collections of receipts, which a first request of the round creates. */
export async function readStakingPool(
  { facts, evidence }: EvidenceContext,
  trace: Trace,
  chain: GetMethods,
): Promise<void> {
  if (facts().network !== 'mainnet' || !accountsIn(trace).includes(TONSTAKERS_POOL)) return;
  const pool = await callGetter(chain, TONSTAKERS_POOL, 'get_pool_full_data', [], (stack) => ({
    rate: { coins: stack.int(2), tokens: stack.int(13) },
    receipts: [stack.maybeAddress(14), stack.maybeAddress(16)],
  }));
  if (pool && pool.rate.tokens > 0n) evidence.stakingRate = pool.rate;
  for (const collection of pool?.receipts ?? []) if (collection) evidence.vouched[collection] = RECEIPTS;
}
