export { buildReview, initialReview, needsEvidence, type ReviewRequest } from './build';
export { type AccountFacts, type Evidence, noEvidence, type Preview, type Prices, runOf } from './evidence';
export type { Knowledge } from './knowledge';
export { commentOf, identify, recipientsOf } from './legs';
export {
  accountsToRead,
  contractsToClassify,
  mastersToName,
  memosToCheck,
  recipientsToScreen,
  type TokenQuestion,
  tokensToVerify,
} from './questions';
export type { SiteFacts } from './requester';
export type {
  Action,
  Amount,
  AssetView,
  BottomLineView,
  DataView,
  Entry,
  Finding,
  GivenEntry,
  Hop,
  Level,
  MessageGroup,
  Outcome,
  Party,
  Provenance,
  Recipients,
  RequesterView,
  Review,
  Row,
  RowValue,
} from './review';
export { priceWalletsToCheck, salesToWatch } from './sale-questions';
export { type Scene, sceneOf } from './scene';
export { contractsToWatch } from './watch';
