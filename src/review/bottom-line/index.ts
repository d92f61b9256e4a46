export { amountOf, asCoins, coinsAmong, least, partOf, ratioOf } from './amounts';
export { bottomLineOf, lineOf } from './bottom-line';
export { awaitsPreview, givesToken, isRedeemed, linesAtStake } from './exchanges';
export { coinsGoingIn } from './gas';
export { lossOf, type SharesInAll, sharesInAll } from './loss';
export { firstRunsOf } from './runs';
export { coinStake, holdingKey, type Stake, type StakePart, stakeOf } from './stake';
export { stillSent } from './still-sent';
export { outputIn, outputOf } from './swaps';
export { tokensToVerify } from './tokens-to-verify';
export type { AssetAmount, BottomLine, Given, Guarantee, LostControl, MessageLine, Mint, Refund } from './types';
export { isOpaque } from './unproven-losses';
export {
  holdingOf,
  isKnownAsset,
  isOfLikeWorth,
  issuerOf,
  poolOfShares,
  totalWorth,
  worthByMaster,
  worthOf,
} from './worth';
