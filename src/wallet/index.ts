export {
  type Account,
  type AccountKey,
  isLedger,
  MAX_MESSAGES,
  maxMessagesOf,
  phraseIdOf,
  usesVaultKey,
  WALLET_VERSIONS,
  type WalletVersion,
} from './account';
export { keyedAccount, keyOf, seqnoOf, usualWalletId, walletStateInit, watchedAccount } from './contract';
export {
  type ConnectIntent,
  type DataIntent,
  expiryOf,
  type Intent,
  isLeftToSite,
  MAX_LIFETIME_SECONDS,
  type Manifest,
  type OutgoingMessage,
  type Requester,
  type SignableData,
  type TransferIntent,
} from './intent';
export { createOutbox, type Outbox } from './outbox';
export type { OutboxEntry, OutboxStatus, Refund, Spender } from './outbox-entry';
export { outboxRecord, unsentRecord } from './outbox-record';
export { provenPublicKey } from './public-key';
export { type AccountList, accountsRecord } from './records';
export { askingHost, isOnFileHost, pageOf, type SiteRequester } from './requester';
export type { Judge } from './settlement';
export { spendersOf } from './spenders';
export {
  callMessage,
  commentBody,
  jettonTransferMessage,
  nftTransferMessage,
  type TokenTransfer,
} from './token-messages';
export {
  accountsForTransfer,
  blankSigner,
  buildTransfer,
  checkSendable,
  type Signer,
  type TransferContext,
  transferContext,
} from './transfer';
export type { UnsentStatus, UnsentTransfer } from './unsent';
