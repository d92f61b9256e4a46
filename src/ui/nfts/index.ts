export { NftsScreen } from './NftsScreen';
