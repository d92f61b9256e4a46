export type {
  ApprovalQueue,
  Candidate,
  ConnectedSite,
  PhraseScheme,
  Topic,
  WalletApi,
  WalletState,
} from './wallet-api';
