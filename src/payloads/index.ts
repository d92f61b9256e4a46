export type { CustomContract } from './custom-contract';
export type { Field, FieldValue } from './field';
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
