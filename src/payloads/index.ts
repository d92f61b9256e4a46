export { decodeCommon } from './common';
export { readContractFile } from './custom/file';
export { loadCustomContract } from './custom/load';
export { type CustomContract, type CustomReader, customContractFor } from './custom-contract';
export type { Decoder } from './decode';
export { readDeployment } from './deployment';
export { decodePayload } from './long-tail';
export {
  MULTISIG_APPROVE,
  type MultisigOrder,
  type MultisigState,
  readMultisig,
  readMultisigOrder,
  whyDead,
} from './multisig';
export type { Operation } from './operation';
export type {
  ControlChange,
  DecodeContext,
  Deployment,
  DnsRecord,
  Field,
  FieldValue,
  MintedItem,
  Payload,
  PayloadOf,
  WrappedMessage,
} from './payload';
export { plainText, textIn } from './plain-text';
export {
  type AuctionTerms,
  type FixedPriceTerms,
  leastWinningBid,
  type OfferTerms,
  type Price,
  priceWith,
  type SaleTerms,
} from './sale';
export { contractWith, hasSaleTerms, readSaleTerms, termsUnder } from './sale-terms';
export { readCellBySchema, type SchemaReading } from './schema-reading';
export { type Traits, traitsOf } from './traits';
export { hasUnreadPart, payloadsWithin } from './within';
