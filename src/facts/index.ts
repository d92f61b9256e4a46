export type { GetMethods } from './get-method';
export { type JettonWalletData, jettonWalletAddress, jettonWalletData } from './jetton-getters';
export { type NftData, nftData, type Royalty, royaltyOf } from './nft-getters';
