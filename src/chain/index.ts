export type {
  AccountLabel,
  AccountState,
  BroadcastResult,
  Chain,
  GetMethodResult,
  Priority,
  RemoteEmulation,
  StackArgument,
  StackValue,
} from './chain';
export type { AccountStatus, ExtraCurrencies, Trace, TraceMessage } from './trace';
