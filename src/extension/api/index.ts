export type { PhraseScheme } from '../../keys';
export type { Candidate, FoundWallet, ImportApi, LedgerKey, TypedPhrase, WalletChoice } from './import-api';
export type { LedgerApi } from './ledger-api';
export type { PasskeyApi } from './passkey-api';
export type { RescueApi } from './rescue-api';
export { SNAPSHOT_KEY, type Snapshot, stateInSnapshot } from './snapshot';
export type {
  ApprovalQueue,
  ConnectedSite,
  OwnTransfer,
  Topic,
  WalletApi,
  WalletState,
} from './wallet-api';
