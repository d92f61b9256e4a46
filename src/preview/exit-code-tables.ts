import { msg, type Text } from '../i18n';

type Meanings = [codes: number[], words: Text][];

/** Raised by the virtual machine, or by a compiler's own checks. */
export const machineCodes: Meanings = [
  [[2, 3, 7, 11, 12], msg('exitCode.codeBrokeDown')],
  [[4, 5], msg('exitCode.numberOutRange')],
  [[6], msg('exitCode.codeInvalidInstruction')],
  [[8], msg('exitCode.dataDoesNotFit')],
  [[9], msg('exitCode.couldNotReadData')],
  [[10], msg('exitCode.couldNotReadDictionary')],
  [[13, -14], msg('exitCode.ranOutGas')],
  [[129, 130, 0xffff], msg('exitCode.doesNotKnowOperation')],
  [[132], msg('exitCode.senderNotAllowedDo')],
];

export const actionCodes: Meanings = [
  [[32, 34], msg('exitCode.askedInvalidAction')],
  [[33], msg('exitCode.askedTooManyActions')],
  [[35, 36], msg('exitCode.outgoingMessageInvalidAddress')],
  [[37], msg('exitCode.tooLittleCoinSend')],
  [[38], msg('exitCode.tooLittleExtraCurrency')],
  [[39, 40], msg('exitCode.outgoingMessageTooLarge')],
  [[50], msg('exitCode.dataWouldGrowToo')],
];

/** Of wallets v3, v4 and v5r1. */
export const walletCodes: Meanings = [
  [[33, 133], msg('exitCode.anotherTransferFromWallet')],
  [[34, 134], msg('exitCode.messageAnotherWallet')],
  [[35, 135], msg('exitCode.walletRefusedSignatureOr')],
  [[36, 136], msg('exitCode.messageExpired')],
  [[132], msg('exitCode.signingByKeySwitched')],
  [[140], msg('exitCode.walletNoSuchExtension')],
];

const tooLittleAttached = msg('exitCode.tooLittleCoinAttached');

/** Of the reference jetton wallet, and of USDT's. */
export const jettonCodes: Meanings = [
  [[705, 73], msg('exitCode.jettonWalletBelongsSomeone')],
  [[706, 47], msg('exitCode.notEnoughJettons')],
  [[709, 48], tooLittleAttached],
  [[45], msg('exitCode.issuerLockedJettonWallet')],
  [[333], msg('exitCode.recipientInAnotherWorkchain')],
];

/** Of the reference NFT item and SBT. */
export const nftCodes: Meanings = [
  [[401], msg('exitCode.senderDoesNotOwn')],
  [[402], tooLittleAttached],
  [[413], msg('exitCode.itemCannotBeTransferred')],
];
