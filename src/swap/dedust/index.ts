import { LoupeError, msg } from '../../i18n';
import type { GetMethods } from '../../tokens';
import type { RawAddress } from '../../ton';
import { bestQuote } from '../quote';
import type { Quote, Step, Venue } from '../venue';
import { estimate } from './getters';
import { holdingsOf, pairOf } from './liquidity';
import { gasFor, orderMessage } from './order';
import { type FundedPool, findRoutes, type Route } from './routes';

const NAME = 'DeDust';

interface PricedStep extends Step {
  price: number;
}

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

async function quoteRoute(
  chain: GetMethods,
  vault: RawAddress,
  route: Route,
  amountIn: bigint,
  gas: bigint,
): Promise<Quote[]> {
  const steps: Step[] = [];
  let amountOut = amountIn;
  let kept = 1;
  for (const pools of route) {
    const best = await bestStep(chain, pools, amountOut);
    if (!best) return [];
    const { price, ...step } = best;
    steps.push(step);
    amountOut = step.amountOut;
    // The unit that rounding may take is not the swap's doing.
    kept *= Math.min(1, Number(amountOut + 1n) / (Number(step.amountIn - step.fee) * price));
  }
  const order: Quote['order'] = (terms) => orderMessage(vault, steps, terms);
  return [{ venue: NAME, amountIn, amountOut, steps, priceImpact: 1 - kept, gas, order }];
}

/** Its classic pools, volatile and stable. */
export const dedust: Venue = {
  name: NAME,
  networks: ['mainnet'],
  async open(chain, pair) {
    const { vault, routes } = await findRoutes(chain, pair);
    const gas = gasFor(pair.from);
    return {
      gas,
      async quote(amountIn) {
        const quotes = (
          await Promise.all(routes.map((route) => quoteRoute(chain, vault, route, amountIn, gas)))
        ).flat();
        if (quotes.length === 0) throw new LoupeError('swap-nothing-out', msg('swap.nothingOut'));
        return bestQuote(quotes);
      },
    };
  },
  mayBePool: (state) => pairOf(state) !== undefined,
  async liquidityOf(chain, state) {
    const holdings = await holdingsOf(chain, state);
    return holdings && { venue: NAME, ...holdings };
  },
};
