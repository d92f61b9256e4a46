export type { Area } from './area';
export { decode, encode } from './codec';
