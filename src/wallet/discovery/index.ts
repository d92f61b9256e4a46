export { type Funds, readHoldings } from './funds';
export type { WalletKind } from './key-wallets';
export { type SearchCursor, type SearchRound, searchPhrase } from './phrase-search';
