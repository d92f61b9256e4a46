import type { Token } from '../portfolio';
import { TSTON_MASTER } from '../registry/jettons';

/** The pool's own token: a share of everything that is staked. */
export const TSTON: Token = {
  master: TSTON_MASTER,
  name: 'Tonstakers TON',
  symbol: 'tsTON',
  decimals: 9,
  trust: 'verified',
};
