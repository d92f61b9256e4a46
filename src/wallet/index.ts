export { type Account, type AccountKey, canSend, phraseIdOf, usesVaultKey, vaultKeyOf, vaultKeysOf } from './account';
export {
  contractOf,
  keyedAccount,
  keyOf,
  seqnoOf,
  signsForMainnetToo,
  spendersOf,
  walletStateInit,
  watchedAccount,
} from './account-contract';
export type { Sign } from './contracts';
export { ALL_VERSIONS, MOST_MESSAGES, NEWEST_VERSION, WALLET_VERSIONS, type WalletVersion } from './contracts/versions';
export {
  accountIdsOf,
  type BatchRows,
  type ConnectIntent,
  type DataIntent,
  expiryOf,
  type Intent,
  isLeftToSite,
  MAX_LIFETIME_SECONDS,
  type Manifest,
  type OutgoingMessage,
  type Requester,
  type Series,
  type SignableData,
  type TransferIntent,
} from './intent';
export { keyObstacle, mayHaveObstacle, obstacleTo } from './obstacle';
export { createOutbox, type Outbox } from './outbox';
export type { OutboxEntry, OutboxStatus, Refund, Spender, Undelivered } from './outbox-entry';
export { pendingDestinations } from './outbox-entry';
export { outboxRecord, unsentRecord } from './outbox-record';
export { provenPublicKey } from './public-key';
export { type AccountList, accountsRecord } from './records';
export { askingHost, isOnFileHost, pageOf, type SiteRequester } from './requester';
export type { Judge } from './settlement';
export { type Capability, checkCan, mostMessagesOf, type Signer, signerOf, whyNot } from './signers';
export { type DeviceType, deviceTypeOf, type SignerType } from './signers/types';
export {
  callMessage,
  commentBody,
  jettonTransferMessage,
  nftTransferMessage,
  TOKEN_GAS_VALUE,
  type TokenTransfer,
} from './token-messages';
export {
  accountsForTransfer,
  blankSigner,
  buildTransfer,
  checkSendable,
  relaxedMessage,
  type TransferContext,
  transferContext,
} from './transfer';
export type { UnsentStatus, UnsentTransfer } from './unsent';
