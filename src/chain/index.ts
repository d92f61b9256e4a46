export type {
  AccountLabel,
  AccountState,
  BroadcastResult,
  Chain,
  GetMethodResult,
  Priority,
  ReceivedMessage,
  RemoteEmulation,
  StackArgument,
  StackValue,
} from './chain';
export { checkService } from './check-service';
export { type Ask, type ServiceRequest, unlessNotFound } from './client';
export { configParameters, type NetworkConfig, readConfig } from './config';
export { type NetworkAccess, type NetworkOptions, openNetwork } from './network';
export { NO_CODE_EXIT } from './source';
export type { AccountStatus, ExtraCurrencies, Trace, TraceMessage } from './trace';
export { type LinkedStep, linkStep, type TraceStep } from './trace-step';
export { readTransaction } from './transaction';
export { wireAddress, wireAmount, wireHash, wireInteger, wireOptional } from './wire';
