export type { Booking, SentMessage } from './booking';
export type {
  AccountLabel,
  AccountState,
  BroadcastResult,
  Chain,
  CurrentState,
  GetMethodResult,
  KeptToken,
  Precedence,
  Priority,
  ReceivedMessage,
  RemoteEmulation,
  StackArgument,
  StackValue,
} from './chain';
export { LABELS_PER_REQUEST } from './chain';
export { checkService } from './check-service';
export { type Ask, isSeqnoMismatch, ServiceError, type ServiceRequest, unlessNotFound } from './client';
export {
  hasParameter,
  type NetworkConfig,
  type NewerLimits,
  readConfig,
  type ValidationRound,
  validationRound,
} from './config';
export { NEWEST_RULES } from './config-forms';
export { librariesIn } from './libraries';
export { type Limiters, openLimiters } from './limiters';
export { type NetworkAccess, type NetworkOptions, openNetwork } from './network';
export type { ServiceReader } from './service-reader';
export { chunked, NO_CODE_EXIT } from './source';
export { tonapiBooking } from './tonapi-booking';
export { ADDRESSES_PER_URL, inUrl } from './toncenter';
export { toncenterBooking } from './toncenter-booking';
export type { AccountStatus, ExtraCurrencies, Trace, TraceMessage } from './trace';
export { type LinkedStep, linkStep, type TraceStep } from './trace-step';
export { NODE_LAG_SECONDS } from './tracking';
export { readTransaction } from './transaction';
export { type IndexedWallet, walletsByKey } from './wallets-by-key';
export { wireAddress, wireAmount, wireBoc, wireHash, wireInteger, wireOptional, wireTime } from './wire';
