export { type Offer, rankOffers } from './offers';
export { QUOTE_LIFETIME_SECONDS, swapTransfer, usualGas } from './order';
export { type QuoteWarning, type Worth, warningsOf } from './quote';
export { DEFAULT_SLIPPAGE, HIGH_SLIPPAGE, leastOf, parseSlippage } from './slippage';
export type { Liquidity, Market, Pair, Quote, Refusal, Step, SwapAsset, Venue } from './venue';
export { openMarket, venuesOn } from './venues';
