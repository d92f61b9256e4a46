import { instructionOf } from '../facts/messages';
import { routeOf } from '../facts/trades';
import type { TransferFacts } from '../facts/transfer';
import { DEEP_POOL, FAIR_RETURN, LIKE_WORTH } from '../policy';
import { amountOf, partOf, ratioOf } from './amounts';
import { stakeOf } from './stake';
import { outputOf, priceImpactIn, refundsOnTheWay, reservesOnRoute } from './swaps';
import type { AssetAmount, Given, MessageLine } from './types';
import { isKnownIssuer, totalWorth, worthByMaster, worthOf } from './worth';

export interface BadPrice {
  /** What goes in. */
  input: Given[];
  /** The least that the order takes for it. */
  minimum: AssetAmount;
  /** The part of the input's worth that this is, from 0 to 1. */
  kept: number;
  /** What costs the most: the order's own minimum, the size of the pool, or a rate below the market's. */
  cause: 'minimum' | 'impact' | 'market';
}

export const inputOf = ({ gives, message }: MessageLine): Given[] =>
  gives.filter((given) => given.as === 'stated' && given.message === message);

/** Whether each identified pool on the route is large enough to be at the market's price. */
function tradesInDeepPools(facts: TransferFacts, line: MessageLine): boolean {
  const { coins } = stakeOf(facts, inputOf(line));
  return reservesOnRoute(facts, line.message).every((pool) => partOf(DEEP_POOL, priceImpactIn(pool)) <= coins);
}

/** Anyone can drain a pool that they funded, so a swap is worth its minimum and no more. */
export function badPriceOf(facts: TransferFacts, line: MessageLine): BadPrice | undefined {
  const { message, expected } = line;
  const [order, output, input] = [instructionOf(message), outputOf(facts, message), inputOf(line)];
  if (order.kind !== 'swap' || !output) return undefined;
  const quoted = amountOf(output.asset, expected);
  const minimum = { asset: output.asset, amount: order.minOut ?? quoted };
  const worths = [
    worthOf(facts, minimum),
    ...(refundsOnTheWay(facts, message, order) ?? []).map((refund) => worthByMaster(facts, refund)),
  ];
  const given = totalWorth(facts, input);
  const market = Math.min(1, ...worths.map((worth) => (worth === undefined || given === 0 ? 1 : worth / given)));
  const limit = ratioOf(minimum.amount, quoted);
  const impact = reservesOnRoute(facts, message).reduce((left, pool) => left * (1 - priceImpactIn(pool)), 1);
  const isOffMarket = market < (tradesInDeepPools(facts, line) ? LIKE_WORTH : FAIR_RETURN);
  const kept = Math.min(limit * impact, isOffMarket ? market : 1);
  if (kept >= FAIR_RETURN) return undefined;
  const rate = kept / (limit * impact || 1);
  const cause = limit <= Math.min(impact, rate) || limit === 0 ? 'minimum' : impact <= rate ? 'impact' : 'market';
  return { input, minimum, kept, cause };
}

/** A route that can stop on the way, and leave the user with any amount of what its first pools paid. */
export function unguardedRouteOf(
  facts: TransferFacts,
  line: MessageLine,
): { input: Given[]; atMarket: boolean } | undefined {
  const { message, predictable } = line;
  const order = instructionOf(message);
  if (order.kind !== 'swap' || !predictable || !outputOf(facts, message) || refundsOnTheWay(facts, message, order))
    return undefined;
  const isKnown = (routeOf(facts, message) ?? []).slice(0, -1).every((asset) => isKnownIssuer(facts, asset));
  const { unpriced } = stakeOf(facts, inputOf(line));
  return { input: inputOf(line), atMarket: isKnown && (unpriced || tradesInDeepPools(facts, line)) };
}
