export { mergeActivity } from './activity';
export { activityCsv, statementCsv } from './csv';
export type { AccountEvent, Counterparty, Move, MovedAsset, Operation } from './event';
export { createFeed, type Feed, type FeedState } from './feed';
export { markEvents } from './imitations';
export { type ActivityItem, type ActivityStatus, isFinal, isUnmoved, itemOf, mainOperation, statusOf } from './item';
export { assetKey, latestOf, movesOf, nftsIn, tokensIn, totalsOf, unitOf } from './moves';
export { operationName } from './operation-name';
export { outgoingOf, payeesOf } from './payees';
export { type PaymentRequest, paymentsIn, type Receipt, receiptsFor, tidyMemo } from './payment-requests';
export { CHART_PERIODS, type ChartPeriod, indexAt, type PriceSeries, placeOf, priceSeries } from './price-series';
export { createHistory, type EventPage, type HistoryIndexer } from './reader';
export { requestLink } from './request-link';
export {
  createSearch,
  isSearching,
  isWithin,
  KIND_FILTERS,
  type Names,
  type Period,
  ROW_DECIMALS,
  type Search,
} from './search';
export { dustOf, isSpam, type SpamContext } from './spam';
export { type AssetBalance, balancesOf, type Present } from './statement';
export { readWorth } from './worth';
