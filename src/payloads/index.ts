export { readContractFile } from './custom/file';
export { type CustomContract, type CustomReader, customContractFor, loadCustomContract } from './custom-contract';
export { decodePayload } from './decode';
export { readDeployment } from './deployment';
export type { Field, FieldValue } from './field';
export { knownAddress, WELL_KNOWN_JETTONS } from './known-addresses';
export { codeHashOf, knownContract } from './known-contracts';
export type {
  ContractRole,
  ControlChange,
  DecodeContext,
  Deployment,
  DnsRecord,
  KnownContract,
  MintedItem,
  Payload,
  PayloadOf,
  SaleTerms,
  WrappedMessage,
} from './payload';
export { readSaleTerms } from './sale-terms';
export { readCellBySchema, type SchemaReading } from './schema-reading';
export { payloadsWithin } from './within';
