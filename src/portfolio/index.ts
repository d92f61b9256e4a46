export { fiatValue, plainAmount } from './amounts';
export { COIN_UNIT, type JettonHolding, type Nft, type Token, type Unit } from './assets';
export { type ChainJetton, chainUnit, readChainJetton } from './chain-jetton';
export { type Destination, destinationOf, readPayment } from './destination';
export {
  checkDraft,
  type Draft,
  type DraftAsset,
  type DraftProblems,
  emptyDraft,
  NO_QUANTITY,
  subjectOf,
} from './draft';
export { type DraftEdit, editDraft, unfilledTerms, withLink } from './draft-edits';
export { createIndexer } from './either-indexer';
export { accountInExplorer, transactionInExplorer } from './explorer';
export { type FeeChoice, feeChoiceOf } from './fee-choice';
export { arrangeGallery, distinctNfts, type Gallery, isHiddenNft, type NftGroup } from './gallery';
export { type SortedHoldings, sortHoldings, valueOfHolding, withLastVerdict } from './holdings';
export { listedAmong, markingImitations, markToken } from './imitations';
export type { Indexer, Page } from './indexer';
export { keptOf, recalled } from './kept-draft';
export { NFT_ACTION_COINS, type NftAbilities, nftAbilities } from './nft-abilities';
export { type NftOrigin, nftOrigin } from './nft-origin';
export { askedAmount, type Quantity, quantityText, typedAmount } from './quantity';
export { buildSend, gaslessSendOf, type Send } from './send';
export { mostToTrade, shortfallOf, type TradeFunds } from './trade-funds';
