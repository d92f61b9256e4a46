export type { Asset, Effects, Failure, Movement } from './effects';
