export { Receive } from './Receive';
