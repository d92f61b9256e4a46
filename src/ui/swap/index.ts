export { SwapScreen } from './SwapScreen';
