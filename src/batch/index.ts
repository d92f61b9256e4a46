export {
  type AssetId,
  type Batch,
  type Batches,
  type BatchRequest,
  COIN_ID,
  type PaymentList,
  ROLES,
  type Role,
  type RowState,
  type SavedList,
} from './batch';
export { type Flag, flagsOf, repeatsOfLast } from './flags';
export { messagesOf } from './messages';
export { isPayable, type Lookups, type Payable, type Payment, payeeOf, paymentsOf } from './payments';
export { isDone, lastSigned, openBatch, paidCount } from './progress';
export { type Known, readSheet, type Sheet } from './rows';
export type { Column } from './sheet/columns';
export { CODE_PAGE_NAMES, type CodePage, likelyCodePage, MAX_FILE_BYTES, textOfFile } from './sheet/encoding';
export { MAX_ROWS } from './sheet/lines';
export { type Total, totalsOf } from './totals';
