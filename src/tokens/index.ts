export type { SaleTerms } from '../payloads';
export { callGetter, type GetMethods } from './get-method';
export { likelyBalance, likelyMaster, likelyWalletsOf, seemsOwnedBy } from './guesses';
export {
  type JettonWalletData,
  jettonMasterData,
  jettonScale,
  jettonWalletAddress,
  jettonWalletData,
} from './jetton-getters';
export { keptNfts } from './kept-nfts';
export type { Metadata, MetadataSource } from './metadata';
export { type NftData, nftData, type Royalty, royaltyOf } from './nft-getters';
export { type CurrentPayouts, mayIssuePayouts, type Payout, type PayoutRound, payoutIn, payoutRound } from './payout';
export { pictureUrl } from './picture';
export {
  type Claim,
  checkFutureJettonWallet,
  checkJettonWallet,
  checkNft,
  type Verdict,
  verifyNft,
} from './provenance';
export { contractRole, type Holding, holdingAt } from './role';
export { saleIn } from './sale';
export { collectionInfo, type JettonInfo, jettonInfo, type NftInfo, nftInfo } from './tokens';
export { domainOf, readTonName, type TonName, tonNameAddress, WALLET_RECORD } from './ton-name';
