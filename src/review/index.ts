export { buildReview, initialReview, needsEvidence, type ReviewRequest } from './build';
export { type AccountFacts, type Evidence, noEvidence, type Preview, runOf } from './evidence';
export type { Knowledge } from './knowledge';
export { recipientsOf } from './legs';
export {
  accountsToRead,
  contractsToClassify,
  contractsToWatch,
  mastersToName,
  memosToCheck,
  recipientsToScreen,
  type TokenQuestion,
  tokensToVerify,
} from './questions';
export type {
  Action,
  Amount,
  AssetView,
  DataView,
  Finding,
  Hop,
  Level,
  Outcome,
  Party,
  Provenance,
  RequesterView,
  Review,
  Row,
  RowValue,
} from './review';
export { type Scene, sceneOf } from './scene';
