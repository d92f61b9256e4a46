export type { SaleTerms } from '../payloads';
export type { GetMethods } from './get-method';
export { likelyMaster, seemsOwnedBy } from './guesses';
export { appearanceOf, imitatedToken } from './imitation';
export { type JettonWalletData, jettonWalletAddress, jettonWalletData } from './jetton-getters';
export { type Metadata, type MetadataSource, publicUrl } from './metadata';
export { type NftData, nftData, type Royalty, royaltyOf } from './nft-getters';
export {
  type Claim,
  checkFutureJettonWallet,
  checkJettonWallet,
  checkNft,
  type Verdict,
  verifyNft,
} from './provenance';
export { contractRole, controllerOf } from './role';
export { saleIn, saleTerms } from './sale';
export { type JettonInfo, jettonInfo, type NftInfo, nftInfo } from './tokens';
