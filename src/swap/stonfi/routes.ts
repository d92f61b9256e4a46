import { LoupeError, msg } from '../../i18n';
import type { LocalChain } from '../../preview';
import { USDT_MASTER } from '../../registry';
import type { RawAddress } from '../../ton';
import { pathsOf } from '../routes';
import type { Pair } from '../venue';
import { activeIn, type DeployedPool, type Directory, inTurn, openDirectory } from './directory';
import { NAME, poolData, routerData, versionOf } from './getters';
import type { Terms } from './pricing';

/** A pool that can take a swap in this direction now. */
export interface OpenPool extends Pair, Terms {
  pool: RawAddress;
  router: RawAddress;
  /** The router's jetton wallets. */
  walletIn: RawAddress;
  walletOut: RawAddress;
}

type Way = Omit<OpenPool, keyof Terms>;

const venue = NAME;
const directories = new WeakMap<LocalChain, Directory>();

function directoryOf(chain: LocalChain): Directory {
  const directory = directories.get(chain) ?? openDirectory(chain.inBulk);
  directories.set(chain, directory);
  return directory;
}

function wayThrough({ address, router, wallets }: DeployedPool, leg: Pair): Way | [] {
  const [walletIn, walletOut] = [wallets[leg.from], wallets[leg.to]];
  return walletIn && walletOut ? { ...leg, pool: address, router, walletIn, walletOut } : [];
}

/** The first version cannot pass its output on. As a second step it would refund to the router before it, for good. */
function routesAlong<Step extends Way>([first = [], second]: Step[][]): Step[][] {
  if (!second) return first.map((step) => [step]);
  const chainable = (steps: Step[]): Step[] => steps.filter(({ router }) => versionOf(router) === 'v2');
  return chainable(first).flatMap((step) => chainable(second).map((next) => [step, next]));
}

const contractsOf = ({ pool, router, walletIn, walletOut }: Way): RawAddress[] => [pool, router, walletIn, walletOut];

async function readWay(chain: LocalChain, way: Way, active: Set<RawAddress>): Promise<OpenPool | 'empty' | 'closed'> {
  const data = active.has(way.pool) ? await poolData(chain.inBulk, way.pool) : undefined;
  const [reserveIn, reserveOut] = [way.walletIn, way.walletOut].map(
    (wallet) => data?.reserves[data.wallets.indexOf(wallet)],
  );
  if (!data?.constantProduct || reserveIn === undefined || reserveOut === undefined) return 'closed';
  if (reserveIn === 0n || reserveOut === 0n) return 'empty';
  if (data.locked || !contractsOf(way).every((address) => active.has(address))) return 'closed';
  if ((await routerData(chain.inBulk, way.router))?.locked !== false) return 'closed';
  return { ...way, reserveIn, reserveOut, lpFee: data.lpFee, protocolFee: data.protocolFee };
}

/** Only through contracts that were deployed and open just now: an order to any other may lose its whole input. */
export async function findRoutes(chain: LocalChain, pair: Pair): Promise<OpenPool[][]> {
  const directory = directoryOf(chain);
  const paths = pathsOf(pair, ['coin', USDT_MASTER]);
  const legs = paths.flat();
  const pools = await directory.search(legs);
  const waysOn = (leg: Pair): Way[] => (pools[legs.indexOf(leg)] ?? []).flatMap((pool) => wayThrough(pool, leg));
  const deployed = paths.flatMap((path) => routesAlong(path.map(waysOn)));
  if (deployed.length === 0) {
    directory.forget(legs);
    throw new LoupeError('swap-no-pool', msg('swap.noPool', { venue }));
  }

  const ways = [...new Set(deployed.flat())];
  const active = activeIn(await chain.read([...new Set(ways.flatMap(contractsOf))]));
  const states = await inTurn(ways, (way) => readWay(chain, way, active));
  const routes = deployed.map((route) => route.map((way) => states[ways.indexOf(way)]));
  const open = routes.filter((route) => route.every((state) => typeof state === 'object'));
  if (open.length > 0) return open;
  directory.forget(legs);
  throw routes.every((route) => route.includes('empty'))
    ? new LoupeError('swap-no-liquidity', msg('swap.noLiquidity', { venue }))
    : new LoupeError('swap-not-ready', msg('swap.closed', { venue }));
}
