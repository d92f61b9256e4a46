export { type TokenQuestion, tokensToVerify } from './bottom-line/tokens-to-verify';
export { type AccountFacts, type Evidence, noEvidence, type Preview, type Prices, runOf } from './facts/evidence';
export type { Knowledge, LostShare, RecentApproval, UnsettledTransfer } from './facts/knowledge';
export { commentOf, identify, recipientsOf } from './facts/messages';
export type { Amount, AssetView, Party, Provenance } from './facts/names';
export {
  accountsToRead,
  contractsToClassify,
  mastersToName,
  memosToCheck,
  recipientsToScreen,
} from './facts/questions';
export { paymentsOf } from './facts/repeats';
export { priceWalletsToCheck, salesToWatch } from './facts/sale-questions';
export type { SiteFacts } from './facts/site';
export { type TransferFacts, transferFacts } from './facts/transfer';
export { contractsToWatch } from './facts/watched-contracts';
export type { Level } from './policy';
export { RECENT_SECONDS } from './policy';
export type { Finding } from './rules/finding';
export { worstFirst } from './rules/rule';
export { buildReview, initialReview, needsEvidence, type ReviewRequest } from './view/build';
export type {
  Action,
  BottomLineView,
  DataView,
  Entry,
  GivenEntry,
  GivenRight,
  GuaranteedEntry,
  Hop,
  MessageGroup,
  Outcome,
  Recipients,
  RequesterView,
  Review,
  Row,
  RowValue,
} from './view/review';
