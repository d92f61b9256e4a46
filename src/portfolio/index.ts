export type { AddedToken } from './added-tokens';
export { fiatValue, plainAmount } from './amounts';
export { COIN_UNIT, type JettonHolding, type Nft, type Rate, shortSymbol, type Token, type Unit } from './assets';
export { type ChainJetton, chainUnit, readChainJetton } from './chain-jetton';
export { createIndexer } from './either-indexer';
export { accountInExplorer, transactionInExplorer } from './explorer';
export { folded } from './folded';
export { arrangeGallery, distinctNfts, type Gallery, groupNfts, isHiddenNft, type NftGroup } from './gallery';
export { type SortedHoldings, sortHoldings, valueOfHolding, withChoices, withLastVerdict } from './holdings';
export { listedAmong, markingImitations, markToken } from './imitations';
export type { Indexer, OwnedItem, Page } from './indexer';
export { NFT_ACTION_COINS, type NftAbilities, nftAbilities } from './nft-abilities';
export { type NftOrigin, nftOrigin } from './nft-origin';
export { createNftSearch, EVERY_NFT, isNarrowed, NFT_ORDERS, type NftSearch } from './nft-search';
export {
  amountToSend,
  askedAmount,
  overdraftOf,
  payableAmount,
  type Quantity,
  quantityText,
  typedAmount,
} from './quantity';
export type { TokenChoice } from './token-choices';
export { mostToTrade, shortfallOf, type TradeFunds } from './trade-funds';
