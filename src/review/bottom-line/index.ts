export { amountOf, asCoins, coinsAmong } from './amounts';
export { bottomLineOf, lineOf } from './bottom-line';
export {
  awaitsPreview,
  dependsOnUnknown,
  givesToken,
  isExchanged,
  isRedeemed,
  messagesAtStake,
  paysOut,
} from './exchanges';
export { coinsGoingIn, GAS_SIZED, isMoreThanGas, isPlainWallet, needsOnlyGas, RETURNED_GAS } from './gas';
export { runsOf } from './runs';
export { tokensToVerify } from './tokens-to-verify';
export type { AssetAmount, BottomLine, Given, LostControl, MessageLine } from './types';
export { isOpaque } from './unproven-losses';
export { holdingOf, isKnownAsset, isOfLikeWorth, totalWorth, worthOf } from './worth';
