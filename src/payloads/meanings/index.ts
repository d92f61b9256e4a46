import type { Meanings } from '../values';
import { common } from './common';
import { deposits } from './deposits';
import { jetton } from './jetton';
import { names } from './names';
import { nft } from './nft';
import { sales } from './sales';
import { swaps } from './swaps';
import { wrapped } from './wrapped';

/** A layout that is not here means what the names of its fields say. */
export const MEANINGS: Meanings = {
  ...common,
  ...jetton,
  ...nft,
  ...sales,
  ...names,
  ...swaps,
  ...deposits,
  ...wrapped,
};
