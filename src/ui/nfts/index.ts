export { FirstNfts } from './FirstNfts';
export { NftsScreen } from './NftsScreen';
