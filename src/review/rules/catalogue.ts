import { givesControl, unknownCall } from './calls';
import { misleadingComment } from './comment';
import { counterfeitJetton, counterfeitNft } from './counterfeits';
import { foreignRefund, hiddenValue, nothingInReturn } from './diversions';
import { drainsWallet, mostOfBalance } from './drains';
import { insufficientFunds } from './funds';
import { lookalikeRecipient } from './lookalike';
import { outcomeVaries, previewsDisagree, previewUnavailable, willFail } from './previews';
import {
  burnsAsset,
  memoRequired,
  recipientIsTokenContract,
  scamRecipient,
  stateInitMismatch,
  testnetAddress,
  willBounce,
} from './recipients';
import { deferredSignature, originMismatch, originUnverified, unreadableData, watchOnly } from './request';
import type { RequestRule, TransferRule } from './rule';

// Within a level, findings are shown in this order.

export const REQUEST_RULES: RequestRule[] = [
  watchOnly,
  originMismatch,
  unreadableData,
  originUnverified,
  deferredSignature,
];

export const TRANSFER_RULES: TransferRule[] = [
  insufficientFunds,
  drainsWallet,
  scamRecipient,
  lookalikeRecipient,
  counterfeitJetton,
  counterfeitNft,
  givesControl,
  misleadingComment,
  foreignRefund,
  recipientIsTokenContract,
  memoRequired,
  testnetAddress,
  previewsDisagree,
  willFail,
  nothingInReturn,
  unknownCall,
  hiddenValue,
  mostOfBalance,
  burnsAsset,
  outcomeVaries,
  willBounce,
  stateInitMismatch,
  previewUnavailable,
];
