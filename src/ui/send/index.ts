export { SendScreen } from './SendScreen';
