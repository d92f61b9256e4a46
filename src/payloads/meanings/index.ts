import type { Meanings } from '../values';
import { common } from './common';
import { jetton } from './jetton';
import { nft } from './nft';

/** A layout that is not here is a plain `call`, shown by its name and fields. */
export const MEANINGS: Meanings = { ...common, ...jetton, ...nft };
