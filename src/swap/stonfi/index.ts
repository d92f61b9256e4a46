import { msg } from '../../i18n';
import { figuresOf, type PricedStep, unlessNone } from '../routes';
import type { Quote, Venue } from '../venue';
import { NAME } from './getters';
import { liquidityOf, pools, routerNamedBy } from './liquidity';
import { gasFor, type Hop, type Hops, orderMessage } from './order';
import { swapIn } from './pricing';
import { findRoutes, type OpenPool } from './routes';
import { trades } from './trades';

function quoteRoute(route: OpenPool[], amountIn: bigint): Quote | [] {
  const steps: (Hop & PricedStep)[] = [];
  for (const pool of route) steps.push({ ...pool, ...swapIn(pool, steps.at(-1)?.amountOut ?? amountIn) });
  const [first, second] = steps;
  // The first version refuses an output that only equals the minimum, and that is never under one unit.
  if (!first || steps.some(({ amountOut }) => amountOut <= 1n)) return [];
  const hops: Hops = [first, second];
  return { venue: NAME, ...figuresOf(steps), ...gasFor(hops), order: (terms) => orderMessage(hops, terms) };
}

/** Its constant-product pools, of both versions. */
export const stonfi: Venue = {
  name: NAME,
  networks: ['mainnet'],
  notSearched: msg('swap.notSearched.stonfi'),
  async open(chain, pair) {
    const routes = await findRoutes(chain, pair);
    return { quotes: async (amountIn) => unlessNone(routes.flatMap((route) => quoteRoute(route, amountIn))) };
  },
  mayBePool: (state) => routerNamedBy(state) !== undefined,
  liquidityOf,
  pools,
  trades,
};
