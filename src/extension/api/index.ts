export type { PhraseScheme } from '../../keys';
export type {
  ApprovalQueue,
  Candidate,
  ConnectedSite,
  Topic,
  WalletApi,
  WalletState,
} from './wallet-api';
