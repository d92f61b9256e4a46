import type { Trace } from '../chain';
import { accountsIn, linksOf } from '../preview';
import { type KnownContract, knownAddress, TONSTAKERS_POOL } from '../registry';
import { type Evidence, identify } from '../review';
import { venuesOn } from '../swap';
import { type CurrentPayouts, callGetter, checkJettonWallet, type GetMethods } from '../tokens';
import type { Network, RawAddress } from '../ton';
import { type EvidenceContext, everyOf } from './context';

// An exchange's or a staking pool's own contracts, which only the known one can vouch for.

export const RECEIPTS: KnownContract = {
  name: 'Tonstakers payouts',
  role: 'nft-collection',
  family: 'Tonstakers',
  trust: 'operated',
};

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

/** Asks about each unknown contract that a run shows dealing with a router that vouches for its pools. */
export function identifyAroundRouters({ facts, getters, evidence }: EvidenceContext, trace: Trace): Promise<void> {
  const { network } = facts();
  const questions = new Map<RawAddress, () => Promise<KnownContract | undefined>>();
  function consider(router: RawAddress, other: RawAddress): void {
    const known = knownAddress(router, network);
    const vouchedBy =
      known?.role === 'dex' && venuesOn(network).find(({ name }) => name === known.family)?.pools.vouchedBy;
    if (!vouchedBy || evidence.accounts[other]?.status !== 'active' || identify(other, network, evidence)) return;
    questions.set(
      other,
      async () => (await vouchedBy(getters, router, other)) ?? routerBehind(getters, other, network),
    );
  }
  for (const { hop, parent } of linksOf(trace)) {
    if (!parent) continue;
    consider(hop.account, parent.account);
    consider(parent.account, hop.account);
  }
  return everyOf(
    [...questions].map(async ([address, ask]) => {
      const contract = await ask();
      if (contract) evidence.vouched[address] = contract;
    }),
  );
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
      const known = identify(address, network, evidence);
      const venue = venuesOn(network).find(({ name }) => name === known?.family);
      if (!known || !venue) return;
      const [first, last] = await Promise.all(
        [getters, after].map((chain) => venue.pools.reservesOf(chain, address, known)),
      );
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
  const pool = await stakingPoolData(chain);
  if (pool?.rate) evidence.stakingRate = pool.rate;
  for (const collection of Object.values(pool?.payouts ?? {})) if (collection) evidence.vouched[collection] = RECEIPTS;
}

export function stakingPoolData(
  chain: GetMethods,
): Promise<{ rate: Evidence['stakingRate']; payouts: CurrentPayouts } | undefined> {
  return callGetter(chain, TONSTAKERS_POOL, 'get_pool_full_data', [], (stack) => ({
    rate: stack.int(13) > 0n ? { coins: stack.int(2), tokens: stack.int(13) } : undefined,
    payouts: { deposit: stack.maybeAddress(14), withdrawal: stack.maybeAddress(16) },
  }));
}
