import { msg } from '../../i18n';
import type { GetMethods } from '../../tokens';
import type { RawAddress } from '../../ton';
import { figuresOf, type PricedStep, unlessNone } from '../routes';
import type { Quote, Venue } from '../venue';
import { bothReserves, estimate } from './getters';
import { holdingsOf, pairOf } from './liquidity';
import { gasFor, orderMessage } from './order';
import { type FundedPool, findRoutes, type Route } from './routes';
import { trades } from './trades';

const NAME = 'DeDust';

async function bestStep(chain: GetMethods, pools: FundedPool[], amountIn: bigint): Promise<PricedStep | undefined> {
  let best: PricedStep | undefined;
  for (const pool of pools) {
    const { from, to, address, price } = pool;
    const answer = await estimate(chain, pool, amountIn);
    if (answer && answer.amountOut > (best?.amountOut ?? 0n))
      best = { from, to, pool: address, price, amountIn, ...answer };
  }
  return best;
}

async function quoteRoute(chain: GetMethods, vault: RawAddress, route: Route, amountIn: bigint): Promise<Quote[]> {
  const steps: PricedStep[] = [];
  for (const pools of route) {
    const best = await bestStep(chain, pools, steps.at(-1)?.amountOut ?? amountIn);
    if (!best) return [];
    steps.push(best);
  }
  return [{ venue: NAME, ...figuresOf(steps), ...gasFor(steps), order: (terms) => orderMessage(vault, steps, terms) }];
}

/** Its classic pools, volatile and stable. */
export const dedust: Venue = {
  name: NAME,
  networks: ['mainnet'],
  notSearched: msg('swap.notSearched.dedust'),
  async open(chain, pair) {
    const { vault, routes } = await findRoutes(chain, pair);
    return {
      quotes: async (amountIn) =>
        unlessNone((await Promise.all(routes.map((route) => quoteRoute(chain, vault, route, amountIn)))).flat()),
    };
  },
  mayBePool: (state) => pairOf(state) !== undefined,
  async liquidityOf(chain, state) {
    const holdings = await holdingsOf(chain, state);
    return holdings && { venue: NAME, ...holdings };
  },
  pools: {
    async reservesOf(chain, pool, { pair, stable }) {
      const reserves = pair && (await bothReserves(chain, pool));
      return reserves && { reserves, constantProduct: !stable };
    },
  },
  trades,
};
