import { FAMILIES } from './catalogue/layouts.generated';
import { type Decoder, decoderOf } from './decode';
import { MEANINGS } from './meanings';

/** Reads the standards and the most used protocols. Whatever it reads in full, `decodePayload` reads the same. */
export const decodeCommon: Decoder = decoderOf(FAMILIES, MEANINGS);
