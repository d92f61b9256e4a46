import type { Quote } from './venue';

/** What the wallet knows both sides to be worth, in any one currency. */
export interface Worth {
  paid: number;
  received: number;
}

export interface QuoteWarning {
  kind: 'price-impact' | 'below-market';
  /** The part of the value that is lost, from 0 to 1. */
  loss: number;
  severe: boolean;
}

const LARGE_IMPACT = 0.03;
// A listed price is minutes old, and an honest pool's fee is up to 1%.
const WELL_BELOW_MARKET = 0.05;
const SEVERE_LOSS = 0.15;

export function warningsOf({ priceImpact }: Pick<Quote, 'priceImpact'>, worth?: Worth): QuoteWarning[] {
  const belowMarket = worth && worth.paid > 0 ? 1 - worth.received / worth.paid : 0;
  const hasImpact = priceImpact >= LARGE_IMPACT;
  const warning = (kind: QuoteWarning['kind'], loss: number): QuoteWarning[] => [
    { kind, loss, severe: loss >= SEVERE_LOSS },
  ];
  // A shortfall that the impact explains is said once.
  const unexplained = belowMarket - (hasImpact ? priceImpact : 0);
  return [
    ...(hasImpact ? warning('price-impact', priceImpact) : []),
    ...(unexplained >= WELL_BELOW_MARKET ? warning('below-market', belowMarket) : []),
  ];
}
