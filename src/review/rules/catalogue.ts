import { uncheckedLoss, unknownCall } from './calls';
import { misleadingComment } from './comment';
import { givesControl } from './control';
import { counterfeitJetton, counterfeitNft } from './counterfeits';
import { foreignRefund } from './diversions';
import { drainsWallet, highFee, mostOfBalance } from './drains';
import { insufficientFunds } from './funds';
import { lookalikeRecipient } from './lookalike';
import { sendsPayout } from './payouts';
import { outcomeVaries, previewsDisagree, previewUnavailable, willFail } from './previews';
import { badPrice, falsePool } from './prices';
import {
  burnsAsset,
  memoRequired,
  recipientIsTokenContract,
  scamRecipient,
  stateInitMismatch,
  testnetAddress,
  willBounce,
} from './recipients';
import { repeatedPayment } from './repeats';
import { deferredSignature, unreadableData, walletCannotSend, watchOnly } from './request';
import { hiddenValue, nothingInReturn, tooGood, unknownContract } from './returns';
import type { RequestRule, TransferRule } from './rule';
import { lookalikeSite, originMismatch, originUnverified, signsForAnotherSite } from './site';
import { strandedTokens } from './stranded';
import { unsafeSale } from './unsafe-sale';

// Within a level, findings are shown in this order.

export const REQUEST_RULES: RequestRule[] = [
  watchOnly,
  walletCannotSend,
  lookalikeSite,
  originMismatch,
  signsForAnotherSite,
  unreadableData,
  originUnverified,
  deferredSignature,
];

export const TRANSFER_RULES: TransferRule[] = [
  insufficientFunds,
  drainsWallet,
  repeatedPayment,
  scamRecipient,
  lookalikeRecipient,
  counterfeitJetton,
  counterfeitNft,
  givesControl,
  unsafeSale,
  uncheckedLoss,
  falsePool,
  strandedTokens,
  tooGood,
  badPrice,
  nothingInReturn,
  highFee,
  misleadingComment,
  foreignRefund,
  recipientIsTokenContract,
  memoRequired,
  testnetAddress,
  previewsDisagree,
  willFail,
  unknownContract,
  unknownCall,
  hiddenValue,
  sendsPayout,
  mostOfBalance,
  burnsAsset,
  outcomeVaries,
  willBounce,
  stateInitMismatch,
  previewUnavailable,
];
