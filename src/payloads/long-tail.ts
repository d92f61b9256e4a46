import { FAMILIES } from './catalogue/layouts.generated';
import { FAMILIES as LONG_TAIL } from './catalogue/long-tail/layouts.generated';
import { type Decoder, decoderOf } from './decode';
import { MEANINGS } from './meanings';
import { longTail } from './meanings/long-tail';

/** Reads the whole catalogue. It is large, so the extension gets it only by `import()`, when a request needs it. */
export const decodePayload: Decoder = decoderOf([...FAMILIES, ...LONG_TAIL], { ...MEANINGS, ...longTail });
