export { addressDestination, type Destination, destinationOf, nameDestination, readPayment } from './destination';
export {
  checkCommentFits,
  checkDraft,
  type Draft,
  type DraftAsset,
  type DraftProblems,
  emptyDraft,
  NO_QUANTITY,
  subjectOf,
} from './draft';
export { type DraftEdit, editDraft, unfilledTerms, withLink } from './draft-edits';
export { type FeeChoice, feeChoiceOf } from './fee-choice';
export { keptOf, recalled } from './kept-draft';
export { buildSend, gaslessSendOf, type Send } from './send';
export {
  type ChosenNft,
  checkNftsDraft,
  editNftsDraft,
  MOST_NFTS,
  nftTransfers,
  SEVERAL_NFTS,
  sortOut,
  withTrials,
} from './several-nfts';
