import { LoupeError, msg } from '../i18n';
import type { Pair, Quote, Step, SwapAsset } from './venue';

export interface PricedStep extends Step {
  /** Units out for a unit in, before fees, for a swap too small to move the pool. */
  price: number;
}

/** The direct way, then one through each hub that is at neither end. */
export function pathsOf({ from, to }: Pair, hubs: SwapAsset[]): Pair[][] {
  const through = (hub: SwapAsset): Pair[] => [
    { from, to: hub },
    { from: hub, to },
  ];
  return [[{ from, to }], ...hubs.filter((hub) => hub !== from && hub !== to).map(through)];
}

export function figuresOf(steps: PricedStep[]): Pick<Quote, 'amountIn' | 'amountOut' | 'steps' | 'priceImpact'> {
  // The unit that rounding may take is not the swap's doing.
  const keptBy = ({ amountIn, amountOut, fee, price }: PricedStep): number =>
    Math.min(1, Number(amountOut + 1n) / (Number(amountIn - fee) * price));
  return {
    amountIn: steps[0]?.amountIn ?? 0n,
    amountOut: steps.at(-1)?.amountOut ?? 0n,
    steps,
    priceImpact: 1 - steps.reduce((kept, step) => kept * keptBy(step), 1),
  };
}

export function unlessNone(quotes: Quote[]): Quote[] {
  if (quotes.length === 0) throw new LoupeError('swap-nothing-out', msg('swap.nothingOut'));
  return quotes;
}
