export { friendlyAddress, type ParsedAddress, parseAddress, type RawAddress, toAddress, ZERO_ADDRESS } from './address';
export {
  type Boc,
  type BocLimits,
  distinctCells,
  hashOf,
  MESSAGE_LIMITS,
  readBase64,
  readBoc,
  toBoc,
  toCell,
} from './boc';
export { type EncryptedText, encryptedCommentBody, MAX_ENCRYPTED_BYTES } from './encrypted-comment';
export { decimalOf, formatAmount, type Scale, toChainUnits, toDisplayUnits, wholeUnits } from './format-amount';
export { mentions } from './mentions';
export { normalizedHash } from './message-hash';
export { COIN, COIN_DECIMALS, NETWORK_IDS, type Network, ONE_COIN, USDT } from './network';
export { sha256 } from './sha256';
export { readStateInit } from './state-init';
export { sum } from './sum';
export { asciiDigit, parseAmount, plainNumber } from './typed/amount';
export type { AddressRecipient, Recipient } from './typed/exact-recipient';
export { NAME as DNS_NAME } from './typed/exact-recipient';
export { withoutFormatting } from './typed/pasted';
export { hasTerms, parseBareRecipient, parsePayment, parseRecipient, writtenOf } from './typed/recipient';
export { isTransferLink, parseTransferLink, type TransferLink } from './typed/transfer-link';
export { wordAt, wordFinder } from './typed/vocabulary';
