import type { Meanings } from '../values';
import { common } from './common';
import { deposits } from './deposits';
import { jetton } from './jetton';
import { names } from './names';
import { nft } from './nft';
import { swaps } from './swaps';
import { wrapped } from './wrapped';

/** A layout that is not here is a plain `call`, shown by its name and fields. */
export const MEANINGS: Meanings = { ...common, ...jetton, ...nft, ...names, ...swaps, ...deposits, ...wrapped };
