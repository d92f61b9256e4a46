export type { Knowledge } from './knowledge';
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
